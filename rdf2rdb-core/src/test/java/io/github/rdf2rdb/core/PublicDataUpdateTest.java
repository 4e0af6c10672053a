package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Updates from public files to edited copies. {@code -Dupdate.all} tries every file in both ways on both databases. */
class PublicDataUpdateTest {
    private static final List<String> SMALL = List.of(
            "croissant-world-happiness.json",
            "dcat-belgium-best.rdf",
            "fhir-synthea-patient.ttl",
            "nanopub-fip-index.trig",
            "ro-crate-1.1-metadata.json",
            "spdx-example-v2.3.spdx.rdf",
            "wine.ttl");
    private static final List<String> LARGE = List.of(
            "dbpedia-esbm-yago.nt",
            "dbpedia-infobox-fragment.ttl",
            "invalid-dcat-fps-finance.xml",
            "lubm-University0_0.owl",
            "obo-go-nucleus.owl",
            "schemaorg-30.0-current-https.nq",
            "unesco-thesaurus.ttl",
            "wikidata-Q42.ttl");

    @TempDir
    Path folder;

    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        if (System.getProperty("update.all") == null) {
            SMALL.forEach(name -> cases.add(Arguments.of(name, Engine.SQLITE, cases.size() % 2 == 0)));
            cases.add(Arguments.of("dcat-belgium-best.rdf", Engine.POSTGRESQL, false));
            return cases;
        }
        for (Engine engine : Engine.values()) {
            Stream.concat(SMALL.stream(), LARGE.stream()).forEach(name -> {
                cases.add(Arguments.of(name, engine, false));
                cases.add(Arguments.of(name, engine, true));
            });
        }
        return cases;
    }

    @ParameterizedTest(name = "{0} on {1}, at start-up: {2}")
    @MethodSource("cases")
    void aShuffledCopyChangesNothingAndAnEditedOneIsExportedExactly(String name, Engine engine, boolean atStartUp)
            throws IOException {
        Converter original = Converter.from(SharedData.resolve("real/" + name))
                .context(
                        "https://w3id.org/ro/crate/1.1/context",
                        SharedData.resolve("real/ro-crate-1.1-context.jsonld"));
        InUse used = new InUse(Loaded.of(original, engine.newDatabase(folder)), folder);
        Random random = new Random(name.hashCode());
        List<Triple> triples = exported(used);

        Converter shuffled = Converter.from(write(triples, random));
        assertThat(shuffled.update(used.db().url(), OnConflict.FAIL))
                .extracting("added", "changed", "removed", "moved")
                .containsOnly(0L);

        Path edited = write(edit(triples, random), random);
        assertThat(used.update(Converter.from(edited), OnConflict.FAIL, atStartUp)
                        .isEmpty())
                .isFalse();
        used.db().assertExports(read(edited));
        used.assertSound();
        assertThat(used.update(Converter.from(edited), OnConflict.FAIL, atStartUp)
                        .isEmpty())
                .isTrue();
    }

    /** In an order that is the same on every run, and so are the edits. */
    private List<Triple> exported(InUse used) throws IOException {
        Path file = folder.resolve("exported.nt");
        try (OutputStream out = Files.newOutputStream(file)) {
            Exporter.from(used.db().url()).to(out, Exporter.Format.N_TRIPLES);
        }
        return read(file).stream()
                .sorted(Comparator.comparing(Triple::toString))
                .toList();
    }

    /** Removes resources and triples, and gives others a second value, another kind of value, a class or a property. */
    private static List<Triple> edit(List<Triple> triples, Random random) {
        List<Triple> edited = new ArrayList<>();
        for (Triple triple : triples) {
            Triple other = triples.get(random.nextInt(triples.size()));
            switch (random.nextInt(60)) {
                case 0 -> {}
                case 1 -> edited.add(Triple.create(triple.getSubject(), triple.getPredicate(), other.getObject()));
                case 2 ->
                    Collections.addAll(
                            edited,
                            triple,
                            Triple.create(triple.getSubject(), other.getPredicate(), other.getObject()));
                default -> edited.add(triple);
            }
        }
        for (int i = 0; i < 3; i++) {
            Triple doomed = triples.get(random.nextInt(triples.size()));
            edited.removeIf(triple -> triple.getSubject().equals(doomed.getSubject()));
        }
        return edited;
    }

    private Path write(List<Triple> triples, Random random) throws IOException {
        List<String> lines =
                new ArrayList<>(triples.stream().map(NodeFmtLib::strNT).toList());
        Collections.shuffle(lines, random);
        return Files.write(folder.resolve("next.nt"), lines);
    }

    private static Graph read(Path file) {
        return RDFParser.source(file)
                .labelToNode(LabelToNode.createUseLabelAsGiven())
                .errorHandler(ErrorHandlerFactory.errorHandlerNoWarnings)
                .toGraph();
    }
}
