package io.github.rdf2rdb.benchmark.dao;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Workbench;
import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import io.github.rdf2rdb.benchmark.bsbm.SparqlAnswers;
import io.github.rdf2rdb.benchmark.bsbm.Tdb2;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.query.Dataset;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The suites that measure generated DAOs, on the million triples of BSBM. */
public final class DaoSuites {
    private static final int MIXES = 40;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int MAX_FORKS = 3;
    private static final long LARGE_TABLE = 10_000;

    private DaoSuites() {}

    public static void besideJdbc(Workbench bench) throws Exception {
        Application application = build(bench);
        Medians.requireEqual("the DAO and JDBC", sample(application, "DaoOffers"), sample(application, "JdbcOffers"));
        for (String work : List.of("findById", "page", "insertBatch")) {
            double[] times = Medians.ofEqualPeers(
                    Math.min(bench.runs(), MAX_FORKS),
                    () -> new Medians.Outcome(microseconds(application, work, "DaoOffers"), work),
                    () -> new Medians.Outcome(microseconds(application, work, "JdbcOffers"), work));
            bench.results().atMost(1.2, "DAO " + work, times[0], "hand-written JDBC", times[1], "us");
        }
    }

    /** What a store answers, on a copy of the database. The IRI of a new offer is random, and so left out. */
    private static String sample(Application application, String store) throws Exception {
        Path copy = Files.copy(application.startingCopy(), application.classes().resolve(store + ".db"));
        try (OfferStore offers = application.open(OfferStore.class, store, "jdbc:sqlite:" + copy)) {
            String inserted = offers.findById(offers.insertBatch()).toString().replaceFirst("iri=[^,]*", "");
            return List.of(offers.findById(77), offers.page(3, BigDecimal.valueOf(5000)), inserted)
                    .toString();
        } finally {
            Files.delete(copy);
        }
    }

    private static double microseconds(Application application, String work, String store) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(OfferBenchmark.class.getName() + "." + work)
                .param("store", store)
                .param("classes", application.classes().toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    public static void exploreMix(Workbench bench) throws Exception {
        Application application = build(bench);
        String url = "jdbc:sqlite:" + application.startingCopy();
        Dataset tdb2 = Tdb2.open(bench);
        List<ExploreMix.Call> calls = ExploreMix.draw(tdb2, bench.shared("bsbm/queries"), MIXES);
        try (Shopper shopper = application.open(Shopper.class, "DaoShopper", url)) {
            Medians.Trial daos = () -> mixesPerSecond(calls, shopper::answer);
            Medians.Trial sparql = () -> mixesPerSecond(calls, call -> SparqlAnswers.of(tdb2, call));
            Medians.ofEqualPeers(WARM_UP_ROUNDS, daos, sparql);
            double[] rates = Medians.ofEqualPeers(bench.runs(), daos, sparql);
            bench.results()
                    .atLeast(
                            3,
                            "BSBM explore mix through the DAOs",
                            rates[0],
                            "TDB2 through SPARQL",
                            rates[1],
                            "mixes/s");
        }

        ScanFinder scans = new ScanFinder(url);
        try (Shopper shopper = application.open(Shopper.class, "DaoShopper", scans.dataSource())) {
            calls.subList(0, calls.size() / MIXES).forEach(shopper::answer);
        }
        Map<String, Long> scanned = scans.scannedTables();
        bench.results()
                .add(
                        "Tables that the mix scans, and their rows",
                        scanned.toString(),
                        "",
                        "",
                        "none over " + LARGE_TABLE + " rows",
                        scanned.values().stream().allMatch(rows -> rows <= LARGE_TABLE));
    }

    private static Medians.Outcome mixesPerSecond(
            List<ExploreMix.Call> calls, Function<ExploreMix.Call, List<List<?>>> peer) {
        long nanos = 0;
        List<Integer> answers = new ArrayList<>();
        for (ExploreMix.Call call : calls) {
            long start = System.nanoTime();
            List<List<?>> rows = peer.apply(call);
            nanos += System.nanoTime() - start;
            answers.add(SparqlAnswers.comparable(call, rows).hashCode());
        }
        return new Medians.Outcome(MIXES * 1e9 / nanos, answers);
    }

    private static Application build(Workbench bench) throws IOException {
        Path folder = bench.file("dao");
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Path sources = Path.of(System.getProperty("benchmark.project", "."), "it/benchmark/src/main/consumer");
        return Application.build(bench.bsbm("nt"), sources, folder);
    }
}
