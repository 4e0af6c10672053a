package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.compose.Difference;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

/** A database that plain SQL made. */
record ForeignDatabase(String url, Path folder) {
    static final String BASE = "http://localhost/";

    static final String COLLEGE = """
            CREATE TABLE department (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL UNIQUE);
            CREATE TABLE student (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL, email TEXT, grade FLOAT,
                enrolled TIMESTAMP, department_id INTEGER REFERENCES department (id));
            CREATE TABLE "Course List" (code TEXT, "Year" INTEGER, title TEXT, PRIMARY KEY (code, "Year"));
            CREATE TABLE takes (student INTEGER REFERENCES student (id), code TEXT, "Year" INTEGER,
                PRIMARY KEY (student, code, "Year"), FOREIGN KEY (code, "Year") REFERENCES "Course List" (code, "Year"));
            CREATE TABLE note (student INTEGER REFERENCES student (id), body TEXT);
            CREATE VIEW names AS SELECT name FROM student UNION ALL SELECT name FROM student;
            INSERT INTO department VALUES (1, 'Maths');
            INSERT INTO student VALUES (1, 'Noether', 'en@example.org', 1.5, '1903-10-01 09:00:00', 1), (2, 'Euler', NULL, NULL, NULL, NULL);
            INSERT INTO "Course List" VALUES ('A/1', 1904, 'Algebra'), ('B 2', 1905, NULL);
            INSERT INTO takes VALUES (1, 'A/1', 1904), (2, 'A/1', 1904);
            INSERT INTO note VALUES (1, 'late'), (1, 'late'), (NULL, NULL);
            """;

    static ForeignDatabase of(Engine engine, Path folder, String script) throws SQLException {
        String url = engine.newDatabase(folder);
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
        return new ForeignDatabase(url, folder);
    }

    static Graph turtle(String text) {
        return RDFParser.fromString("@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n" + text, Lang.TURTLE)
                .base(BASE)
                .toGraph();
    }

    static void assertSame(Graph actual, Graph expected) {
        assertThat(actual.isIsomorphicWith(expected))
                .as(() -> "extra " + new Difference(actual, expected).find().toList() + "\nmissing "
                        + new Difference(expected, actual).find().toList())
                .isTrue();
    }

    /** Also checks that no triple is written twice. */
    Graph export(MappingOptions options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long count = Exporter.from(url).mapping(options).to(out, Exporter.Format.TURTLE);
        Graph graph = turtle(out.toString(StandardCharsets.UTF_8));
        assertThat(count).isEqualTo(graph.size());
        return graph;
    }

    MappingOptions mapping(String text) throws IOException {
        return MappingOptions.defaults().file(Files.writeString(folder.resolve("mapping.ttl"), text));
    }

    /** The first column of a query, as text. */
    List<String> values(String select) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(select)) {
            while (row.next()) {
                values.add(row.getString(1));
            }
        }
        return values;
    }
}
