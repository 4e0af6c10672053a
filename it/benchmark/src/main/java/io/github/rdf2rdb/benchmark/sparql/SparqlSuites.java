package io.github.rdf2rdb.benchmark.sparql;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Workbench;
import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import io.github.rdf2rdb.benchmark.bsbm.SparqlAnswers;
import io.github.rdf2rdb.benchmark.bsbm.Tdb2;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;

/** The suites that measure the million triples of BSBM as a graph. */
public final class SparqlSuites {
    private static final int MIXES = 50;
    private static final int WARM_UP_ROUNDS = 10;

    /** The query that takes most of TDB2's time, and so hides how the others compare. */
    private static final int SIMILAR_PRODUCTS = 5;

    private SparqlSuites() {}

    /** Both peers parse the same text and run it through Jena's own API, each query in a transaction. */
    public static void exploreMix(Workbench bench) throws Exception {
        Dataset tdb2 = Tdb2.open(bench);
        List<ExploreMix.Call> calls = ExploreMix.draw(tdb2, bench.shared("bsbm/queries"), MIXES);
        try (DatabaseGraph graph = load(bench)) {
            Dataset database = DatasetFactory.wrap(DatasetGraphFactory.wrap(graph));
            List<ExploreMix.Call> others = calls.stream()
                    .filter(call -> call.number() != SIMILAR_PRODUCTS)
                    .toList();
            mixesPerSecond(WARM_UP_ROUNDS, database, tdb2, others);
            double[] whole = mixesPerSecond(bench.runs(), database, tdb2, calls);
            bench.results().atLeast(1.5, "BSBM explore mix through SPARQL", whole[0], "TDB2", whole[1], "mixes/s");
            double[] rest = mixesPerSecond(bench.runs(), database, tdb2, others);
            bench.results().beside("The same without query 5", rest[0], "TDB2", rest[1], "mixes/s");
        }
    }

    /** The eight triple patterns and three update sets of the OntoAccess paper. */
    public static void patternsAndUpdates(Workbench bench) throws Exception {
        DatasetGraph tdb2 = Tdb2.open(bench).asDatasetGraph();
        try (DatabaseGraph graph = load(bench)) {
            GraphOperations operations = new GraphOperations(bench, graph, tdb2);
            operations.measurePatterns();
            operations.measureUpdates();
        }
    }

    private static DatabaseGraph load(Workbench bench) throws IOException {
        String database = bench.file("graph.db").toString();
        Converter.from(bench.bsbm("nt")).overwrite(true).into(database);
        return DatabaseGraph.open(database);
    }

    private static double[] mixesPerSecond(int runs, Dataset ours, Dataset theirs, List<ExploreMix.Call> calls)
            throws Exception {
        return Medians.ofEqualPeers(runs, () -> mixesPerSecond(ours, calls), () -> mixesPerSecond(theirs, calls));
    }

    private static Medians.Outcome mixesPerSecond(Dataset data, List<ExploreMix.Call> calls) {
        long nanos = 0;
        List<Integer> answers = new ArrayList<>();
        for (ExploreMix.Call call : calls) {
            long start = System.nanoTime();
            List<List<?>> rows = SparqlAnswers.of(data, call);
            nanos += System.nanoTime() - start;
            answers.add(SparqlAnswers.comparable(call, rows).hashCode());
        }
        return new Medians.Outcome(MIXES * 1e9 / nanos, answers);
    }
}
