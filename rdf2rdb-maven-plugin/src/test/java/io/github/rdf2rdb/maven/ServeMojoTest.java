package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.server.Launcher;
import io.github.rdf2rdb.server.Server;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MojoTest
class ServeMojoTest extends GoalFixture {
    private ServeMojo mojo;

    @BeforeEach
    void startWithACat(@InjectMojo(goal = "serve") ServeMojo injected) throws Exception {
        mojo = configure(injected, "<port>0</port>");
        turtle("zoo.ttl", ":tom a :Cat ; :name \"Tom\" .");
    }

    /** Runs the goal until it has answered one request, and gives its ready line and the answer. */
    private String serveOnce(String path, String token) throws Exception {
        BlockingQueue<String> ready = new LinkedBlockingQueue<>();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                if (line.toString().startsWith("Serving")) {
                    ready.add(line.toString());
                }
            }
        });
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<?> running = thread.submit(() -> {
            try {
                mojo.execute();
                return null;
            } finally {
                ready.add("stopped");
            }
        });
        try {
            String line = ready.take();
            if (line.equals("stopped")) {
                running.get();
            }
            return line + "\n" + get(URI.create(line.replaceAll(".* at (\\S+) .*", "$1") + path), token);
        } finally {
            thread.shutdownNow();
            running.get();
        }
    }

    private static String get(URI address, String token) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Authorization", "Bearer " + token)
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    void servesSourcesDirectlyAndNeverPrintsTheToken() throws Exception {
        configure(mojo, "<sources><source>zoo.ttl</source></sources><token>s3cret</token>");
        assertThat(serveOnce("cat/1", "s3cret")).contains("\"name\":\"Tom\"").doesNotContain("s3cret");
        assertThat(serveOnce("cat/1", "wrong")).contains("\"status\":401");
    }

    @Test
    void loadsAMissingDatabaseOnceAndNeverAgain() throws Exception {
        configure(mojo, "<sources><source>zoo.ttl</source></sources><database>zoo.db</database>");
        assertThat(serveOnce("cat", "none")).contains("zoo.db", "Tom");
        turtle("zoo.ttl", ":rex a :Dog .");
        assertThat(serveOnce("cat", "none")).contains("Tom");
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        assertThat(failure(mojo)).contains("-Drdf2rdb.database=", "-Drdf2rdb.sources=");
        assertThat(failure(configure(mojo, "<database>none.db</database>"))).contains("none.db: no such database file");
    }

    @Test
    void theGeneratedMainClassServesTheBundledDataEvenIfATableHasItsName() throws Exception {
        Converter converter = Converter.from(
                turtle("hosts.ttl", ":a a :ZooServer ; :name \"A\" ; :runs :b . :b a :Launcher ; :v 1 ."));
        try (GeneratedCode code = GeneratedCode.of(converter, new ApiName("org.example", "Zoo", true), folder)) {
            Launcher launcher =
                    (Launcher) code.load("ZooServerMain").getMethod("launcher").invoke(null);
            assertThatThrownBy(() -> launcher.configure("--prot", "1")).hasMessageContaining("--prot is not an option");
            try (Server server = launcher.configure(
                            "--port=0", "--database", folder.resolve("new.db").toString())
                    .start()) {
                assertThat(get(server.address().resolve("zooServer/1"), "none")).contains("\"name\":\"A\"");
            }
        }
    }
}
