package io.github.rdf2rdb.benchmark.sparql;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Workbench;
import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import io.github.rdf2rdb.graph.DatabaseGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.vocabulary.RDF;

/** Finds, additions and removals through Jena's Graph API. These figures have no target. */
final class GraphOperations {
    private static final int FIRST_TRIPLES = 50;
    private static final int SUBJECTS = 500;
    private static final int WRITES = 10;
    private static final int WARM_UP_ROUNDS = 8;
    private static final String PREFIXES =
            "PREFIX : <http://example.org/> PREFIX bsbm: <" + ExploreMix.BSBM + "> " + """
            PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
            PREFIX dc: <http://purl.org/dc/elements/1.1/>
            """;
    private static final String VENDOR =
            ":vendor a bsbm:Vendor ; rdfs:label 'Harbour Supplies' ; rdfs:comment 'New' . ";
    private static final String OFFER = """
            :offer a bsbm:Offer ; bsbm:product <%s> ; bsbm:deliveryDays 3 ; bsbm:price '9.99'^^bsbm:USD ;
                bsbm:validFrom '2008-01-01T00:00:00'^^xsd:dateTime ; bsbm:validTo '2008-12-31T00:00:00'^^xsd:dateTime ;
                bsbm:offerWebpage :page ; dc:date '2008-01-01'^^xsd:date .
            """;

    private final Workbench bench;
    private final DatabaseGraph graph;
    private final DatasetGraph tdb2;
    private final List<Triple> samples;

    GraphOperations(Workbench bench, DatabaseGraph graph, DatasetGraph tdb2) {
        this.bench = bench;
        this.graph = graph;
        this.tdb2 = tdb2;
        List<Triple> offered = graph.find(Node.ANY, NodeFactory.createURI(ExploreMix.BSBM + "product"), Node.ANY)
                .toList();
        Collections.shuffle(offered, new Random(2011));
        samples = offered.subList(0, SUBJECTS);
    }

    /** As in the paper, a find ends after fifty triples. Which fifty is up to the store, so then only counts compare. */
    void measurePatterns() throws Exception {
        for (String shape : List.of("spo", "sp?", "s?o", "s??", "?po", "?p?", "??o", "???")) {
            Function<Graph, Function<Triple, Object>> find = store -> sample -> {
                ExtendedIterator<Triple> found = store.find(
                        shape.contains("s") ? sample.getSubject() : Node.ANY,
                        shape.contains("p") ? sample.getPredicate() : Node.ANY,
                        shape.contains("o") ? sample.getObject() : Node.ANY);
                Set<Triple> first = new HashSet<>();
                while (first.size() < FIRST_TRIPLES && found.hasNext()) {
                    first.add(found.next());
                }
                found.close();
                return first.size() < FIRST_TRIPLES ? first : FIRST_TRIPLES;
            };
            Function<Triple, Object> inTdb2 = find.apply(tdb2.getDefaultGraph());
            compare(
                    "Find (" + shape + ")",
                    () -> timeEach(find.apply(graph)),
                    () -> timeEach(sample -> Txn.calculateRead(tdb2, () -> inTdb2.apply(sample))));
        }
    }

    private Medians.Outcome timeEach(Function<Triple, Object> work) {
        long start = System.nanoTime();
        List<Object> answers = samples.stream().map(work).toList();
        return new Medians.Outcome((System.nanoTime() - start) / 1e3 / samples.size(), answers);
    }

    void measureUpdates() throws Exception {
        Triple sample = samples.get(0);
        String offer = OFFER.formatted(sample.getObject().getURI());
        Node feature = graph.find(Node.ANY, RDF.Nodes.type, NodeFactory.createURI(ExploreMix.BSBM + "ProductFeature"))
                .filterDrop(typed -> graph.contains(sample.getObject(), Node.ANY, typed.getSubject()))
                .toList()
                .get(0)
                .getSubject();
        measureUpdate("A, 1 triple", "<" + sample.getObject() + "> bsbm:productFeature <" + feature + "> .");
        measureUpdate("B, 8 triples of one table", offer);
        measureUpdate(
                "C, 13 triples of two tables", offer + VENDOR + ":offer bsbm:vendor :vendor ; dc:publisher :vendor .");
    }

    private void measureUpdate(String name, String turtle) throws Exception {
        List<Triple> triples = RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE)
                .toGraph()
                .find()
                .toList();
        Graph store = tdb2.getDefaultGraph();
        for (boolean adding : List.of(true, false)) {
            compare(
                    (adding ? "Add set " : "Remove set ") + name,
                    () -> timeWrites(
                            adding,
                            () -> graph.change(List.of(), triples),
                            () -> graph.change(triples, List.of()),
                            () -> triples.stream().filter(graph::contains).count()),
                    () -> timeWrites(
                            adding,
                            () -> Txn.executeWrite(tdb2, () -> triples.forEach(store::add)),
                            () -> Txn.executeWrite(tdb2, () -> triples.forEach(store::delete)),
                            () -> Txn.calculateRead(tdb2, () -> triples.stream()
                                    .filter(store::contains)
                                    .count())));
        }
    }

    /** Each write is committed, and the store ends as it began. */
    private static Medians.Outcome timeWrites(boolean adding, Runnable add, Runnable remove, Supplier<Long> present) {
        long nanos = 0;
        List<Long> counts = new ArrayList<>();
        for (int i = 0; i < 2 * WRITES; i++) {
            boolean adds = i % 2 == 0;
            long start = System.nanoTime();
            (adds ? add : remove).run();
            nanos += adds == adding ? System.nanoTime() - start : 0;
            counts.add(present.get());
        }
        return new Medians.Outcome(nanos / 1e3 / WRITES, counts);
    }

    private void compare(String work, Medians.Trial ours, Medians.Trial theirs) throws Exception {
        Medians.ofEqualPeers(WARM_UP_ROUNDS, ours, theirs);
        double[] times = Medians.ofEqualPeers(bench.runs(), ours, theirs);
        bench.results().beside(work, times[0], "TDB2", times[1], "us");
    }
}
