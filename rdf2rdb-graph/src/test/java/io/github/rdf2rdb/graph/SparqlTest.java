package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.TimeLimitException;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SparqlTest {
    @TempDir
    Path folder;

    private static List<String> values(List<Binding> solutions, String variable) {
        return solutions.stream()
                .map(solution -> solution.get(variable))
                .map(term -> term == null ? "-" : term.isLiteral() ? term.getLiteralLexicalForm() : term.getLocalName())
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aPatternWithFilterOptionalOrderAndLimitIsOneQuery(Engine engine) {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(engine, folder))) {
            List<String> sql = new ArrayList<>();
            List<Binding> solutions = graph.sparql().onSql(sql::add).select("""
                    SELECT ?book ?price { :north :holds ?book . ?book :pages ?pages FILTER (?pages > 10)
                        OPTIONAL { ?book :price ?price } } ORDER BY DESC(?price) LIMIT 5""");
            assertThat(values(solutions, "price")).containsExactly("9.50", "-");
            assertThat(sql).singleElement().asString().contains("\"pages\" > ?", "ORDER BY", "LIMIT");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAggregateIsOneQuery(Engine engine) {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(engine, folder))) {
            List<String> sql = new ArrayList<>();
            List<Binding> solutions = graph.sparql()
                    .onSql(sql::add)
                    .select("SELECT ?book (count(?tag) AS ?n) (max(?tag) AS ?last) { ?book :tag ?tag } GROUP BY ?book");
            assertThat(values(solutions, "n")).containsExactly("2");
            assertThat(values(solutions, "last")).containsExactly("sea");
            assertThat(sql).singleElement().asString().contains("GROUP BY");
        }
    }

    @Test
    void staysExactWhenPlainSqlPutsAnotherTypeInAColumn() {
        String url = Library.create(Engine.SQLITE, folder);
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            String dear = "SELECT ?b { ?b :price ?p FILTER (?p > 5) }";
            assertThat(values(graph.sparql().select(dear), "b")).containsExactly("tides");
            Library.sql(url, "UPDATE book SET price = 'unknown', published = 86400000 WHERE id = 2");
            assertThat(values(graph.sparql().select(dear), "b")).containsExactly("tides");
            assertThat(values(graph.sparql().select("SELECT ?b { ?b :published '1970-01-02'^^xsd:date }"), "b"))
                    .containsExactly("rocks");
        }
    }

    @Test
    void jenasOwnEntryPointsAreAtomicToo() {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(Engine.SQLITE, folder))) {
            UpdateExec.dataset(graph)
                    .update(Library.PREFIXES + "INSERT DATA { :x :floor 2 ; a :Shelf }")
                    .execute();
            assertThatThrownBy(() -> UpdateExec.dataset(graph)
                            .update(Library.PREFIXES
                                    + "DELETE WHERE { :x :floor ?f } ; CLEAR ALL ; INSERT DATA { :a :b :c }")
                            .execute())
                    .isInstanceOf(WriteRejectedException.class);
            assertThat(QueryExec.graph(graph)
                            .query(Library.PREFIXES + "ASK { :x :floor 2 }")
                            .ask())
                    .isTrue();
        }
    }

    @Test
    void fetchesNothingUnlessAllowed() throws IOException {
        Path file = Files.writeString(folder.resolve("more.ttl"), Library.PREFIXES + ":x a :Shelf .");
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(Engine.SQLITE, folder));
                ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "<http://localhost:" + server.getLocalPort() + "/>";
            Sparql sparql = graph.sparql();
            for (String query : List.of(
                    "ASK { SERVICE " + address + " { ?s ?p ?o } }",
                    "ASK { ?s ?p ?o FILTER EXISTS { SERVICE " + address + " { ?s ?p ?o } } }")) {
                assertThatThrownBy(() -> sparql.ask(query)).hasMessageContaining("allowFetching");
            }
            assertThat(sparql.ask("ASK { SERVICE SILENT " + address + " { ?s ?p ?o } }"))
                    .isTrue();
            assertThat(sparql.ask("ASK FROM " + address + " { ?s ?p ?o }")).isFalse();
            assertThat(sparql.ask("ASK FROM <" + file.toUri() + "> { ?s ?p ?o }"))
                    .isFalse();
            assertThatThrownBy(() -> sparql.update("LOAD " + address)).hasMessageContaining("allowFetching");
            assertThat(sparql.update("LOAD SILENT <" + file.toUri() + ">").added())
                    .isZero();
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);

            assertThat(sparql.allowFetching(true)
                            .update("LOAD <" + file.toUri() + ">")
                            .added())
                    .isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtTheTimeLimitAndGoesOnWorking(Engine engine) {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(engine, folder))) {
            graph.sparql()
                    .update(IntStream.range(0, 200)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(", ", "INSERT DATA { :rocks :score ", " }")));
            String endless = "SELECT (count(*) AS ?n) { ?s :score ?a, ?b, ?c, ?d, ?e, ?f }";
            for (boolean pushdown : List.of(true, false)) {
                Sparql limited = graph.sparql().pushdown(pushdown).timeLimit(Duration.ofMillis(100));
                assertThatThrownBy(() -> limited.select(endless)).isInstanceOf(TimeLimitException.class);
            }
            assertThat(graph.sparql().ask("ASK { :rocks :score 7 }")).isTrue();
        }
    }

    @Test
    void tellsAListenerTheFeedbackOfJenasOwnWrites() {
        List<Feedback> told = new ArrayList<>();
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(Engine.SQLITE, folder))) {
            graph.onUnknown(OnUnknown.IGNORE).onFeedback(told::add);
            graph.add(Library.node("rocks"), Library.node("colour"), Library.node("grey"));
            UpdateExec.dataset(graph)
                    .update(Library.PREFIXES + "INSERT DATA { :nobody :colour :grey }")
                    .execute();
        }
        assertThat(told)
                .flatMap(Feedback::items)
                .map(FeedbackItem::kind)
                .containsExactly(FeedbackItem.Kind.UNKNOWN_TRIPLE, FeedbackItem.Kind.UNKNOWN_SUBJECT);
    }

    @Test
    void followsAPathOfAnyLength() {
        String url = Library.create(Engine.SQLITE, folder);
        Library.sql(url, """
                WITH RECURSIVE step(n) AS (SELECT 0 UNION SELECT n + 1 FROM step WHERE n < 19999)
                INSERT INTO _statement (subject, property, kind, object)
                SELECT 'urn:n' || n, 'urn:next', 'resource', 'urn:n' || (n + 1) FROM step""");
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            assertThat(graph.sparql().select("SELECT * { <urn:n0> <urn:next>* ?later }"))
                    .hasSize(20_001);
        }
    }

    @Test
    void saysWhatIsWrongWithARequest() {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(Engine.SQLITE, folder))) {
            assertThatThrownBy(() -> graph.sparql().select("SELECT * {\n ?s ?p }"))
                    .isInstanceOf(SparqlException.class)
                    .hasMessageContaining("line 2, column 8");
            assertThatThrownBy(() -> graph.sparql().update("ASK {}")).hasMessageContaining("This is a query");
            assertThatThrownBy(() -> graph.sparql().ask(" ")).hasMessage("The query is empty");
            assertThatThrownBy(() -> graph.sparql().update("INSERT DATA { GRAPH :g { :a :b :c } }"))
                    .isInstanceOf(SparqlException.class)
                    .hasMessageContaining("one default graph");
        }
    }
}
