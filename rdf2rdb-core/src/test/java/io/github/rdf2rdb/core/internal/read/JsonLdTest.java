package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;

class JsonLdTest extends WithFiles {
    private static final String CONTEXT = "{\"@context\": {\"@vocab\": \"http://example.org/\"}}";

    @Test
    void givesTheTriplesThatJenaGives() {
        String json = """
                {"@context": {"@vocab": "http://example.org/", "e": "http://example.org/e/", "id": "@id",
                   "link": {"@type": "@id"}, "stops": {"@container": "@list"}, "raw": {"@type": "@json"},
                   "names": {"@container": "@language"}, "partOf": {"@reverse": "hasPart"},
                   "my key": "http://example.org/key", "byKey": {"@container": "@index"},
                   "said": {"@container": "@graph"}, "day": {"@type": "http://www.w3.org/2001/XMLSchema#date"}},
                 "id": "here#it", "@type": ["Town", "e:Place"], "link": ["../up", "_:b", "e:x", "", "caf%C3%A9"],
                 "stops": [1, [2, []], {"id": "_:b"}], "raw": {"b c": [1.0, "x y|z", null], "a": true},
                 "names": {"EN-gb": "Lake [1] 100%: \\uF720 \\u00A0 \\"q\\"", "@none": " plain "},
                 "partOf": {"id": "e:whole"}, "my key": [1, 1.0, 1.5, -2.5e-7, 1e21, 12345678901234567890, true],
                 "byKey": {"k": "indexed"}, "said": {"id": "e:s", "p": "in a graph"}, "day": "2020-01-01",
                 "size": {"@value": 5, "@type": "http://www.w3.org/2001/XMLSchema#double"}, "none": null,
                 "@included": [{"id": "e:other", "p": {"q": {}}}]}""";

        Read.Result result = read("a.jsonld", json);

        result.assertIs(Read.byJena(RDFParser.fromString(json, Lang.JSONLD)));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void keepsTheEscapesOfARelativeId() {
        Read.Result result = read("a.jsonld", "{\"@id\": \"my%20file%231.csv\", \"urn:p\": {\"@id\": \"Note 1: x\"}}");

        result.assertIs("<my%20file%231.csv> <urn:p> <./Note%201:%20x> .");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("Note 1")
                .doesNotContain("in all");
    }

    @Test
    void warnsOfEverythingThatTheAlgorithmDrops() {
        Read.Result result = read("a.jsonld", """
                {"@id": "urn:s", "urn:p": 1,
                 "colour": "red",
                 "urn:p": {"@value": "x", "@direction": "rtl"}}""");

        result.assertIs("<urn:s> <urn:p> \"x\" .");
        assertThat(result.warnings())
                .satisfiesExactly(
                        undefined -> assertThat(undefined).contains("a.jsonld:2:2:", "\"colour\" no IRI"),
                        repeated -> assertThat(repeated).contains("a.jsonld:3:", "\"urn:p\" stands twice"),
                        direction -> assertThat(direction).contains("a.jsonld:3:", "@direction"));
    }

    @Test
    void readsAMappedContextAndDoesNotTakeItForData() {
        write("a.json", usingContext("https://contexts.invalid"));
        write("b.json", usingContext("http://contexts.invalid/"));
        write("c.json", usingContext("context.jsonld"));
        Path context = write("context.jsonld", CONTEXT);
        read.contexts = Map.of("https://contexts.invalid", context, "context.jsonld", context);

        Read.Result result = read.from(folder);

        result.assertIs("<urn:s> :name \"x\" .");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void fetchesAContextOnlyWhenAllowed() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/context", exchange -> {
            requests.incrementAndGet();
            exchange.getResponseHeaders().add("Content-Type", "application/ld+json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(CONTEXT.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        try {
            String site = "http://localhost:" + server.getAddress().getPort();
            Path file = write("a.jsonld", usingContext(site + "/context"));

            assertThat(refusal(file)).contains("a.jsonld:1:14:", site + "/context", "contexts", "allowRemoteContexts");
            assertThat(requests).hasValue(0);
            read.allowRemoteContexts = true;
            read.from(file).assertIs("<urn:s> :name \"x\" .");
            assertThat(refusal("b.jsonld", usingContext(site + "/missing"))).contains("cannot fetch", "404");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void neverReadsALocalFileThatIsNotMapped() {
        read.allowRemoteContexts = true;
        String url = write("context.jsonld", CONTEXT).toUri().toString();

        assertThat(refusal("a.jsonld", usingContext(url))).contains("needs the JSON-LD context");
    }

    private static String usingContext(String url) {
        return "{\"@context\": \"" + url + "\", \"@id\": \"urn:s\", \"name\": \"x\"}";
    }
}
