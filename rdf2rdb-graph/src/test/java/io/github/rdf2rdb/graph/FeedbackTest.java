package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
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
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The example of the OntoAccess paper, on a table that has a mandatory column and a default. */
class FeedbackTest {
    private static final String FOAF = "http://xmlns.com/foaf/0.1/";
    private static final String PREFIXES = """
            PREFIX fb: <http://ontoaccess.org/feedback/> PREFIX foaf: <http://xmlns.com/foaf/0.1/>
            PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX dc: <http://purl.org/dc/elements/1.1/>
            """ + Library.PREFIXES;

    @TempDir
    Path folder;

    private static Field text(String name, String property) {
        ValueFormat format = new ValueFormat(ValueType.STRING, Datatypes.STRING, 0);
        return new Field(
                name, name, property, null, new Content.Values(format, name, null), new Storage.InRow(), false);
    }

    private String students(Engine engine) throws SQLException {
        List<Field> fields = List.of(
                text("name", FOAF + "firstName"),
                text("grade", Library.NS + "grade"),
                new Field(
                        "mbox",
                        "mbox",
                        FOAF + "mbox",
                        null,
                        new Content.References(null, "mbox"),
                        new Storage.InRow(),
                        false));
        String type = Library.NS + "Student";
        Table table = new Table("student", "student", "Student", "student", type, List.of(type), null, fields);
        Schema schema = new Schema(Library.NS, Map.of(), List.of(table), List.of());
        String url = engine.newDatabase(folder);
        try (Connection connection = DriverManager.getConnection(url)) {
            Ddl ddl = new Ddl(schema, Dialect.of(connection));
            Library.sql(
                    url,
                    Stream.concat(ddl.beforeRows().stream(), ddl.afterRows().stream())
                            .map(sql -> sql.replaceFirst("\"mbox\" TEXT", "$0 NOT NULL")
                                    .replaceFirst("\"grade\" TEXT", "$0 DEFAULT '1'"))
                            .toArray(String[]::new));
            OwnTables.writeSchema(connection, schema);
        }
        Library.sql(
                url,
                "INSERT INTO student (iri, name, grade, mbox)"
                        + " VALUES ('http://example.org/Student1001', 'Bob', '3', 'mailto:1001@example.org')");
        return url;
    }

    @ParameterizedTest
    @EnumSource
    void oneRequestGivesTheThreeItemsOfListing2(Engine engine) throws SQLException {
        try (DatabaseGraph graph = DatabaseGraph.open(students(engine))) {
            Feedback feedback = catchThrowableOfType(WriteRejectedException.class, () -> graph.sparql()
                            .update(PREFIXES
                                    + "INSERT DATA { :Student3002 a :Student . :Student1001 foaf:firstName 'John' }"))
                    .feedback();
            assertThat(feedback.items()).hasSize(3);
            assertThat(QueryExec.graph(feedback.toGraph()).query(PREFIXES + """
                            ASK {
                              [] a fb:FeedbackMessage ; fb:hasFeedback ?fb1, ?fb2, ?fb3 ; dc:date [] .
                              ?fb1 a fb:MissingTriple ; fb:action fb:Abort ; fb:level fb:Fatal ; fb:source fb:Insert ;
                                fb:expectedSubject :Student3002 ; fb:expectedPredicate foaf:mbox ;
                                fb:expectedObjectDatatype xsd:anyURI ; rdfs:label "MissingTriple" ; rdfs:comment [] .
                              ?fb2 a fb:DefaultTripleAdded, rdf:Statement ; fb:action fb:Ignore ; fb:level fb:Info ;
                                fb:source fb:Insert ; rdf:subject :Student3002 ; rdf:predicate :grade ; rdf:object "1" ;
                                rdfs:label "DefaultTripleAdded" .
                              ?fb3 a fb:NonMatchingTriple, rdf:Statement ; fb:action fb:Abort ; fb:level fb:Error ;
                                fb:source fb:Insert ; rdf:subject :Student1001 ; rdf:predicate foaf:firstName ;
                                rdf:object "John" ; fb:expectedObject "Bob" ; rdfs:label "NonMatchingTriple" }""").ask())
                    .as("%s", feedback)
                    .isTrue();
            assertThat(graph.size()).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMandatoryValueCanBeReplacedAndADeletedOneReturnsToItsDefault(Engine engine) throws SQLException {
        String url = students(engine);
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            String delete = PREFIXES + "DELETE DATA { :Student1001 foaf:mbox <mailto:1001@example.org> ; :grade '3' }";
            assertThatThrownBy(() -> graph.sparql().onUnknown(OnUnknown.IGNORE).update(delete))
                    .hasMessageContaining("Fatal MissingTriple (Delete, Abort)");
            Feedback feedback = graph.sparql()
                    .update(delete + " ; INSERT DATA { :Student1001 foaf:mbox <mailto:new@example.org> }");
            assertThat(feedback.items()).singleElement().asString().startsWith("Info DefaultTripleAdded (Delete,");
            assertThat(Library.sql(url, "SELECT grade, mbox FROM student")).containsExactly("1|mailto:new@example.org");
        }
    }
}
