package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public files that nobody on this project wrote, each compared with what Jena reads from it. */
class PublicDataTest {
    private static final String MANIFEST = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # file,                               syntax,    most entity tables, most tables
            paper/BSBM.ttl,                       Turtle,    8,                  10
            paper/CTB.ttl,                        Turtle,    ,                   10
            paper/Demo.ttl,                       Turtle,    ,
            paper/Pokedex.ttl,                    Turtle,    ,                   20
            paper/S-IT.rdf,                       RDF/XML,   ,                   60
            paper/TBL-C.rdf,                      RDF/XML,   ,                   16
            real/croissant-world-happiness.json,  JSON-LD,   ,
            real/dbpedia-esbm-yago.nt,            N-Triples, 15,
            real/dbpedia-infobox-fragment.ttl,    Turtle,    ,
            real/dcat-belgium-best.rdf,           RDF/XML,   ,
            real/fhir-synthea-patient.ttl,        Turtle,    ,
            real/lubm-University0_0.owl,          RDF/XML,   ,
            real/nanopub-fip-index.trig,          TriG,      ,
            real/obo-go-nucleus.owl,              RDF/XML,   ,
            real/schemaorg-30.0-current-https.nq, N-Quads,   ,
            real/spdx-example-v2.3.spdx.rdf,      RDF/XML,   ,
            real/unesco-thesaurus.ttl,            Turtle,    ,
            real/wikidata-Q42.ttl,                Turtle,    ,
            real/wine.ttl,                        Turtle,    ,
            """)
    void aPublicFileSurvivesInFewTables(String name, String syntax, Integer mostEntityTables, Integer mostTables) {
        Path file = SharedData.resolve(name);
        Graph expected = read(RDFParser.source(file).forceLang(RDFLanguages.nameToLang(syntax)));

        Loaded db = load(Converter.from(file), expected, name.startsWith("paper") ? 0.01 : 0.05);

        if (mostEntityTables != null) {
            assertThat(db.tables()).hasSizeLessThanOrEqualTo(mostEntityTables);
        }
        if (mostTables != null) {
            assertThat(
                            db.sql(
                                    "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_*' AND name NOT GLOB 'sqlite_*'"))
                    .hasSizeLessThanOrEqualTo(mostTables);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper/BSBM.ttl", "real/wikidata-Q42.ttl", "real/fhir-synthea-patient.ttl"})
    void aPublicFileSurvivesInPostgresql(String name) {
        Path file = SharedData.resolve(name);

        Loaded.of(Converter.from(file), Engine.POSTGRESQL.newDatabase(folder))
                .assertExports(read(RDFParser.source(file)));
    }

    @Test
    void aFileWithAMappedContextSurvives() throws IOException {
        Path file = SharedData.resolve("real/ro-crate-1.1-metadata.json");
        Path context = SharedData.resolve("real/ro-crate-1.1-context.jsonld");
        String url = "https://w3id.org/ro/crate/1.1/context";
        ObjectMapper json = new ObjectMapper();
        ObjectNode inlined = (ObjectNode) json.readTree(file.toFile());
        inlined.set("@context", json.readTree(context.toFile()).get("@context"));

        load(
                Converter.from(file).context(url, context),
                read(RDFParser.fromString(inlined.toString(), Lang.JSONLD)),
                0.05);
    }

    @Test
    void aFileWithSpacesInIrisSurvivesWithThemEncoded() throws IOException {
        Path file = SharedData.resolve("real/invalid-dcat-fps-finance.xml");
        String repaired = Pattern.compile("rdf:(about|resource)=\"[^\"]*\"")
                .matcher(Files.readString(file))
                .replaceAll(iri -> Matcher.quoteReplacement(iri.group().replace(" ", "%20")));

        load(Converter.from(file), read(RDFParser.fromString(repaired, Lang.RDFXML)), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"rdf-turtle,Turtle", "rdf-n-triples,N-Triples", "rdf-xml,RDF/XML"})
    void everyPositiveW3cTestSurvives(String suite, String syntax) {
        Model manifest = RDFDataMgr.loadModel(
                SharedData.resolve("w3c/" + suite + "/manifest.ttl").toUri().toString());
        List<Resource> tests = manifest.listSubjectsWithProperty(manifest.createProperty(MANIFEST + "action"))
                .filterDrop(
                        test -> test.getPropertyResourceValue(RDF.type).getURI().contains("Negative"))
                .toList();

        assertThat(tests).hasSizeGreaterThan(30).allSatisfy(test -> {
            Path file = Path.of(URI.create(test.getPropertyResourceValue(manifest.createProperty(MANIFEST + "action"))
                    .getURI()));
            Loaded.of(Converter.from(file), Engine.SQLITE.newDatabase(folder))
                    .assertExports(read(RDFParser.source(file).forceLang(RDFLanguages.nameToLang(syntax))));
        });
    }

    private Loaded load(Converter converter, Graph expected, double mostInStatement) {
        Loaded db = Loaded.of(converter, Engine.SQLITE.newDatabase(folder))
                .assertExports(expected)
                .assertSoundSqlite();
        assertThat((double) db.count("_statement")).isLessThanOrEqualTo(mostInStatement * expected.size());
        return db;
    }

    private static Graph read(RDFParserBuilder parser) {
        Graph merged = GraphMemFactory.createDefaultGraphSameTerm();
        parser.base(Converter.DEFAULT_BASE_IRI)
                .errorHandler(ErrorHandlerFactory.errorHandlerNoWarnings)
                .toDatasetGraph()
                .find()
                .forEachRemaining(quad -> merged.add(quad.asTriple()));
        return merged;
    }
}
