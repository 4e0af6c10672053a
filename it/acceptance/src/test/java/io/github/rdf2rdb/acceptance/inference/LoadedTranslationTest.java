package io.github.rdf2rdb.acceptance.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.Ontology;
import io.github.rdf2rdb.graph.SqlTranslator;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SQL on a database that rdf2rdb made, whose graph has the terms that were loaded and no ids. */
class LoadedTranslationTest {
    private static String url;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        url = Engine.SQLITE.newDatabase(folder);
        Converter.from(Files.writeString(folder.resolve("data.ttl"), """
                PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
                :aare a :River ; :name "Aare"@de ; :km "295"^^xsd:int ; :sea :north ; :tag "cold", "clear" ; :dams 01 .
                :po a :River ; :name "Po"@it ; :km "652"^^xsd:int ; :tag "wide" ; :dams 2 .
                :north a :Sea ; :name "North Sea" .""")).into(url);
    }

    private static List<String> rows(String sql) {
        String sparql = SqlTranslator.on(Exporter.from(url)).translate(sql);
        try (DatabaseGraph graph = DatabaseGraph.open(url);
                QueryExec execution = QueryExec.graph(graph).query(sparql).build()) {
            RowSet found = execution.select();
            return found.stream()
                    .map(row -> found.getResultVars().stream()
                            .map(name -> row.contains(name) ? row.get(name).getLiteralLexicalForm() : "NULL")
                            .collect(Collectors.joining(" ")))
                    .toList();
        }
    }

    @Test
    void idsJoinTablesAndLinkTables() {
        assertThat(rows("SELECT r.name, s.name FROM river r LEFT JOIN sea s ON s.id = r.sea_id ORDER BY r.km"))
                .containsExactly("Aare North Sea", "Po NULL");
        assertThat(
                        rows(
                                "SELECT iri, COUNT(*) FROM river JOIN river__tag t ON t.river_id = id WHERE name = 'Aare' GROUP BY id"))
                .containsExactly("http://example.org/aare 2");
    }

    @Test
    void whatTheGraphDoesNotShowExactlyIsRefused() {
        assertThatThrownBy(() -> rows("SELECT id FROM river"))
                .hasMessageContaining("does not show the values of river.id");
        assertThatThrownBy(() -> rows("SELECT dams FROM river")).hasMessageContaining("as they were first written");
    }

    @Test
    void theOntologyHasTheLoadedTerms() {
        assertThat(Ontology.of(Exporter.from(url)).replaceAll("\\s+", " "))
                .contains(":sea a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:domain :River ; rdfs:range :Sea .")
                .contains(":name a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:range rdfs:Literal .");
    }
}
