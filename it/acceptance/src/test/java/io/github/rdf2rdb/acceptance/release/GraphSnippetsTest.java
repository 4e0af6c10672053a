package io.github.rdf2rdb.acceptance.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.Inference;
import io.github.rdf2rdb.graph.MappingDraft;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.Ontology;
import io.github.rdf2rdb.graph.SqlTranslator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java of the manual's pages on SPARQL, existing databases, inference and translation. */
class GraphSnippetsTest {
    @TempDir
    Path folder;

    private String shop() throws SQLException {
        String jdbcUrl = "jdbc:sqlite:" + folder.resolve("shop.db");
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(
                    "CREATE TABLE product (id INTEGER PRIMARY KEY, title TEXT); INSERT INTO product VALUES (7, 'Oar')");
        }
        return jdbcUrl;
    }

    @Test
    void existingDatabases() throws Exception {
        String jdbcUrl = shop();
        Path mappingFile = folder.resolve("mapping.ttl");
        Path output = folder.resolve("shop.nt");

        try (DatabaseGraph graph = DatabaseGraph.direct(jdbcUrl, "https://example.org/shop/")) {
            List<Binding> products = graph.sparql().select("SELECT ?row { ?row a :product }");
            assertThat(products)
                    .extracting(row -> row.get("row").getURI())
                    .containsExactly("https://example.org/shop/product/id=7");
        }

        String draft = MappingDraft.of(Exporter.from(jdbcUrl), MappingDraft.Format.R2RML)
                .turtle();
        Files.writeString(mappingFile, draft);

        MappingOptions mapped = MappingOptions.defaults().file(mappingFile);
        long triples = Exporter.from(jdbcUrl).mapping(mapped).to(output);

        assertThat(triples).isEqualTo(3);
    }

    @Test
    void inference() throws Exception {
        String jdbcUrl = shop();
        Path rules =
                Files.writeString(folder.resolve("goods.rq"), "CONSTRUCT { ?p a <Good> } WHERE { ?p a <product> }");
        Path output = folder.resolve("shop.nt");

        String turtle = Ontology.of(Exporter.from(jdbcUrl));
        Inference.Counts counts =
                Inference.on(Exporter.from(jdbcUrl)).rdfs().rules(rules).to(output);

        assertThat(turtle).contains("owl:hasKey");
        assertThat(counts).isEqualTo(new Inference.Counts(3, 1));
    }

    @Test
    void translation() throws Exception {
        String jdbcUrl = shop();

        String sparql = SqlTranslator.on(Exporter.from(jdbcUrl)).translate("SELECT title FROM product");

        try (DatabaseGraph graph = DatabaseGraph.open(jdbcUrl, MappingOptions.defaults())) {
            assertThat(graph.sparql().select(sparql))
                    .extracting(row -> row.get("title").getLiteralLexicalForm())
                    .containsExactly("Oar");
        }
    }

    @Test
    void sparql() throws Exception {
        String jdbcUrl = "jdbc:sqlite:" + folder.resolve("library.db");
        Converter.from(Files.writeString(
                        folder.resolve("library.ttl"),
                        "@prefix : <http://example.org/> . :reefs a :Book ; :title 'Reefs' ; :pages 90 ."))
                .into(jdbcUrl);
        String iri = "http://example.org/rocks";
        Property title = ResourceFactory.createProperty("http://example.org/title");
        Resource book = ResourceFactory.createResource("http://example.org/Book");

        try (DatabaseGraph graph = DatabaseGraph.open(jdbcUrl)) {
            Feedback feedback = graph.sparql().update("INSERT DATA { :tides a :Book ; :pages 320 }");
            List<Binding> thick = graph.sparql().select("SELECT ?book { ?book :pages ?n FILTER (?n > 300) }");

            Model model = ModelFactory.createModelForGraph(graph);
            model.executeInTxn(
                    () -> model.createResource(iri).addProperty(title, "Rocks").addProperty(RDF.type, book));

            assertThat(feedback.added()).isEqualTo(2);
            assertThat(thick).extracting(row -> row.get("book").getURI()).containsExactly("http://example.org/tides");
            assertThat(graph.sparql().ask("ASK { :rocks a :Book ; :title 'Rocks' }"))
                    .isTrue();
        }
    }
}
