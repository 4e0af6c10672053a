package io.github.rdf2rdb.graph;

import static io.github.rdf2rdb.graph.ForeignDatabase.BASE;
import static io.github.rdf2rdb.graph.ForeignDatabase.assertSame;
import static io.github.rdf2rdb.graph.ForeignDatabase.turtle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DirectMappingTest {
    private static final MappingOptions DIRECT = MappingOptions.defaults();
    private static final String PROLOGUE = "BASE <" + BASE + "> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void passesTheCasesOfTheW3c(Engine engine) throws Exception {
        List<Path> cases;
        try (Stream<Path> listed = Files.list(SharedData.resolve("w3c/direct-mapping"))) {
            cases = listed.filter(Files::isDirectory)
                    .filter(one -> engine == Engine.POSTGRESQL
                            || !one.getFileName().toString().matches("D02[135]"))
                    .toList();
        }
        assertThat(cases).hasSizeGreaterThan(17);
        for (Path one : cases) {
            String script = Files.readString(one.resolve("create.sql"));
            if (engine == Engine.POSTGRESQL) {
                script = script.replaceAll("VARBINARY\\(\\d+\\)", "BYTEA").replace("X'", "'\\x");
            }
            try (DatabaseGraph graph = DatabaseGraph.direct(
                    ForeignDatabase.of(engine, folder, script).url(), "http://example.com/base/")) {
                Graph copy = GraphFactory.createDefaultGraph();
                graph.find().forEach(copy::add);
                assertSame(copy, turtle(Files.readString(one.resolve("directGraph.ttl"))));
            }
        }
    }

    private void assertExportsAndFinds(ForeignDatabase database, String expected) {
        assertSame(database.export(DIRECT), turtle(expected));
        try (DatabaseGraph graph = DatabaseGraph.direct(database.url(), BASE)) {
            for (Triple triple : graph.find().toList()) {
                assertThat(graph.find(triple).toList()).containsExactly(triple);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsEachFilledCellOfAWideTable(Engine engine) throws Exception {
        StringBuilder table = new StringBuilder("CREATE TABLE t (id INTEGER PRIMARY KEY");
        StringBuilder rows = new StringBuilder("INSERT INTO t (id) VALUES (0);");
        StringBuilder expected = new StringBuilder(PROLOGUE + "<t/id=0> a <t> ; <t#id> 0 .");
        for (int i = 1; i <= 70; i++) {
            table.append(", c%1$d INTEGER REFERENCES t".formatted(i));
            rows.append("INSERT INTO t (id, c%1$d) VALUES (%1$d, 0);".formatted(i));
            expected.append("<t/id=%1$d> a <t> ; <t#id> %1$d ; <t#c%1$d> 0 ; <t#ref-c%1$d> <t/id=0> .".formatted(i));
        }

        assertExportsAndFinds(ForeignDatabase.of(engine, folder, table + ");" + rows), expected.toString());
    }

    @ParameterizedTest
    @EnumSource
    void insertsIntoAWideTableThatHasAComputedColumn(Engine engine) throws Exception {
        String columns =
                IntStream.range(0, 600).mapToObj(i -> ", c" + i + " INTEGER").collect(Collectors.joining());
        ForeignDatabase database = ForeignDatabase.of(
                engine,
                folder,
                "CREATE TABLE t (id INTEGER PRIMARY KEY" + columns
                        + ", name TEXT NOT NULL, twice INTEGER NOT NULL GENERATED ALWAYS AS (id * 2) STORED)");

        try (DatabaseGraph graph = DatabaseGraph.direct(database.url(), BASE)) {
            assertThatThrownBy(() -> graph.sparql().update(PROLOGUE + "INSERT DATA { <t/id=4> <t#c599> 1 }"))
                    .hasMessageContaining("t.name must have a value");
            graph.sparql().update(PROLOGUE + "INSERT DATA { <t/id=4> <t#c599> 1 ; <t#name> 'a' }");
        }

        assertThat(database.values("SELECT name || c599 || twice FROM t")).containsExactly("a18");
    }

    @Test
    void knowsWhatATableFurtherAlongTheSearchPathDemands() throws Exception {
        String url = ForeignDatabase.of(Engine.POSTGRESQL, folder, """
                        CREATE SCHEMA sales;
                        CREATE SCHEMA stock;
                        CREATE TABLE stock."Shelf" (id INTEGER PRIMARY KEY, name TEXT NOT NULL, place SERIAL);
                        """).url() + "&currentSchema=sales,stock";

        try (DatabaseGraph graph = DatabaseGraph.direct(url, BASE)) {
            assertThatThrownBy(() -> graph.sparql().update(PROLOGUE + "INSERT DATA { <Shelf/id=1> a <Shelf> }"))
                    .hasMessageContaining("Shelf.name must have a value")
                    .hasMessageNotContaining("Shelf.place");
        }
    }

    @Test
    void readsPostgresqlWithoutItsJit() throws Exception {
        assertExportsAndFinds(
                ForeignDatabase.of(Engine.POSTGRESQL, folder, "CREATE VIEW v AS SELECT current_setting('jit') AS jit"),
                "[] a <v> ; <v#jit> 'off' .");
    }

    @Test
    void readsLooseValuesAsWhatTheyAre() throws Exception {
        assertExportsAndFinds(ForeignDatabase.of(Engine.SQLITE, folder, """
                CREATE TABLE t (id TEXT PRIMARY KEY, n INTEGER, d DATE, b BOOLEAN, x BLOB, s TEXT, u, m DECIMAL(9,2));
                INSERT INTO t VALUES ('a', 'many', 1700000000, 2, 'text', X'00FF', 1.5, 9.90),
                    ('b', 2.5, '2020-01-02 03:04', 'true', X'01', CAST(X'E9' AS TEXT), 7, ''),
                    (NULL, 1, '2020-02-30', 0, NULL, NULL, NULL, 3);
                """), """
                <t/id=a> a <t> ; <t#id> "a" ; <t#n> "many" ; <t#d> 1700000000 ; <t#b> 2 ; <t#x> "text" ;
                    <t#s> "00FF"^^xsd:hexBinary ; <t#u> 1.5E0 ; <t#m> 9.9 .
                <t/id=b> a <t> ; <t#id> "b" ; <t#n> 2.5E0 ; <t#d> "2020-01-02T03:04:00"^^xsd:dateTime ; <t#b> true ;
                    <t#x> "01"^^xsd:hexBinary ; <t#s> "E9"^^xsd:hexBinary ; <t#u> 7 ; <t#m> "" .
                [] a <t> ; <t#n> 1 ; <t#d> "2020-02-30" ; <t#b> false ; <t#m> "3"^^xsd:decimal .
                """);
    }

    @Test
    void followsForeignKeysAsSqliteLetsThemBeWritten() throws Exception {
        assertExportsAndFinds(ForeignDatabase.of(Engine.SQLITE, folder, """
                CREATE TABLE [A, b] (k TEXT COLLATE NOCASE PRIMARY KEY) WITHOUT ROWID;
                CREATE TABLE c (rowid TEXT, r REFERENCES [a, B], gone REFERENCES missing (id));
                CREATE VIEW broken AS SELECT * FROM missing;
                INSERT INTO [A, b] VALUES ('X');
                INSERT INTO c VALUES ('same', 'x', 1), ('same', 'dangling', NULL);
                """), """
                <A%2C%20b/k=X> a <A%2C%20b> ; <A%2C%20b#k> "X" .
                [] a <c> ; <c#rowid> "same" ; <c#r> "x" ; <c#ref-r> <A%2C%20b/k=X> ; <c#gone> 1 .
                [] a <c> ; <c#rowid> "same" ; <c#r> "dangling" .
                """);
    }

    @Test
    void readsAndWritesTheTypesOfPostgresql() throws Exception {
        String id = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
        ForeignDatabase database = ForeignDatabase.of(Engine.POSTGRESQL, folder, """
                CREATE TYPE mood AS ENUM ('calm', 'wild');
                CREATE DOMAIN years AS INTEGER;
                CREATE TABLE t (id UUID PRIMARY KEY, m mood, y years, c CHAR(3), a INT[], z TIMESTAMPTZ, d DATE, h TIME,
                    n NUMERIC, up UUID REFERENCES t);
                CREATE TABLE p (n INT) PARTITION BY LIST (n);
                CREATE TABLE p1 PARTITION OF p FOR VALUES IN (1);
                CREATE TABLE p2 PARTITION OF p FOR VALUES IN (2);
                INSERT INTO p VALUES (1), (2);
                INSERT INTO t VALUES ('ID', 'calm', 1999, 'x', '{1,2}', '2020-01-01 12:00+02', 'infinity', '10:30', 'NaN', 'ID');
                """.replace("'ID'", "'" + id + "'"));
        assertExportsAndFinds(database, """
                <t/id=ID> a <t> ; <t#id> "ID" ; <t#m> "calm" ; <t#y> 1999 ; <t#c> "x  " ; <t#a> "{1,2}" ; <t#d> "infinity" ;
                    <t#z> "2020-01-01T10:00:00Z"^^xsd:dateTime ; <t#h> "10:30:00"^^xsd:time ; <t#n> "NaN"^^xsd:double ;
                    <t#up> "ID" ; <t#ref-up> <t/id=ID> .
                [] a <p> ; <p#n> 1 . [] a <p> ; <p#n> 2 .
                """.replace("ID", id));
        try (DatabaseGraph graph = DatabaseGraph.direct(database.url(), BASE)) {
            graph.sparql()
                    .update(PROLOGUE + "INSERT DATA { <t/id=b" + id.substring(1)
                            + "> a <t> ; <t#m> 'wild' ; <t#ref-up> <t/id=" + id + "> }");
        }
        assertThat(database.values("SELECT up FROM t WHERE m = 'wild'")).containsExactly(id);
    }

    @ParameterizedTest
    @EnumSource
    void queriesViewsAndFoldedLinkTables(Engine engine) throws Exception {
        String url = ForeignDatabase.of(engine, folder, ForeignDatabase.COLLEGE).url();
        try (DatabaseGraph graph = DatabaseGraph.open(url, DIRECT.foldLinkTables(true))) {
            Sparql sparql = graph.sparql();
            assertThat(sparql.select(PROLOGUE + "SELECT * { ?row a <names> ; <names#name> 'Euler' }"))
                    .hasSize(2);
            assertThat(sparql.select(
                            PROLOGUE + "SELECT * { ?note <note#ref-student>/<student#grade> ?g FILTER (?g > 1) }"))
                    .hasSize(2);
            assertThat(sparql.select(PROLOGUE + "SELECT * { ?s <takes> <Course%20List/code=A%2F1;Year=1904> }"))
                    .hasSize(2);
            assertThat(sparql.ask(PROLOGUE + "ASK { ?s a <takes> }")).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void writesRowsAndRefusesWhatHasNoKey(Engine engine) throws Exception {
        ForeignDatabase database = ForeignDatabase.of(engine, folder, ForeignDatabase.COLLEGE);
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), DIRECT.foldLinkTables(true))) {
            Sparql sparql = graph.sparql();
            sparql.update(PROLOGUE + """
                    INSERT DATA { <student/id=3> a <student> ; <student#id> 3 ; <student#name> "Gauss" ; <student#grade> 1.0E0 ;
                        <student#enrolled> "1795-10-15T08:00:00"^^xsd:dateTime ; <student#department_id> 1 ;
                        <student#ref-department_id> <department/id=1> ; <takes> <Course%20List/code=B%202;Year=1905> }""");
            assertThat(database.values("SELECT s.name || ' ' || enrolled || ' ' || department_id || ' ' || code"
                            + " FROM student s JOIN takes ON student = id WHERE id = 3"))
                    .containsExactly("Gauss 1795-10-15 08:00:00 1 B 2");
            sparql.update(PROLOGUE + "DELETE WHERE { <student/id=3> ?p ?o }");
            assertThat(database.values("SELECT id FROM student")).containsExactlyInAnyOrder("1", "2");
            assertThatThrownBy(() -> sparql.update(PROLOGUE + "INSERT DATA { <student/id=4> a <student> }"))
                    .hasMessageContaining("student.name must have a value");
            assertThatThrownBy(() -> sparql.update(PROLOGUE + "DELETE WHERE { ?s <names#name> ?o }"))
                    .hasMessageContaining("names is a view");
            assertThatThrownBy(() -> sparql.update(PROLOGUE + "INSERT DATA { [] a <note> ; <note#body> 'new' }"))
                    .hasMessageContaining("note has no primary key");
        }
    }

    @Test
    void readingLeavesTheFileAsItWas() throws Exception {
        ForeignDatabase database = ForeignDatabase.of(Engine.SQLITE, folder, ForeignDatabase.COLLEGE);
        Path file = JdbcUrl.of(database.url()).file().orElseThrow();
        byte[] before = Files.readAllBytes(file);
        int size = database.export(DIRECT).size();
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), DIRECT)) {
            assertThat(graph.sparql().select("SELECT * { ?s ?p ?o }")).hasSize(size);
        }
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
