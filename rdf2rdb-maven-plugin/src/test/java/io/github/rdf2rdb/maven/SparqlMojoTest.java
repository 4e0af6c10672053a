package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MojoTest
class SparqlMojoTest extends GoalFixture {
    private SparqlMojo sparql;

    @BeforeEach
    void loadTwoCats(@InjectMojo(goal = "sparql") SparqlMojo sparql) throws Exception {
        Converter.from(turtle("cats.ttl", ":a a :Cat ; :name 'Tom' ; :lives 9 . :b a :Cat ; :name 'Kit' ; :lives 7 ."))
                .into(folder.resolve("zoo.db").toString());
        this.sparql = configure(sparql, "<database>zoo.db</database>");
    }

    @Test
    void writesTheAnswerOfAQueryFileAndShowsItsSql() throws Exception {
        write("names.rq", (char) 0xFEFF + "SELECT ?name { ?cat :name ?name } ORDER BY ?name\r\n");
        String log = run(configure(sparql, "<query>names.rq</query><output>names.csv</output><showSql>true</showSql>"));
        assertThat(Files.readAllLines(folder.resolve("names.csv"))).containsExactly("name", "Kit", "Tom");
        assertThat(log).contains("FROM \"cat\"", "ORDER BY");
    }

    @Test
    void readsAFileInUtf16AndNamesOneThatIsWrong() throws Exception {
        Files.writeString(folder.resolve("add.ru"), "INSERT DATA { :c a :Cat }\r\n", StandardCharsets.UTF_16);
        assertThat(run(configure(sparql, "<query>add.ru</query>"))).contains("Triples added: 1");
        write("cut.rq", "SELECT * {\n ?s ?p }");
        assertThat(failure(configure(sparql, "<query>cut.rq</query>")))
                .contains("PROJECT/cut.rq: ", "line 2, column 8");
        write("empty.rq", "\n");
        assertThat(failure(configure(sparql, "<query>empty.rq</query>"))).contains("empty.rq is empty");
    }

    @Test
    void neverWritesItsAnswerOverItsQuery() throws Exception {
        write("any.txt", "ASK {}");
        assertThat(failure(configure(sparql, "<query>any.txt</query><output>any.txt</output>")))
                .contains("the query itself");
        assertThat(folder.resolve("any.txt")).hasContent("ASK {}");
    }

    @Test
    void printsATableWhenThereIsNoOutputFile() throws Exception {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            run(configure(sparql, "<query>SELECT * { ?cat :lives 9 }</query>"));
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("| cat |", "| :a  |");
    }

    @Test
    void reportsTheFeedbackOfAnUpdateInLines() throws Exception {
        configure(sparql, "<query>INSERT DATA { :a :name 'Thomas' ; :colour 'grey' . :c a :Cat }</query>");
        assertThat(failure(sparql))
                .contains("nothing was changed", "\n  Error NonMatchingTriple (Insert, Abort): :a :name \"Thomas\"")
                .contains("\n  Error UnknownTriple (Insert, Abort): :a :colour \"grey\"");
        assertThat(run(configure(sparql, "<onUnknown>ignore</onUnknown>")))
                .contains("WARNING Error UnknownTriple (Insert, Ignore)", "Triples added: 1; removed: 0");
    }

    @Test
    void givesTheReasonOfADatabaseThatRefusesAStatement() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("zoo.db"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TRIGGER audit AFTER INSERT ON cat BEGIN INSERT INTO births VALUES (1); END");
        }
        assertThat(failure(configure(sparql, "<query>INSERT DATA { :c a :Cat }</query>")))
                .contains("The database refused a statement: ", "no such table: main.births");
    }

    @Test
    void namesWhatIsWrongWithItsParameters() throws Exception {
        assertThat(failure(configure(sparql, "<query>missing.rq</query>"))).contains("no file PROJECT/missing.rq");
        assertThat(failure(configure(sparql, "<query>ASK {}</query><output>a.ttl</output>")))
                .contains(".csv");
        assertThat(failure(configure(sparql, "<onUnknown>skip</onUnknown>"))).contains("abort, ignore or keep");
    }
}
