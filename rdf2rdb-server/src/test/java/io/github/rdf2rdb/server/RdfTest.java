package io.github.rdf2rdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RdfTest {
    private static final String PREFIX = "PREFIX : <http://example.org/> ";
    private static final String DATA = PREFIX + """
            :rhine a :River ; :name "Rhein"@de ; :length 1233 ; :mouth [ :name "Hoek van Holland"@nl ] .
            :thames a :River ; :name "Thames"@en ; :length 346 .""";
    private static final String LENGTHEN =
            PREFIX + "DELETE DATA { :thames :length 346 } ; INSERT DATA { :thames :length 350 }";
    private static final String FORM = "application/x-www-form-urlencoded";

    @TempDir
    Path folder;

    private ServerBuilder rivers(Engine engine) throws IOException {
        String database = engine.newDatabase(folder);
        Converter.from(Files.writeString(folder.resolve("rivers.ttl"), DATA)).into(database);
        return Server.on(database).port(0);
    }

    private static Client.Reply post(Client client, String path, String type, String body, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", type), Stream.of(headers))
                .toArray(String[]::new);
        return client.send("POST", path, BodyPublishers.ofString(body), all);
    }

    private static Graph parse(String text, Lang lang) {
        return RDFParser.fromString(text, lang).toGraph();
    }

    private static String form(String parameter) {
        return Client.url("", parameter).substring(1);
    }

    @ParameterizedTest
    @EnumSource
    void jenasConnectionQueriesAndUpdatesWhatRestServes(Engine engine) throws IOException {
        try (Server server = rivers(engine).start();
                RDFConnection sparql = RDFConnection.connect(
                        server.address().resolve("/sparql").toString())) {
            sparql.update(PREFIX + "INSERT DATA { :isere a :River ; :name 'Isère'@fr ; :length 286 }");
            Client client = new Client(server);
            assertThat(client.query("/river", "rql=length==286").column("/name/text"))
                    .contains("Isère");
            client.write("POST", "/river", "{'length': 7}").expect(201);

            List<Integer> lengths = new ArrayList<>();
            sparql.querySelect(
                    PREFIX + "SELECT ?l { ?r :length ?l } ORDER BY ?l",
                    row -> lengths.add(row.getLiteral("l").getInt()));
            assertThat(lengths).containsExactly(7, 286, 346, 1233);
            assertThat(sparql.queryAsk(PREFIX + "ASK { :isere :name 'Isère'@fr }"))
                    .isTrue();
            assertThat(sparql.queryConstruct(PREFIX + "CONSTRUCT WHERE { ?r a :River }")
                            .size())
                    .isEqualTo(4);
            assertThat(sparql.queryDescribe(PREFIX + "DESCRIBE :rhine").size()).isEqualTo(5);
            assertThatThrownBy(() -> sparql.update(PREFIX + "INSERT DATA { :thames :length 1 }"))
                    .isInstanceOfSatisfying(HttpException.class, e -> assertThat(e.getStatusCode())
                            .isEqualTo(409));
        }
    }

    @Test
    void takesTheThreeFormsOfTheProtocolAndNegotiates() throws IOException {
        try (Server server = rivers(Engine.SQLITE).start()) {
            Client client = new Client(server);
            String query = PREFIX + "SELECT ?l { :thames :length ?l }";
            assertThat(client.query("/sparql", "query=" + query)
                            .json()
                            .at("/results/bindings/0/l/value")
                            .asText())
                    .isEqualTo("346");
            assertThat(post(client, "/sparql", FORM, form("query=" + query), "Accept", "text/csv")
                            .body())
                    .isEqualTo("l\r\n346\r\n");
            post(client, "/sparql", FORM, form("update=" + LENGTHEN)).expect(200);
            assertThat(post(
                                    client,
                                    "/sparql",
                                    "application/sparql-query",
                                    query,
                                    "Accept",
                                    "application/sparql-results+xml")
                            .body())
                    .contains(">350</literal>");
            assertThat(client.query("/sparql", "query=" + query, "showSql=true").body())
                    .startsWith("SELECT t1.\"length\" FROM \"river\"");
            assertThat(client.get("/sparql").expect(200).body()).contains("sd:SPARQL11Update");

            client.get(Client.url("/sparql", "query=" + query), "Accept", "image/png")
                    .problem(406);
            assertThat(client.query("/sparql", "query=ASK {").detail(400)).contains("line 1");
            assertThat(client.query("/sparql", "query=ASK {}", "query=ASK {}").detail(400))
                    .contains("2 times");
            assertThat(client.query("/sparql", "update=" + LENGTHEN).detail(400))
                    .contains("POST");
            assertThat(post(client, "/sparql", FORM, "query=ASK%FF").detail(400))
                    .contains("UTF-8");
            post(client, "/sparql", "text/plain", query).problem(415);
            assertThat(post(client, "/sparql", FORM, form("update=LOAD <" + server.address() + "-/dump.nt>"))
                            .detail(400))
                    .contains("allowFetching");
        }
    }

    @Test
    void answersAWriteWithFeedbackInThePapersVocabulary() throws IOException {
        try (Server server = rivers(Engine.SQLITE).start()) {
            Client client = new Client(server);
            String update = PREFIX + "INSERT DATA { :thames :depth 20 }";
            for (String choice : List.of("abort", "ignore", "keep")) {
                Client.Reply reply = post(client, "/sparql?onUnknown=" + choice, "application/sparql-update", update)
                        .expect(choice.equals("abort") ? 409 : 200);
                assertThat(QueryExec.graph(parse(reply.body(), Lang.TURTLE))
                                .query("PREFIX fb: <http://ontoaccess.org/feedback/> ASK { ?m fb:hasFeedback"
                                        + " [ a fb:UnknownTriple ; fb:action ?action ] FILTER (strends(lcase(str(?action)), '"
                                        + choice + "')) }")
                                .ask())
                        .isTrue();
                assertThat(client.get("/-/dump.nt").body().contains("depth")).isEqualTo(choice.equals("keep"));
            }
        }
    }

    @Test
    void aRowsAddressAndTheDumpGiveRdf() throws IOException {
        try (Server server = rivers(Engine.SQLITE).start()) {
            Client client = new Client(server);
            Graph rhine = parse(DATA.substring(0, DATA.indexOf(":thames")), Lang.TURTLE);
            for (Lang lang : List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.JSONLD)) {
                Client.Reply reply = client.get("/river/1", "Accept", lang.getHeaderString());
                assertThat(reply.expect(200).header("Content-Type")).startsWith(lang.getHeaderString());
                assertThat(parse(reply.body(), lang).isIsomorphicWith(rhine)).isTrue();
            }
            assertThat(parse(client.get("/-/dump").body(), Lang.TURTLE).isIsomorphicWith(parse(DATA, Lang.TURTLE)))
                    .isTrue();
        }
    }

    @Test
    void appliesAChangeSetWholeOrNotAtAll() throws IOException {
        try (Server server = rivers(Engine.SQLITE).start()) {
            Client client = new Client(server);
            String changes = PREFIX + """
                    PREFIX cs: <http://purl.org/vocab/changeset/schema#>
                    PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
                    [] a cs:ChangeSet ; cs:subjectOfChange :thames ;
                       cs:removal [ rdf:subject :thames ; rdf:predicate :length ; rdf:object 346 ] ;
                       cs:addition [ rdf:subject :thames ; rdf:predicate :length ; rdf:object 350 ] .""";
            post(client, "/-/changeset", "text/turtle", changes.replace("350", "'long'"))
                    .expect(409);
            assertThat(client.get("/river/2").json().get("length").asInt()).isEqualTo(346);
            post(client, "/-/changeset", "text/turtle", changes).expect(200);
            assertThat(client.get("/river/2").json().get("length").asInt()).isEqualTo(350);
            post(client, "/-/changeset", "text/turtle", (char) 0xFEFF + changes).expect(200);
            client.send(
                            "POST",
                            "/-/changeset",
                            BodyPublishers.ofString(changes, StandardCharsets.UTF_16),
                            "Content-Type",
                            "text/turtle")
                    .expect(200);
            assertThat(post(
                                    client,
                                    "/-/changeset",
                                    "application/rdf+xml",
                                    "<!DOCTYPE r [<!ENTITY e SYSTEM 'e.txt'>]><r/>")
                            .detail(400))
                    .contains("external entity");
            post(client, "/-/changeset", "text/turtle", "<a> <b>").problem(400);
            assertThat(post(client, "/-/changeset", "text/turtle", DATA).detail(400))
                    .contains("ChangeSet");
        }
    }

    @Test
    void theTokenReadOnlyModeAndTimeLimitApply() throws IOException {
        String token = "a-token-that-is-long-enough";
        ServerBuilder builder = rivers(Engine.SQLITE).token(token).readOnly(true);
        String[] bearer = {"Authorization", "Bearer " + token};
        try (Server server = builder.start()) {
            Client client = new Client(server);
            post(client, "/sparql", "application/sparql-update", LENGTHEN).problem(401);
            post(client, "/sparql", "application/sparql-update", LENGTHEN, bearer)
                    .problem(405);
            post(client, "/-/changeset", "text/turtle", "", bearer).problem(405);
            post(client, "/sparql", "application/sparql-query", "ASK {}", bearer)
                    .expect(200);
        }
        try (Server server = builder.timeLimit(Duration.ofMillis(200)).start()) {
            String endless = IntStream.range(0, 14)
                    .mapToObj(i -> "?s" + i + " ?p" + i + " ?o" + i + " .")
                    .collect(Collectors.joining(" ", "SELECT (count(*) AS ?n) {", "}"));
            post(new Client(server), "/sparql", "application/sparql-query", endless, bearer)
                    .problem(503);
        }
    }
}
