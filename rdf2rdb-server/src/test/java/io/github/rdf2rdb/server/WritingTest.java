package io.github.rdf2rdb.server;

import static io.github.rdf2rdb.server.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.rdf2rdb.testing.Engine;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class WritingTest {
    @Parameter
    Engine engine;

    private String database;
    private Server server;
    private Client client;

    @BeforeEach
    void start(@TempDir Path folder) {
        database = Library.load(engine, folder);
        server = Server.on(database).port(0).maxBodyBytes(100_000).start();
        client = new Client(server);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private long count(String table, String rql) {
        return client.query(table, "rql=" + rql, "count=true", "limit=0")
                .expect(200)
                .json()
                .get("total")
                .asLong();
    }

    @Test
    void createsReplacesPatchesAndDeletes() {
        Client.Reply created = client.write(
                        "POST",
                        "/book",
                        "{'title': 'Łąki', 'pages': 7, 'price': 0.10000000000000000001, 'publisher': 2, 'tag': ['a']}")
                .expect(201);
        assertThat(created.header("Location")).isEqualTo("/book/4");
        assertThat(created.body()).contains("Łąki", "0.10000000000000000001", "press2");
        Client.Reply read = client.get("/book/4");
        assertThat(read.body()).isEqualTo(created.body());
        assertThat(read.header("ETag")).isEqualTo(created.header("ETag"));

        JsonNode patched = client.write(
                        "PATCH",
                        "/book/4",
                        "{'pages': null, 'tag': ['b', 'c']}",
                        "Content-Type",
                        "application/merge-patch+json")
                .expect(200)
                .json();
        assertThat(patched.get("title").asText()).isEqualTo("Łąki");
        assertThat(patched.get("pages").isNull()).isTrue();
        assertThat(patched.get("tag")).isEqualTo(json("['b', 'c']"));
        assertThat(client.write("PATCH", "/book/1", "{'blurb': {'lang': 'de-AT'}}")
                        .json()
                        .get("blurb"))
                .isEqualTo(json("{'text': 'Ebbe und Flut', 'lang': 'de-AT'}"));

        JsonNode replaced =
                client.write("PUT", "/book/4", "{'pages': 9}").expect(200).json();
        assertThat(replaced.get("title").isNull()).isTrue();
        assertThat(replaced.get("tag")).isEmpty();
        assertThat(replaced.get("iri")).isEqualTo(created.json().get("iri"));

        client.call("DELETE", "/book/4").expect(204);
        client.call("DELETE", "/book/4").problem(404);
        client.write("PUT", "/book/4", "{}").problem(404);
        assertThat(client.write("POST", "/река", "{'длина': 1}").expect(201).header("Location"))
                .isEqualTo("/%D1%80%D0%B5%D0%BA%D0%B0/3");
    }

    @Test
    void createsArraysAndNestedRowsAllOrNothing() {
        String good = "{'title': 'A', 'publisher': {'name': 'New Press'}, 'reviews': [{'stars': 1}]}";
        JsonNode problem = client.write("POST", "/book", "[" + good + ", {'publisher': 99}]")
                .problem(422);
        assertThat(problem.get("index").asInt()).isEqualTo(1);
        assertThat(problem.get("field").asText()).isEqualTo("publisher");
        client.write("POST", "/book", "[" + good + ", {'iri': 'http://example.org/press1'}]")
                .problem(409);
        assertThat(List.of(count("/book", ""), count("/publisher", ""), count("/review", "")))
                .containsExactly(3L, 2L, 3L);

        assertThat(client.write("POST", "/book", "[" + good + ", {'title': 'B'}]")
                        .expect(201)
                        .json()
                        .findValuesAsText("title"))
                .containsExactly("A", "B");
        assertThat(count("/review", "stars==1;reviewOf.publisher.name=='New Press'"))
                .isEqualTo(1);
    }

    @Test
    void anExpandedRowCanBePutBackButNotChangeItsRelatives() {
        String expanded = client.query("/book/1", "expand=publisher,reviews").body();
        client.write("PUT", "/book/1", expanded.replace("Tides", "Waves")).expect(200);
        assertThat(client.write("PUT", "/book/1", expanded.replace("Leeds", "Hull"))
                        .detail(422))
                .contains("/publisher/1");
        assertThat(client.write("PATCH", "/book/1", "{'reviews': [{'id': 3}]}").detail(422))
                .contains("/review/3");
        assertThat(client.get("/book/1").json().get("title").asText()).isEqualTo("Waves");
    }

    @Test
    void aStaleTagIsRefusedEvenAfterPlainSql() throws SQLException {
        String first = client.get("/book/3").header("ETag");
        String second = client.write("PATCH", "/book/3", "{'tag': ['x']}", "If-Match", first)
                .expect(200)
                .header("ETag");
        client.write("PUT", "/book/3", "{}", "If-Match", first).problem(412);
        client.write("PUT", "/book/3", "{}", "If-None-Match", "*").problem(412);
        client.call("DELETE", "/book/3", "If-Match", "W/" + second).problem(412);
        try (Connection connection = DriverManager.getConnection(database);
                PreparedStatement update = connection.prepareStatement("UPDATE book SET pages = 1 WHERE id = 3")) {
            update.executeUpdate();
        }
        client.call("DELETE", "/book/3", "If-Match", second).problem(412);
        client.call(
                        "DELETE",
                        "/book/3",
                        "If-Match",
                        first + ", " + client.get("/book/3").header("ETag"))
                .expect(204);
    }

    @Test
    void aReferredRowIsDeletedOnlyOnRequest() {
        assertThat(client.call("DELETE", "/publisher/1")
                        .problem(409)
                        .get("referrers")
                        .findValuesAsText("id"))
                .containsExactly("1", "2");
        client.call("DELETE", "/publisher/1?onDelete=detach").expect(204);
        assertThat(count("/book", "publisher=isnull=true")).isEqualTo(2);
        client.call("DELETE", "/book/1?onDelete=cascade").expect(204);
        assertThat(client.get("/review").column("/id")).containsExactly("3");
    }

    @Test
    void aBadBodyIsRefusedWithItsPlace() {
        Map.of(
                        "{'pages': 'many'}",
                        "pages",
                        "{'titel': 'x'}",
                        "titel",
                        "{'publisher': {'name': 3}}",
                        "publisher.name",
                        "{'id': 2}",
                        "id",
                        "{'iri': 'a:b'}",
                        "iri",
                        "7",
                        "")
                .forEach((body, field) -> assertThat(client.write("PATCH", "/book/1", body)
                                .problem(422)
                                .get("field")
                                .asText())
                        .isEqualTo(field));
        assertThat(post("{\"title\":\n  x}").problem(400).get("line").asInt()).isEqualTo(2);
        for (String body : List.of(
                "",
                "{",
                "[1}",
                "{} {}",
                "{\"a\":1,\"a\":2}",
                "{\"pages\":NaN}",
                "{/**/}",
                "{\"pages\":1e99999999999}")) {
            assertThat(post(body).detail(400)).doesNotContain("Feature");
        }
        assertThat(post("[".repeat(50_000)).detail(400)).contains("32 levels");
        client.write("POST", "/book", "{}", "Content-Type", "text/plain").problem(415);
        assertThat(client.write("PATCH", "/book/1", "[]", "Content-Type", "application/json-patch+json")
                        .expect(415)
                        .header("Accept-Patch"))
                .contains("merge-patch");
        HttpRequest.BodyPublisher chunked =
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[100_001]));
        client.send("POST", "/book", chunked, "Content-Type", "application/json")
                .problem(413);
        post("\uFEFF{\"title\":\"with a byte order mark\"}").expect(201);
    }

    private Client.Reply post(String body) {
        return client.send("POST", "/book", BodyPublishers.ofString(body), "Content-Type", "application/json");
    }

    @Test
    void noSpreadsheetTakesACellForAFormula() {
        for (String start : List.of("=", "+", "-", "@", " =", "＝")) {
            String id = client.write("POST", "/publisher", "{'name': '" + start + "A1'}")
                    .json()
                    .get("id")
                    .asText();
            assertThat(client.query("/publisher", "rql=id==" + id, "fields=name", "format=csv")
                            .body())
                    .endsWith(",'" + start + "A1\r\n");
        }
    }

    @Test
    void anExpansionThatMultipliesRowsIsRefused() {
        client.write(
                        "POST",
                        "/review",
                        Collections.nCopies(300, "{'reviewOf': 1}").toString())
                .expect(201);
        assertThat(client.query("/review", "limit=300", "expand=reviewOf.reviews")
                        .detail(400))
                .contains("50000 related rows");
    }

    @Test
    void concurrentClientsLoseNoWrite() throws Exception {
        int clients = 32;
        int rounds = 3;
        List<Callable<Object>> tasks = new ArrayList<>();
        for (int i = 0; i < clients; i++) {
            String counter = "/review/" + (1 + i % 3);
            tasks.add(Executors.callable(() -> {
                for (int round = 0; round < rounds; round++) {
                    String address = client.write("POST", "/book", "{'title': 'draft', 'publisher': 1}")
                            .expect(201)
                            .header("Location");
                    client.write("PATCH", address, "{'title': 'final', 'tag': ['t']}")
                            .expect(200);
                    client.query("/book", "expand=publisher", "limit=5").expect(200);
                }
                increment(counter);
            }));
        }
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        for (Future<Object> done : threads.invokeAll(tasks)) {
            done.get();
        }
        threads.shutdown();
        assertThat(count("/book", "title==final;tag==t")).isEqualTo((long) clients * rounds);
        assertThat(client.get("/review").column("/stars")).containsExactly("16", "13", "14");
    }

    private void increment(String address) {
        Client.Reply written;
        do {
            Client.Reply read = client.get(address).expect(200);
            written = client.write(
                    "PATCH",
                    address,
                    "{'stars': " + (read.json().get("stars").asInt() + 1) + "}",
                    "If-Match",
                    read.header("ETag"));
        } while (written.status() == 412);
        written.expect(200);
    }
}
