package io.github.rdf2rdb.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementWithJenaTest {
    private static final String ACTION = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#action";

    @TestFactory
    Stream<DynamicTest> readsRealFilesAsJenaDoes() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("paper", "real")) {
            try (Stream<Path> listed = Files.list(SharedData.resolve(folder))) {
                listed.filter(file -> !file.getFileName().toString().matches("(invalid|ro-crate).*"))
                        .forEach(files::add);
            }
        }
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    Lang lang = file.toString().endsWith(".json") ? Lang.JSONLD : null;
                    Read.files(file).assertIs(Read.byJena(RDFParser.source(file).forceLang(lang)));
                }));
    }

    @Test
    void readsJsonLdWithAMappedContextAsJenaDoes() throws IOException {
        Path file = SharedData.resolve("real/ro-crate-1.1-metadata.json");
        Path context = SharedData.resolve("real/ro-crate-1.1-context.jsonld");
        String contextText = Files.readString(context);
        JsonLdOptions options = new JsonLdOptions((url, ignored) -> JsonDocument.of(new StringReader(contextText)));
        Read read = new Read();
        read.contexts = Map.of("https://w3id.org/ro/crate/1.1/context", context);

        read.from(file)
                .assertIs(Read.byJena(
                        RDFParser.source(file).forceLang(Lang.JSONLD).set(LangJSONLD11.JSONLD_OPTIONS, options)));
    }

    @Test
    void readsAllOfACatalogueThatStopsJena() throws IOException {
        Path file = SharedData.resolve("real/invalid-dcat-fps-finance.xml");
        String mended = Pattern.compile("(?<=rdf:(about|resource)=\")[^\"]*")
                .matcher(Files.readString(file))
                .replaceAll(iri -> Matcher.quoteReplacement(iri.group().replace(" ", "%20")));

        Read.Result result = Read.files(file);

        result.assertIs(Read.byJena(RDFParser.fromString(mended, Lang.RDFXML)));
        assertThat(result.warnings()).singleElement().asString().contains(".xml:9612:", "has a space");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rdf-turtle", "rdf-n-triples", "rdf-xml"})
    void readsEveryPositiveW3cTestAsJenaDoes(String suite) {
        List<Path> files = w3cFiles(suite, false);

        assertThat(files).hasSizeGreaterThan(30);
        assertThat(files).allSatisfy(file -> Read.files(file).assertIs(Read.byJena(RDFParser.source(file))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rdf-turtle", "rdf-n-triples", "rdf-xml"})
    void refusesEveryNegativeW3cTestThatJenaRefusesAndSaysWhere(String suite) {
        Read read = new Read();
        read.strict = true;
        List<Path> files = w3cFiles(suite, true);

        assertThat(files).hasSizeGreaterThan(20);
        assertThat(files).allSatisfy(file -> {
            Graph graph;
            try {
                graph = read.from(file).graph();
            } catch (Rdf2RdbException e) {
                assertThat(e).hasMessageMatching("(?s)\\Q" + file + "\\E:\\d+:\\d+: .+");
                return;
            }
            assertThat(graph.isIsomorphicWith(Read.byJena(RDFParser.source(file))))
                    .isTrue();
        });
    }

    private static List<Path> w3cFiles(String suite, boolean negative) {
        Model manifest = RDFParser.source(SharedData.resolve("w3c/" + suite + "/manifest.ttl"))
                .toModel();
        return manifest.listStatements(null, manifest.createProperty(ACTION), (String) null)
                .filterKeep(action -> action.getSubject()
                                .getPropertyResourceValue(RDF.type)
                                .getURI()
                                .contains("Negative")
                        == negative)
                .mapWith(action -> Path.of(URI.create(action.getResource().getURI())))
                .toList();
    }
}
