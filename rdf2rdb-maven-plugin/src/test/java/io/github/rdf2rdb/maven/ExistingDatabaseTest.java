package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The goals on the database, mappings and update that the manual's page on existing databases shows. */
@MojoTest
class ExistingDatabaseTest extends GoalFixture {
    private static final Path PAGE = Path.of("../src/site/markdown/existing-databases.md");
    private static final String SHOP = "<database>shop.db</database><baseIri>https://example.org/shop/</baseIri>";

    /** The page's first block in this language that has the text. */
    private static String snippet(String language, String text) throws Exception {
        Matcher blocks = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(Files.readString(PAGE));
        return blocks.results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(text))
                .findFirst()
                .orElseThrow();
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("shop.db"));
    }

    @BeforeEach
    void createTheShop() throws Exception {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(snippet("sql", "CREATE TABLE"));
        }
    }

    @Test
    void exportsTheDirectMapping(@InjectMojo(goal = "export") ExportMojo export) throws Exception {
        run(configure(export, SHOP + "<output>shop.nt</output>"));

        assertThat(RDFParser.source(folder.resolve("shop.nt")).toGraph().find().toList())
                .containsAll(RDFParser.fromString(snippet("turtle", "ref-maker"), Lang.TURTLE)
                        .toGraph()
                        .find()
                        .toList());
    }

    @Test
    void readsAndWritesThroughEitherLanguage(@InjectMojo(goal = "sparql") SparqlMojo sparql) throws Exception {
        write("r2rml.ttl", snippet("turtle", "rr:tableName"));
        write("r3m.ttl", snippet("turtle", "r3m:TableMap"));
        write("add.ru", snippet("sparql", "INSERT DATA"));

        run(configure(sparql, SHOP + "<mapping>r2rml.ttl</mapping><query>add.ru</query>"));
        run(
                configure(
                        sparql,
                        "<mapping>r3m.ttl</mapping><query>SELECT * { ?maker schema:name ?name } ORDER BY ?name</query><output>makers.csv</output>"));

        assertThat(Files.readAllLines(folder.resolve("makers.csv")))
                .containsExactly(
                        "maker,name",
                        "https://example.org/shop/maker/1,Fjord Tools",
                        "https://example.org/shop/maker/2,Quay Works");
    }

    @Test
    void mapKeepsAnEditedDraftUnlessToldOtherwise(@InjectMojo(goal = "map") MapMojo map) throws Exception {
        assertThat(run(configure(map, SHOP + "<output>draft.ttl</output>"))).contains("Wrote a draft in R2RML");
        Path draft = write("draft.ttl", "# edited");

        assertThat(failure(map)).contains("may have edits", "overwrite=true");
        assertThat(draft).hasContent("# edited");
        run(configure(map, "<overwrite>true</overwrite><format>OWL</format>"));
        assertThat(draft).content().contains("owl:hasKey");
        assertThat(failure(configure(map, "<output>shop.db</output>"))).contains("the database itself");
        assertThat(failure(configure(map, "<format>rml</format>"))).contains("r2rml, r3m or owl");
    }

    @Test
    void translateWritesAQueryButNotOverItsInput(@InjectMojo(goal = "translate") TranslateMojo translate)
            throws Exception {
        write("r2rml.ttl", snippet("turtle", "rr:tableName"));
        write("names.sql", "SELECT name FROM maker");

        run(configure(translate, SHOP + "<mapping>r2rml.ttl</mapping><sql>names.sql</sql><output>names.rq</output>"));

        assertThat(folder.resolve("names.rq")).content().contains("schema:Organization", "schema:name");
        assertThat(failure(configure(translate, "<output>r2rml.ttl</output>"))).contains("choose another output");
        assertThat(failure(configure(translate, "<output>names.sql</output>"))).contains("choose another output");
    }
}
