package io.github.rdf2rdb.acceptance.generated;

import static io.github.rdf2rdb.maven.testing.GeneratedCode.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.internal.generate.Generator;
import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The code for files that other people published. */
class PublishedFilesTest {
    private static final String RO_CRATE_CONTEXT = "ro-crate-1.1-context.jsonld";

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> compilesWithoutAWarningAndReadsEveryRow() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("paper", "real")) {
            try (Stream<Path> listed = Files.list(SharedData.resolve(name))) {
                listed.filter(file -> !file.endsWith(RO_CRATE_CONTEXT)).sorted().forEach(files::add);
            }
        }
        return DynamicTest.stream(files.stream(), file -> file.getFileName().toString(), file -> {
            Converter converter = Converter.from(file)
                    .context("https://w3id.org/ro/crate/1.1/context", SharedData.resolve("real/" + RO_CRATE_CONTEXT));
            try (GeneratedCode code = GeneratedCode.of(converter, "Data", folder)) {
                assertThat(Getters.allValues(code)).isNotEmpty();
            }
        });
    }

    @Test
    void theDaosForBsbmAnswerAsJenaDoes() throws IOException {
        Path file = SharedData.resolve("paper/BSBM.ttl");
        List<String> expected = new ArrayList<>();
        try (QueryExecution query = QueryExecution.model(RDFDataMgr.loadModel(file.toString()))
                .query("""
                        PREFIX bsbm: <http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/vocabulary/>
                        PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
                        SELECT ?offer { ?offer bsbm:deliveryDays ?days ; bsbm:validTo ?to
                            FILTER (?days <= 2 && ?to > "2008-07-01T00:00:00"^^xsd:dateTime) }""")
                .build()) {
            query.execSelect()
                    .forEachRemaining(
                            row -> expected.add(row.getResource("offer").getURI()));
        }
        try (GeneratedCode code = GeneratedCode.of(Converter.from(file), "Shop", folder);
                Database<?> database = code.openTemporary()) {
            assertThat(Stream.of("product", "offer", "review")
                            .map(table -> dao(database, table).count()))
                    .containsExactly(100L, 2000L, 1000L);
            assertThat(dao(database, "offer").find("deliveryDays<=2;validTo>2008-07-01T00:00:00"))
                    .extracting(Entity::getIri)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    private static Dao<?> dao(Database<?> database, String table) {
        return call(database, table);
    }

    @Test
    void twoBuildsGiveTheSameBytes() throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Path file = SharedData.resolve("paper/Pokedex.ttl");
        ApiName api = new ApiName("org.example", "Pokedex");
        Generator.write(Converter.from(file).threads(1), api, first, first);
        Generator.write(Converter.from(file).threads(4), api, second, second);
        String[] names = first.resolve("org/example").toFile().list();
        assertThat(second.resolve("org/example").toFile().list()).containsExactlyInAnyOrder(names);
        for (String name : names) {
            assertThat(second.resolve("org/example/" + name))
                    .hasSameBinaryContentAs(first.resolve("org/example/" + name));
        }
    }
}
