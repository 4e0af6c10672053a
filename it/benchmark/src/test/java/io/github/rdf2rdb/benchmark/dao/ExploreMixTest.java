package io.github.rdf2rdb.benchmark.dao;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import io.github.rdf2rdb.benchmark.bsbm.SparqlAnswers;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.update.UpdateAction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The DAO code that the benchmark times, checked on the small BSBM file. */
class ExploreMixTest {
    @TempDir
    static Path folder;

    private static Path published;
    private static Application application;

    @BeforeAll
    static void generate() throws IOException {
        published = SharedData.resolve("paper/BSBM.ttl");
        application = Application.build(published, Path.of("src/main/consumer"), folder);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theDaosAnswerAllTwelveQueriesAsJenaDoes(Engine engine) throws Exception {
        Set<Integer> answered = new TreeSet<>();
        compareAnswers(published, engine, answered);
        compareAnswers(variant("US"), engine, answered);
        compareAnswers(variant("DE"), engine, answered);
        assertThat(answered).as("the queries that had rows at least once").hasSize(12);
    }

    /** The file is too small for some queries: its one vendor is British, and few of its products are alike. */
    private static Path variant(String country) throws IOException {
        Model model = RDFParser.fromString(
                        Files.readString(published).replace("countries#GB", "countries#" + country), Lang.TURTLE)
                .toModel();
        UpdateAction.parseExecute("PREFIX bsbm: <" + ExploreMix.BSBM + ">" + """
        INSERT { ?product a ?type ; bsbm:productFeature ?feature } WHERE {
          { SELECT ?type ?feature { ?type a bsbm:ProductType . ?feature a bsbm:ProductFeature } LIMIT 1 }
          ?product a bsbm:Product
        }""", model);
        return Files.writeString(
                folder.resolve(country + ".nt"),
                RDFWriter.source(model).lang(Lang.NTRIPLES).asString());
    }

    private static void compareAnswers(Path file, Engine engine, Set<Integer> answered) throws Exception {
        String url = engine.newDatabase(folder);
        Converter.from(file).into(url);
        Dataset jena = RDFDataMgr.loadDataset(file.toString());
        try (Shopper shopper = application.open(Shopper.class, "DaoShopper", url)) {
            for (ExploreMix.Call call : ExploreMix.draw(jena, SharedData.resolve("bsbm/queries"), 5)) {
                List<String> expected = SparqlAnswers.comparable(call, SparqlAnswers.of(jena, call));
                assertThat(SparqlAnswers.comparable(call, shopper.answer(call)))
                        .as(call.sparql())
                        .isEqualTo(expected);
                if (!expected.isEmpty()) {
                    answered.add(call.number());
                }
            }
        }
    }
}
