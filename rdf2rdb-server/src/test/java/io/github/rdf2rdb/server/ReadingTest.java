package io.github.rdf2rdb.server;

import static io.github.rdf2rdb.server.Client.json;
import static io.github.rdf2rdb.server.Client.url;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class ReadingTest {
    private static String database;
    private static Server server;
    private static Client client;

    @Parameter
    Engine engine;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine, @TempDir Path folder) {
        database = Library.load(engine, folder);
        server = Server.on(database).port(0).start();
        client = new Client(server);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @Test
    void aRowHasTypedValuesAndReferences() {
        Client.Reply reply = client.get("/book/1").expect(200);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
        assertThat(reply.json()).isEqualTo(json("""
                {'id': 1, 'iri': 'http://example.org/book1', 'title': 'Tides', 'pages': 320,
                 'price': 12345678901234567890.123456789, 'published': '2015-03-01', 'tag': ['maps', 'sea'],
                 'blurb': {'text': 'Ebbe und Flut', 'lang': 'de'}, 'cites': [],
                 'publisher': {'id': 1, 'iri': 'http://example.org/press1'},
                 'homepage': {'iri': 'https://tides.example/'}, 'type': [{'iri': 'http://example.org/Atlas'}]}"""));
    }

    @Test
    void listsAreFilteredSortedPagedAndCounted() {
        assertThat(client.query("/book", "rql=publisher.name==Hill*", "sort=pages")
                        .column("/title"))
                .containsExactly("Rivers", "Tides");
        assertThat(client.query("/book", "rql=tag==sea", "rql=pages>200").column("/id"))
                .containsExactly("1");
        assertThat(client.query("/book", "sort=-pages", "limit=1", "offset=1", "count=true", "fields=title")
                        .json()
                        .get("items"))
                .isEqualTo(json("[{'id': 2, 'iri': 'http://example.org/book2', 'title': 'Rivers'}]"));
        assertThat(client.query("/book", "limit=0", "count=true").json())
                .isEqualTo(json("{'items': [], 'next': null, 'total': 3}"));
        assertThat(client.get("/book").json().has("total")).isFalse();
    }

    @Test
    void theCursorAndTheLinkLeadToTheNextPage() {
        Client.Reply first = client.query("/book", "sort=pages", "limit=1", "offset=1");
        Client.Reply last = client.query(
                "/book", "sort=pages", "cursor=" + first.json().get("next").asText());
        assertThat(last.column("/id")).containsExactly("1");
        assertThat(last.json().get("next").isNull()).isTrue();
        assertThat(client.get(first.header("Link").replaceAll("<(.*)>; rel=\"next\"", "$1"))
                        .column("/id"))
                .containsExactly("1");
    }

    @Test
    void expandsOutgoingAndIncomingRelations() {
        JsonNode book = client.query("/book/1", "expand=publisher,reviews", "rql.reviews=stars>3")
                .expect(200)
                .json();
        assertThat(book.at("/publisher/name").asText()).isEqualTo("Hill Press");
        assertThat(book.get("reviews").findValuesAsText("stars")).containsExactly("5");
        assertThat(client.query("/publisher", "expand=books.reviews").column("/books/1/reviews/0/stars"))
                .containsExactly("4", "");
        assertThat(client.query("/book/2", "expand=_referrers")
                        .json()
                        .get("_referrers")
                        .findValuesAsText("table"))
                .containsExactlyInAnyOrder("book", "review", "река", "река");
    }

    @Test
    void aRelationHasAnAddress() {
        assertThat(client.query("/book/1/reviews", "sort=stars").column("/stars"))
                .containsExactly("2", "5");
        assertThat(client.get("/book/3/cites").column("/title")).containsExactly("Tides", "Rivers");
        assertThat(client.get("/book/1/cites").column("/title")).isEmpty();
        Client.Reply publisher = client.get("/book/3/publisher").expect(200);
        assertThat(publisher.json().get("city").asText()).isEqualTo("York");
        assertThat(publisher.header("Content-Location")).isEqualTo("/publisher/2");
        client.get("/book/99/reviews").problem(404);
        assertThat(client.get("/book/1/revews").detail(404)).contains("Did you mean reviews");
    }

    @Test
    void aggregatesByGroup() {
        assertThat(client.get("/review/aggregate").json()).isEqualTo(json("{'items': [{'count()': 3}], 'next': null}"));
        assertThat(client.query(
                                "/review/aggregate",
                                "group=reviewOf.title",
                                "aggregates=sum(stars),max(stars)",
                                "sort=-sum(stars)",
                                "limit=1")
                        .json())
                .isEqualTo(
                        json("{'items': [{'reviewOf.title': 'Tides', 'sum(stars)': 7, 'max(stars)': 5}], 'next': 1}"));
        assertThat(client.query("/review/aggregate", "group=reviewOf", "rql=stars>2", "format=csv")
                        .body())
                .isEqualTo("reviewOf,count()\r\nhttp://example.org/book1,1\r\nhttp://example.org/book2,1\r\n");
    }

    @Test
    void looksARowUpByIri() {
        Client.Reply reply =
                client.query("/-/resource", "iri=http://example.org/волга").expect(200);
        assertThat(reply.json().get("水深").asInt()).isEqualTo(18);
        assertThat(client.get(reply.header("Content-Location")).body()).isEqualTo(reply.body());
        client.query("/-/resource", "iri=http://example.org/none").problem(404);
    }

    @Test
    void namesMayHoldAnyLetter() {
        assertThat(client.query("/река", "rql=длина<2000", "expand=описана").column("/описана/title"))
                .containsExactly("Rivers");
        assertThat(client.get("/река/1/описана").json().get("title").asText()).isEqualTo("Rivers");
        assertThat(client.query("/река", "format=csv").header("Content-Disposition"))
                .isEqualTo("attachment; filename*=UTF-8''%D1%80%D0%B5%D0%BA%D0%B0.csv");
    }

    @Test
    void aViewCanBeReadButNotWritten() {
        assertThat(client.get("/atlas").column("/title")).containsExactly("Tides");
        assertThat(client.get("/atlas/1/reviews").column("/stars")).containsExactly("5", "2");
        client.get("/atlas/2").problem(404);
        Client.Reply refusal = client.write("POST", "/atlas", "{}");
        assertThat(refusal.detail(405)).contains("view");
        assertThat(refusal.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
    }

    @Test
    void csvKeepsFormulasAsTextAndNumbersAsNumbers() {
        assertThat(client.get(url("/book", "fields=title,pages,tag,publisher.city", "rql=id!=2"), "Accept", "text/csv")
                        .body())
                .isEqualTo("id,iri,title,pages,tag,publisher.city\r\n"
                        + "1,http://example.org/book1,Tides,320,\"[\"\"maps\"\",\"\"sea\"\"]\",Leeds\r\n"
                        + "3,http://example.org/book3,\"'=1+1, \"\"two\"\"\",-3,,York\r\n");
        assertThat(client.query("/book", "fields=blurb,publisher", "limit=1", "format=csv")
                        .body())
                .isEqualTo(
                        "id,iri,blurb,blurb.lang,publisher\r\n1,http://example.org/book1,Ebbe und Flut,de,http://example.org/press1\r\n");
    }

    @Test
    void streamsAreNotHeldToThePageSize() {
        try (Server small = Server.on(database).port(0).maxPageSize(2).start()) {
            Client limited = new Client(small);
            assertThat(limited.get("/book").column("/id")).containsExactly("1", "2");
            assertThat(limited.query("/book", "limit=3").detail(400)).contains("at most 2");
            assertThat(limited.get("/book", "Accept", "application/jsonl")
                            .body()
                            .lines()
                            .map(Client::json))
                    .containsExactlyElementsOf(client.get("/book").json().get("items"));
        }
    }

    @Test
    void anUnchangedRowIsNotSentAgain() {
        String tag = client.call("HEAD", "/book/1").expect(200).header("ETag");
        assertThat(client.get("/book/1", "If-None-Match", tag).expect(304).body())
                .isEmpty();
        client.get("/book/2", "If-None-Match", tag).expect(200);
        client.call("HEAD", "/book/99").expect(404);
    }

    @Test
    void aFaultNamesItsParameterAndPosition() throws IOException {
        JsonNode problem =
                client.query("/book", "sort=title", "rql=pages>1;titel==x").problem(400);
        assertThat(problem.get("parameter").asText()).isEqualTo("rql");
        assertThat(problem.get("position").asInt()).isEqualTo(9);
        assertThat(problem.at("/suggestions/0").asText()).isEqualTo("title");
        for (String fault : List.of(
                "sort=nope",
                "fields=nope",
                "expand=title",
                "cursor=nope",
                "limit=-1",
                "offset=x",
                "count=yes",
                "format=xml",
                "title=Tides",
                "rql.reviews=stars>>",
                "expand=cites.cites.cites.cites.cites")) {
            assertThat(client.query("/book", "rql=pages>1", fault)
                            .problem(400)
                            .path("parameter")
                            .asText())
                    .isEqualTo(fault.split("=", 2)[0]);
        }
        for (String fault : List.of("aggregates=median(pages)", "aggregates=sum(title)", "group=nope", "sort=title")) {
            assertThat(client.query("/book/aggregate", fault)
                            .problem(400)
                            .path("parameter")
                            .asText())
                    .isEqualTo(fault.split("=", 2)[0]);
        }
        client.query("/book", "rql=nope==1", "format=csv").problem(400);
        assertThat(client.raw("GET /book?rql=title==50%", "Host: localhost"))
                .startsWith("HTTP/1.1 400")
                .contains("%25");
    }

    @Test
    void unknownAddressesMethodsAndFormatsAreRefused() {
        assertThat(client.get("/bok").detail(404)).contains("Did you mean book");
        for (String path :
                List.of("/book/99", "/book/x", "/book/9999999999999999999", "/-/none", "/book/1/reviews/1")) {
            client.get(path).problem(404);
        }
        client.get("/book", "Accept", "image/png").problem(406);
        assertThat(client.call("DELETE", "/book").expect(405).header("Allow")).isEqualTo("GET, HEAD, OPTIONS, POST");
        assertThat(client.call("POST", "/openapi.json").expect(405).header("Allow"))
                .contains("GET");
        assertThat(client.call("OPTIONS", "/book/1").expect(204).header("Allow"))
                .contains("PATCH");
    }

    @Test
    void aQueryStopsAtTheTimeLimit() {
        try (Server hasty =
                Server.on(database).port(0).timeLimit(Duration.ofNanos(1)).start()) {
            assertThat(new Client(hasty).query("/book", "rql=pages>1").detail(503))
                    .contains("time limit");
        }
    }
}
