package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import io.github.rdf2rdb.testing.Engine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

/** A database that a test has converted, with short ways to look at it. */
record Loaded(String url, Conversion conversion) {
    static final String PREFIXES = """
            @prefix : <http://example.org/> . @prefix o: <http://example.org/other/> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            """;

    /** Converts Turtle with the default settings, and checks that it comes back whole. */
    static Loaded turtle(Engine engine, Path folder, String turtle) {
        return turtle(engine, folder, turtle, converter -> converter).assertExports(turtle);
    }

    static Loaded turtle(Engine engine, Path folder, String turtle, UnaryOperator<Converter> settings) {
        return of(settings.apply(Converter.from(write(folder, turtle))), engine.newDatabase(folder));
    }

    static Loaded of(Converter converter, String url) {
        return new Loaded(url, converter.into(url));
    }

    static Path write(Path folder, String turtle) {
        try {
            return Files.writeString(folder.resolve("data.ttl"), PREFIXES + turtle);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code count} copies of the text, with each {@code #} replaced by the copy's number. */
    static String repeat(int count, String text) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("\n"));
    }

    Loaded assertExports(String turtle) {
        return assertExports(RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE)
                .base(Converter.DEFAULT_BASE_IRI)
                .toGraph());
    }

    Loaded assertExports(Graph expected) {
        Graph actual = exported();
        assertThat(actual.stream()
                        .filter(triple -> Isomorphism.isGround(triple) && !expected.contains(triple))
                        .limit(3))
                .as("triples that were not in the input")
                .isEmpty();
        assertThat(expected.stream()
                        .filter(triple -> Isomorphism.isGround(triple) && !actual.contains(triple))
                        .limit(3))
                .as("lost triples")
                .isEmpty();
        assertThat(actual.size()).isEqualTo(expected.size());
        assertThat(Isomorphism.holds(actual, expected))
                .as("the export is isomorphic to the input")
                .isTrue();
        return this;
    }

    Graph exported() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long written = Exporter.from(url).to(bytes, Exporter.Format.N_TRIPLES);
        Graph graph = RDFParser.source(new ByteArrayInputStream(bytes.toByteArray()))
                .lang(Lang.NTRIPLES)
                .toGraph();
        assertThat(written).as("each triple is written once").isEqualTo(graph.size());
        return graph;
    }

    Schema schema() {
        try (Connection connection = DriverManager.getConnection(url)) {
            return OwnTables.readSchema(connection);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    List<String> tables() {
        return conversion.tables();
    }

    List<String> views() {
        return schema().views().stream().map(View::name).toList();
    }

    List<String> fields(String table) {
        return schema().table(table).fields().stream().map(Field::name).toList();
    }

    Field field(String table, String name) {
        return schema().table(table).findField(name).orElseThrow();
    }

    ValueType type(String table, String name) {
        return ((Content.Values) field(table, name).content()).format().type();
    }

    long count(String sqlTable) {
        return Long.parseLong(sql("SELECT count(*) FROM " + sqlTable).get(0));
    }

    /** Each row of the result, with its cells joined by {@code |}. */
    List<String> sql(String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            List<String> rows = new ArrayList<>();
            if (statement.execute(sql)) {
                ResultSet result = statement.getResultSet();
                while (result.next()) {
                    List<String> cells = new ArrayList<>();
                    for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                        cells.add(result.getString(column));
                    }
                    rows.add(String.join("|", cells));
                }
            }
            return rows;
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }

    Loaded assertSoundSqlite() {
        assertThat(sql("PRAGMA integrity_check")).containsExactly("ok");
        assertThat(sql("PRAGMA foreign_key_check")).isEmpty();
        assertThat(sql("SELECT iri FROM _resource GROUP BY iri HAVING count(*) > 1"))
                .isEmpty();
        return this;
    }
}
