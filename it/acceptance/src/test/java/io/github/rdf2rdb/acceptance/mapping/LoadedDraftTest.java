package io.github.rdf2rdb.acceptance.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.MappingDraft;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Drafts of the mapping of a database that rdf2rdb made. */
class LoadedDraftTest {
    private static final String BOOKS = """
            PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> PREFIX map: <urn:map:>
            :tides a :Book, :Paperback ; :title "Tides"@en, "Marées"@fr ; :pages 212 ; :tag "sea", "moon" ;
                :by :ada, :bo, :stranger ; :part :one, :two ; :year "2015"^^xsd:gYear ; :press [ :city "Bergen" ] .
            :reefs a :Book ; :title "Reefs" ; :by :ada ; map:see <http://example.com/reefs> ; :out "2020-01-02"^^xsd:date .
            :ada a :Writer ; :motto "Onward"@en ; :alive true . :bo a :Writer ; :motto "Framåt"@sv ; :rate 9.5 .
            :one a :Chapter ; :number 1 . :two a :Chapter ; :number 2 ; :begun "2021-03-04T23:30:00Z"^^xsd:dateTime .
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Exporter load(Engine engine, String turtle) throws IOException {
        String url = engine.newDatabase(folder);
        Converter.from(Files.writeString(folder.resolve("books.ttl"), turtle)).into(url);
        return Exporter.from(url).mapping(MappingOptions.defaults().onWarning(warnings::add));
    }

    private Graph exportByDraft(Exporter source, MappingDraft.Format format) throws IOException {
        Path draft = Files.writeString(
                folder.resolve("draft.ttl"), MappingDraft.of(source, format).turtle());
        source.mapping(MappingOptions.defaults().file(draft)).to(folder.resolve("out.nt"));
        return RDFParser.source(folder.resolve("out.nt")).toGraph();
    }

    @ParameterizedTest
    @EnumSource
    void r2rmlGivesBackWhatWasLoaded(Engine engine) throws IOException {
        Graph exported = exportByDraft(load(engine, BOOKS), MappingDraft.Format.R2RML);

        assertThat(exported.isIsomorphicWith(
                        RDFParser.source(folder.resolve("books.ttl")).toGraph()))
                .as(exported.toString())
                .isTrue();
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsOfWhatR2rmlCannotSay() throws IOException {
        exportByDraft(load(Engine.SQLITE, BOOKS + ":reefs :steps (1 2) ; :pages 007 ."), MappingDraft.Format.R2RML);

        assertThat(warnings).singleElement().asString().contains("the lists in book__steps", "spellings in _lexical");
    }

    @Test
    void r3mHasTheDirectMappingOfTheUsersTablesAndSaysSo() throws IOException {
        Graph exported = exportByDraft(load(Engine.SQLITE, BOOKS), MappingDraft.Format.R3M);

        assertThat(exported.find()
                        .mapWith(triple -> triple.getPredicate().getURI())
                        .toSet())
                .contains("http://localhost/book#pages")
                .noneMatch(property -> property.startsWith("http://localhost/_"));
        assertThat(warnings).singleElement().asString().contains("format=r2rml");
    }
}
