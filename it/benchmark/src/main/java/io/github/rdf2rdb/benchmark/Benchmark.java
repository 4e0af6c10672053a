package io.github.rdf2rdb.benchmark;

import io.github.rdf2rdb.benchmark.convert.ConversionSuites;
import io.github.rdf2rdb.benchmark.convert.DirectExport;
import io.github.rdf2rdb.benchmark.convert.UnchangedBuild;
import io.github.rdf2rdb.benchmark.dao.DaoSuites;
import io.github.rdf2rdb.benchmark.rest.RestSuites;
import io.github.rdf2rdb.benchmark.sparql.SparqlSuites;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites that the argument names, separated by commas, or {@code all}. */
public final class Benchmark {
    private Benchmark() {}

    private static Map<String, Suite> suites() {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("ntriples", ConversionSuites::nTriples);
        suites.put("turtle", ConversionSuites::turtle);
        suites.put("shuffled", ConversionSuites::shuffled);
        suites.put("ten-million", ConversionSuites::tenMillion);
        suites.put("wide", ConversionSuites::wide);
        suites.put("export", ConversionSuites::export);
        suites.put("direct-export", new DirectExport());
        suites.put("update", ConversionSuites::update);
        suites.put("unchanged", new UnchangedBuild());
        suites.put("rest", RestSuites::getById);
        suites.put("rest-load", RestSuites::mixedLoad);
        suites.put("dao", DaoSuites::besideJdbc);
        suites.put("dao-explore", DaoSuites::exploreMix);
        suites.put("sparql", SparqlSuites::exploreMix);
        suites.put("graph", SparqlSuites::patternsAndUpdates);
        return suites;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Suite> suites = suites();
        // Maven turns a bare -Dbenchmark into "true".
        boolean all = args.length == 0 || args[0].equals("all") || args[0].equals("true");
        List<String> names = all ? List.copyOf(suites.keySet()) : List.of(args[0].split(",", -1));
        if (!suites.keySet().containsAll(names)) {
            System.err.println("No such suite in " + names + "; choose all, or some of " + suites.keySet());
            System.exit(2);
        }
        Workbench bench = new Workbench();
        for (Map.Entry<String, Suite> suite : suites.entrySet()) {
            if (names.contains(suite.getKey())) {
                System.out.println("Running " + suite.getKey());
                suite.getValue().run(bench);
            }
        }
        String table = bench.results().toMarkdown();
        Files.writeString(bench.file("results.md"), table);
        System.out.println();
        System.out.println(table);
    }
}
