package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.vocabulary.RDF;

/** A small database with every kind of storage, and the graph that it stands for, both written by hand. */
final class Library {
    static final String NS = "http://example.org/";
    static final String PREFIXES =
            "PREFIX : <" + NS + "> PREFIX xsd: <" + Datatypes.XSD + "> PREFIX rdf: <" + Datatypes.RDF + ">\n";

    static final String TRIPLES = """
            :tides a :Book, :Atlas ; :title "Tides"@en ; :pages "0320"^^xsd:int ; :price 9.50 ; :shelf :north ;
                :published "2015-03-01"^^xsd:date ; :tag "sea", "moon" ; :route ( :north :elsewhere :north ) ;
                :weight 1.5E10 ; :cites :rocks, :elsewhere ; :note "a \\"rare\\"\\nnote" .
            :rocks a :Book ; :title "Rocks" ; :pages 90 ; :shelf :elsewhere ; :route () ; :signed true .
            :north a :Shelf ; :code "N" ; :holds :tides, :rocks .
            _:spare a :Shelf ; :code "S" .
            :loose :about <<( _:spare :code "old"@en )>> .
            """;

    private static final List<String> ROWS = List.of(
            "INSERT INTO shelf (iri, code) VALUES ('http://example.org/north', 'N'), ('_:spare', 'S')",
            "INSERT INTO book (iri, title, title_lang, pages, price, published, weight, shelf_id, holder_id) VALUES"
                    + " ('http://example.org/tides', 'Tides', 'en', 320, 9.5, '2015-03-01', 1.5e10, 1, 1)",
            "INSERT INTO book (iri, title, pages, signed, shelf_iri, holder_id) VALUES"
                    + " ('http://example.org/rocks', 'Rocks', 90, TRUE, 'http://example.org/elsewhere', 1)",
            "INSERT INTO book__type VALUES (1, 'http://example.org/Atlas')",
            "INSERT INTO book__tag VALUES (1, 'sea'), (1, 'moon')",
            "INSERT INTO book__cites VALUES (1, 2, NULL), (1, NULL, 'http://example.org/elsewhere')",
            "INSERT INTO book__route VALUES (1, 0, 1, NULL), (1, 1, NULL, 'http://example.org/elsewhere'), (1, 2, 1, NULL)",
            "INSERT INTO _lexical VALUES ('book', 1, 'pages', '320', '0320', '" + Datatypes.XSD + "int'),"
                    + " ('book', 2, 'route', '()', NULL, NULL)",
            "INSERT INTO _statement (subject, property, kind, object) VALUES"
                    + " ('http://example.org/tides', 'http://example.org/note', 'literal', 'a \"rare\"\nnote'),"
                    + " ('http://example.org/loose', 'http://example.org/about', 'triple',"
                    + " '<<( _:spare <http://example.org/code> \"old\"@en )>>')");

    private Library() {}

    static Schema schema() {
        Storage inRow = new Storage.InRow();
        List<Field> book = List.of(
                new Field(
                        "type",
                        "type",
                        RDF.type.getURI(),
                        null,
                        new Content.References(null, "type_iri"),
                        link("type", false),
                        false),
                field(
                        "title",
                        new Content.Values(
                                new ValueFormat(ValueType.LANG_STRING, Datatypes.STRING, 0), "title", "title_lang"),
                        inRow),
                value("pages", ValueType.LONG, Datatypes.INTEGER, 0, inRow),
                value("price", ValueType.DECIMAL, Datatypes.DECIMAL, 2, inRow),
                value("weight", ValueType.DOUBLE, Datatypes.DOUBLE, 0, inRow),
                value("signed", ValueType.BOOLEAN, Datatypes.BOOLEAN, 0, inRow),
                value("published", ValueType.DATE, Datatypes.DATE, 0, inRow),
                value("lent", ValueType.OFFSET_DATE_TIME, Datatypes.DATE_TIME, 0, inRow),
                value("tag", ValueType.STRING, Datatypes.STRING, 0, link("tag", false)),
                value("score", ValueType.LONG, Datatypes.INTEGER, 0, link("score", false)),
                reference("shelf", "shelf", inRow),
                reference("cites", "book", link("cites", false)),
                reference("route", "shelf", link("route", true)));
        List<Field> shelf = List.of(
                value("code", ValueType.STRING, Datatypes.STRING, 0, inRow),
                value("floor", ValueType.LONG, Datatypes.INTEGER, 0, inRow),
                value("pages", ValueType.LONG, Datatypes.INTEGER, 0, inRow),
                field(
                        "holds",
                        new Content.References(new ForeignKey("book", "id", "holder", "holder"), null),
                        new Storage.InTarget("book", "holder_id")));
        return new Schema(
                NS,
                Map.of("", NS, "xsd", Datatypes.XSD),
                List.of(table("book", "Book", book), table("shelf", "Shelf", shelf)),
                List.of());
    }

    private static Table table(String name, String type, List<Field> fields) {
        return new Table(name, name, type, name, NS + type, List.of(NS + type), null, fields);
    }

    private static Storage link(String name, boolean ordered) {
        return new Storage.LinkTable("book__" + name, "book_id", ordered);
    }

    private static Field field(String name, Content content, Storage storage) {
        return new Field(name, name, NS + name, null, content, storage, false);
    }

    private static Field value(String name, ValueType type, String datatype, int scale, Storage storage) {
        return field(name, new Content.Values(new ValueFormat(type, datatype, scale), name, null), storage);
    }

    private static Field reference(String name, String target, Storage storage) {
        ForeignKey key = new ForeignKey(target, name + "_id", name + "Of", name + "Of");
        return field(name, new Content.References(key, name + "_iri"), storage);
    }

    /** The JDBC URL of a new database that holds {@link #TRIPLES}. */
    static String create(Engine engine, Path folder) {
        String url = createEmpty(engine, folder);
        sql(url, ROWS.toArray(String[]::new));
        return url;
    }

    static String createEmpty(Engine engine, Path folder) {
        String url = engine.newDatabase(folder);
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            Ddl ddl = new Ddl(schema(), Dialect.of(connection));
            for (String sql : Stream.concat(ddl.beforeRows().stream(), ddl.afterRows().stream())
                    .toList()) {
                statement.execute(sql);
            }
            OwnTables.writeSchema(connection, schema());
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url;
    }

    /** Runs plain SQL on a connection of its own, and returns the rows of the last statement. */
    static List<String> sql(String url, String... statements) {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                rows.clear();
                if (statement.execute(sql)) {
                    try (ResultSet row = statement.getResultSet()) {
                        while (row.next()) {
                            StringJoiner cells = new StringJoiner("|");
                            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                                cells.add(row.getString(i));
                            }
                            rows.add(cells.toString());
                        }
                    }
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return rows;
    }

    static Node node(String name) {
        return NodeFactory.createURI(NS + name);
    }

    static Graph graph(String turtle) {
        return RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE).toGraph();
    }

    static List<Triple> triples(String turtle) {
        return graph(turtle).find().toList();
    }

    /** Fails unless the triples are those of the expected graph, each once. */
    static void assertSame(List<Triple> actual, Graph expected) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        actual.forEach(graph::add);
        assertThat(actual).doesNotHaveDuplicates();
        assertThat(org.apache.jena.sparql.util.IsoMatcher.isomorphic(graph, expected))
                .withFailMessage(() -> "Expected\n" + turtle(expected) + "but got\n" + turtle(graph))
                .isTrue();
    }

    private static String turtle(Graph graph) {
        graph.getPrefixMapping().setNsPrefix("", NS);
        return RDFWriter.source(graph).lang(Lang.TURTLE).asString();
    }
}
