package io.github.rdf2rdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.javalin.http.ForbiddenResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guards, on a database that rdf2rdb did not make, with one route of the user's own. */
class SafetyTest {
    private static final String ECHO = "/-/echo";

    @TempDir
    static Path folder;

    private static Path database;

    @BeforeAll
    static void createDatabase() throws SQLException {
        database = folder.resolve("plain.db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                PreparedStatement create = connection.prepareStatement("CREATE TABLE note (text TEXT)")) {
            create.execute();
        }
    }

    private static ServerBuilder echo() {
        return Server.on(database).port(0).routes(routes -> {
            routes.get(ECHO, context -> context.result("hello"));
            routes.post(ECHO, context -> context.result(context.body()));
        });
    }

    @Test
    void listensOnLoopbackAndReportsItsHealth() {
        try (Server server = echo().start()) {
            assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
            assertThat(new Client(server).get("/-/health").expect(200).body()).isEqualTo("{\"status\":\"ok\"}");
        }
    }

    @Test
    void itsAddressLeadsToSparqlUnlessTheUserHasARouteThere() {
        try (Server plain = echo().start();
                Server own = echo().routes(routes -> routes.get("/", context -> context.result("mine")))
                        .start()) {
            assertThat(new Client(plain).get("/").expect(200).body()).contains("/sparql", "/-/dump");
            assertThat(new Client(own).get("/").expect(200).body()).isEqualTo("mine");
        }
    }

    @Test
    void doesNotStartUnguardedOnAnotherAddress() {
        assertThatThrownBy(() -> echo().host("0.0.0.0").start()).hasMessageContainingAll("token", "readOnly");
        assertThatThrownBy(() -> echo().token("")).hasMessageContaining("token is empty");
    }

    @Test
    void saysWhenThePortIsTaken() {
        try (Server server = echo().start()) {
            int port = server.address().getPort();
            assertThatThrownBy(() -> echo().port(port).start())
                    .isInstanceOf(Rdf2RdbException.class)
                    .hasMessageContaining("port " + port);
        }
    }

    @Test
    void tokenGuardsReadsAndWritesButNotHealth() {
        try (Server server = echo().token("s3:cret").start()) {
            Client client = new Client(server);
            assertThat(client.get(ECHO).detail(401)).doesNotContain("s3:cret");
            client.call("POST", ECHO).problem(401);
            for (String wrong : List.of("Bearer s3:cre", "Bearer s3:crets", "Bearer", "s3:cret", "Basic !!")) {
                client.get(ECHO, "Authorization", wrong).problem(401);
            }
            client.call("POST", ECHO, "Authorization", "bearer s3:cret").expect(200);
            String basic = Base64.getEncoder().encodeToString("anyone:s3:cret".getBytes(UTF_8));
            client.get(ECHO, "Authorization", "Basic " + basic).expect(200);
            client.get("/-/health").expect(200);
        }
    }

    @Test
    void readOnlyRefusesWrites() {
        try (Server server = echo().readOnly(true).start()) {
            Client client = new Client(server);
            client.get(ECHO).expect(200);
            Client.Reply refusal = client.call("POST", ECHO);
            assertThat(refusal.detail(405)).contains("read-only");
            assertThat(refusal.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
        }
    }

    @Test
    void refusesForeignOriginsAndHosts() throws IOException {
        try (Server server = echo().allowedHosts("Data.example").start()) {
            Client client = new Client(server);
            String own = "http://" + server.address().getAuthority();
            for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1", own + ".example")) {
                client.get(ECHO, "Origin", origin).problem(403);
                client.call("POST", ECHO, "Origin", origin).problem(403);
            }
            assertThat(client.call("POST", ECHO, "Origin", own).expect(200).header("Access-Control-Allow-Origin"))
                    .isNull();
            for (String host : List.of("other.example", "localhost.example:80", "127.0.0.1.example")) {
                assertThat(client.raw("GET " + ECHO, "Host: " + host)).startsWith("HTTP/1.1 403");
            }
            for (String host : List.of("localhost:9", "[::1]:9", "data.example")) {
                assertThat(client.raw("GET " + ECHO, "Host: " + host)).startsWith("HTTP/1.1 200");
            }
        }
    }

    @Test
    void corsLetsTheListedOriginsIn() {
        String app = "https://app.example";
        try (Server server = echo().token("t").cors("https://App.example:443/").start()) {
            Client client = new Client(server);
            Client.Reply preflight = client.call(
                            "OPTIONS", ECHO, "Origin", app, "Access-Control-Request-Method", "PATCH")
                    .expect(204);
            assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(app);
            assertThat(preflight.header("Access-Control-Allow-Methods")).contains("PATCH");
            assertThat(client.get(ECHO, "Origin", app).expect(401).header("Access-Control-Allow-Origin"))
                    .isEqualTo(app);
            client.get(ECHO, "Origin", "https://other.example", "Authorization", "Bearer t")
                    .problem(403);
        }
    }

    @Test
    void aUsersCheckRefusesWithAProblemDocument() {
        Server server = Server.on(database)
                .port(0)
                .check(request -> {
                    if (request.header("X-Team") == null) {
                        throw new ForbiddenResponse("Name your team");
                    }
                })
                .routes(routes -> routes.get("/-/hello", request -> request.result("hello")))
                .start();
        try (server) {
            assertThat(new Client(server).get("/-/hello").detail(403)).isEqualTo("Name your team");
            new Client(server).get("/-/hello", "X-Team", "maps").expect(200);
        }
    }

    @Test
    void everyFailureIsAProblemDocumentWithoutDetailsOfTheCode() throws IOException {
        ServerBuilder failing = echo().maxBodyBytes(10)
                .routes(routes -> routes.get("/-/fail", context -> {
                    throw new IllegalStateException("SELECT secret");
                }));
        try (Server server = failing.start()) {
            Client client = new Client(server);
            client.get("/-/fail").problem(500);
            client.get("/-/a/b/c/d").problem(404);
            assertThat(client.write("POST", ECHO, "'0123456789'").detail(413)).contains("10 bytes");
            assertThat(client.raw("GET /%zz", "Host: localhost"))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json");
        }
    }

    @Test
    void finishesOpenRequestsWhenItIsStopped() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        Semaphore release = new Semaphore(0);
        Server server = echo().routes(routes -> routes.get("/-/slow", context -> {
                    entered.countDown();
                    release.acquire();
                    context.result("done");
                }))
                .start();
        ExecutorService threads = Executors.newCachedThreadPool();
        Future<Client.Reply> reply = threads.submit(() -> new Client(server).get("/-/slow"));
        entered.await();
        Future<?> stopping = threads.submit(server::close);
        while (takesRequests(server)) {
            Thread.sleep(10);
        }
        assertThat(stopping).isNotDone();
        release.release();
        assertThat(reply.get().expect(200).body()).isEqualTo("done");
        stopping.get();
        threads.shutdown();
    }

    private static boolean takesRequests(Server server) {
        try {
            return new Client(server).raw("GET " + ECHO, "Host: localhost").startsWith("HTTP/1.1 200");
        } catch (IOException e) {
            return false;
        }
    }
}
