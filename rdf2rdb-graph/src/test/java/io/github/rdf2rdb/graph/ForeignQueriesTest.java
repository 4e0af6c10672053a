package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** SPARQL on tables that rdf2rdb did not make answers as Jena does on a copy of their triples in memory. */
class ForeignQueriesTest {
    private static final int QUERIES = Integer.getInteger("queries", 400);

    private static final String BOTH = """
            CREATE TABLE pair (a INTEGER REFERENCES kind (id), b INTEGER REFERENCES kind (id));
            CREATE TABLE day (d DATE, t TIMESTAMP, k INTEGER REFERENCES kind (id), PRIMARY KEY (d, t));
            CREATE VIEW named AS SELECT name, id + 1 AS next FROM kind;
            INSERT INTO pair VALUES (1, 2), (1, 2), (2, 2), (3, NULL);
            INSERT INTO day VALUES ('2020-01-02', '2020-01-02 10:00:00', 1), ('2020-01-02', '2020-01-02 10:00:00.5', NULL);
            """;

    private static final String SQLITE = """
            CREATE TABLE kind (id INTEGER PRIMARY KEY, name TEXT COLLATE NOCASE, price DECIMAL(9,2), size REAL,
                ok BOOLEAN, up INTEGER REFERENCES kind, x BLOB, seen DATETIME, h TIME);
            CREATE TABLE code (k TEXT COLLATE NOCASE PRIMARY KEY, label TEXT COLLATE RTRIM, n INTEGER, anything);
            CREATE TABLE item (k TEXT REFERENCES code, kind TEXT REFERENCES kind, n NUMERIC, d DATE);
            INSERT INTO kind VALUES (1, 'ant', 9.5, 1, 1, NULL, X'01', '2020-01-02 10:00:00', '10:00:00'),
                (2, 'Ant', 10.25, 0.1, 0, 1, X'', '2020-01-02T09:00:00', '09:00:00'),
                (3, 'bee', 2, 2, 1, 1, NULL, '2020-01-02 10:00:00+02:00', NULL), (4, '2', 0.1, NULL, NULL, 9, NULL, NULL, NULL);
            INSERT INTO code VALUES ('ANT', 'x', 1, 1), ('b', 'x ', 'two', '1'), ('2', 'ant', 2.5, 1.0), (NULL, 'X', 2, X'01');
            INSERT INTO item VALUES ('ant', '1', 2, '2020-01-02'), ('Ant', '2', 0.1, 20200102), ('B', 'x', '', 'soon');
            """;

    private static final String POSTGRESQL = """
            CREATE TYPE mood AS ENUM ('bee', 'ant');
            CREATE TABLE kind (id SMALLINT PRIMARY KEY, name VARCHAR(9), price NUMERIC(9,2), size REAL,
                ok BOOLEAN, up BIGINT REFERENCES kind, x BYTEA, seen TIMESTAMPTZ, h TIME);
            CREATE TABLE code (k CHAR(3) PRIMARY KEY, label mood, n FLOAT8, j JSON, u UUID UNIQUE, m MONEY);
            CREATE TABLE item (k VARCHAR(3) REFERENCES code, u UUID REFERENCES code (u), n NUMERIC, d DATE);
            INSERT INTO kind VALUES (1, 'ant', 9.5, 1, true, NULL, '\\x01', '2020-01-02 10:00:00Z', '10:00:00'),
                (2, 'Ant', 10.25, 0.1, false, 1, '', '2020-01-02 09:00:00Z', '09:00:00.5'),
                (3, 'b', 2, 2, true, 1, NULL, '2020-01-02 10:00:00+02', '24:00'), (4, '2', 0.1, NULL, NULL, 4, NULL, NULL, NULL);
            INSERT INTO code VALUES ('ant', 'ant', 0.1, '2', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 2),
                ('b', 'bee', 'NaN', '{}', NULL, 9.5), ('2', NULL, 2, NULL, NULL, NULL);
            INSERT INTO item VALUES ('ant', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 2.0, '2020-01-02'),
                ('b', NULL, 0.10, 'infinity'), ('b', NULL, 2, NULL);
            """;

    /** P and Q stand for properties, S and O for a subject and an object of P, and V for any object. */
    private static final List<String> FORMS = List.of(
            "* { ?s $P $O }",
            "* { ?s $P $V }",
            "* { $S ?p ?o }",
            "* { ?s ?p $O }",
            "* { ?s $P ?o FILTER (?o = $O) }",
            "* { ?s $P ?o FILTER (?o != $V) }",
            "* { ?s $P ?o FILTER (?o > $O) }",
            "* { ?s $P ?o FILTER (?o <= $V) }",
            "* { ?s $P ?o FILTER (STR(?o) = STR($O)) }",
            "* { ?s $P ?o FILTER (CONTAINS(STR(?o), 'a') || STRSTARTS(STR(?s), STR($S))) }",
            "* { ?s $P ?o . ?t $P ?o }",
            "* { ?s $P ?o . ?t $Q ?o }",
            "* { ?s $P ?o . ?o ?p ?v }",
            "* { ?s $P ?o . ?t $Q ?v FILTER (?o = ?v) }",
            "* { ?s $P ?o . ?t $P ?v FILTER (?o < ?v) }",
            "* { ?s a ?c OPTIONAL { ?s $P ?o } }",
            "* { ?s a ?c FILTER NOT EXISTS { ?t $P ?s } }",
            "DISTINCT ?o { ?s $P ?o }",
            "DISTINCT ?o { { ?s $P ?o } UNION { ?s $Q ?o } }",
            "?o (COUNT(*) AS ?n) { ?s $P ?o } GROUP BY ?o",
            "(COUNT(DISTINCT ?o) AS ?n) (COUNT(?s) AS ?m) { ?s $P ?o }",
            "(MIN(?o) AS ?least) (MAX(?o) AS ?most) { ?s $P ?o FILTER isLiteral(?o) }",
            "?o { ?s $P ?o FILTER (!isBlank(?o)) } ORDER BY ?o LIMIT 1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void answersAsJenaDoesInMemory(Engine engine) throws Exception {
        String url = ForeignDatabase.of(engine, folder, (engine == Engine.SQLITE ? SQLITE : POSTGRESQL) + BOTH)
                .url();
        Random random = new Random(8);
        List<String> wrong = new ArrayList<>();
        for (boolean fold : new boolean[] {false, true}) {
            try (DatabaseGraph graph =
                    DatabaseGraph.open(url, MappingOptions.defaults().foldLinkTables(fold))) {
                List<Triple> triples = new ArrayList<>(graph.find().toList());
                triples.sort(Comparator.comparing(Triple::toString));
                Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
                triples.forEach(copy::add);
                assertThat(triples).hasSize(copy.size());
                for (int i = 0; i < QUERIES / 2; i++) {
                    String query = query(FORMS.get(i % FORMS.size()), triples, random);
                    List<String> expected = answer(copy, query);
                    List<String> actual = answer(graph, query);
                    if (!actual.equals(expected)) {
                        wrong.add("\n" + query + "\n  gave " + actual + "\n  not  " + expected);
                    }
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static String query(String form, List<Triple> triples, Random random) {
        Triple one = triples.get(random.nextInt(triples.size()));
        Triple other = triples.get(random.nextInt(triples.size()));
        return "SELECT "
                + form.replace("$P", NodeFmtLib.strNT(one.getPredicate()))
                        .replace("$Q", NodeFmtLib.strNT(other.getPredicate()))
                        .replace("$S", one.getSubject().isBlank() ? "<urn:none>" : NodeFmtLib.strNT(one.getSubject()))
                        .replace("$O", one.getObject().isBlank() ? "2" : NodeFmtLib.strNT(one.getObject()))
                        .replace("$V", other.getObject().isBlank() ? "2" : NodeFmtLib.strNT(other.getObject()));
    }

    private static List<String> answer(Graph graph, String query) {
        try (QueryExec execution = QueryExec.graph(graph).query(query).build()) {
            RowSet rows = execution.select();
            return rows.stream()
                    .map(row -> rows.getResultVars().stream()
                            .map(variable -> String.valueOf(row.get(variable)))
                            .collect(Collectors.joining(" ")))
                    .sorted()
                    .toList();
        } catch (RuntimeException e) {
            throw new AssertionError(query, e);
        }
    }
}
