package io.github.rdf2rdb.acceptance.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries and changes that are made up from published data, whose schemas nobody chose for these tests. */
class RealDataTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int QUERIES = 15;

    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({
        "SQLITE, wine.ttl",
        "SQLITE, wikidata-Q42.ttl",
        "SQLITE, fhir-synthea-patient.ttl",
        "POSTGRESQL, spdx-example-v2.3.spdx.rdf",
        "POSTGRESQL, dcat-belgium-best.rdf"
    })
    void readsAndWritesAsAGraphInMemoryDoes(Engine engine, String file) {
        String url = engine.newDatabase(folder);
        Converter.from(SharedData.resolve("real/" + file)).into(url);
        try (DatabaseGraph graph = DatabaseGraph.open(url).onUnknown(OnUnknown.KEEP)) {
            for (int round = 0; round < ROUNDS; round++) {
                List<Triple> triples = graph.find().toList();
                Graph memory = GraphMemFactory.createDefaultGraphSameTerm();
                GraphUtil.add(memory, triples);
                assertThat(memory.size()).isEqualTo(triples.size());
                for (int i = 0; i < QUERIES; i++) {
                    String query = query(memory, pick(triples));
                    assertThat(count(graph.sparql().select(query)))
                            .as(query)
                            .isEqualTo(count(Iter.toList(
                                    QueryExec.graph(memory).query(query).select())));
                }
                change(graph, memory, triples);
            }
        }
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static Map<Binding, Long> count(List<Binding> solutions) {
        return solutions.stream().collect(Collectors.groupingBy(BindingFactory::copy, Collectors.counting()));
    }

    /** Follows triples that are there, so that the query has answers. */
    private String query(Graph memory, Triple first) {
        StringBuilder where = new StringBuilder("?s " + text(first.getPredicate()) + " ?o . ");
        boolean onward = random.nextBoolean() && memory.contains(first.getObject(), Node.ANY, Node.ANY);
        Triple second = pick(memory.find(onward ? first.getObject() : first.getSubject(), Node.ANY, Node.ANY)
                .toList());
        boolean constant = random.nextInt(3) == 0 && !second.getObject().isBlank();
        String pattern = (onward ? "?o " : "?s ") + text(second.getPredicate()) + " "
                + (constant ? text(second.getObject()) : "?x");
        where.append(random.nextBoolean() ? pattern : "OPTIONAL { " + pattern + " }");
        if (first.getObject().isLiteral()) {
            where.append(" FILTER (?o " + pick(List.of("=", "!=", "<=", ">")) + " " + text(first.getObject()) + ")");
        }
        return "SELECT * { " + where + " }";
    }

    private static String text(Node term) {
        return NodeFmtLib.strNT(term);
    }

    /** Removes single triples and a whole subject, copies a subject, and gives subjects values of others. */
    private void change(DatabaseGraph graph, Graph memory, List<Triple> triples) {
        List<Triple> removals =
                memory.find(pick(triples).getSubject(), Node.ANY, Node.ANY).toList();
        List<Triple> additions = new ArrayList<>();
        Node copy = NodeFactory.createURI("http://example.org/" + random.nextInt());
        memory.find(pick(triples).getSubject(), Node.ANY, Node.ANY)
                .forEach(triple -> additions.add(Triple.create(copy, triple.getPredicate(), triple.getObject())));
        for (int i = 0; i < 5; i++) {
            removals.add(pick(triples));
            Triple model = pick(triples);
            Triple other =
                    pick(memory.find(Node.ANY, model.getPredicate(), Node.ANY).toList());
            additions.add(Triple.create(model.getSubject(), model.getPredicate(), other.getObject()));
        }
        Feedback feedback = graph.change(removals, additions);
        GraphUtil.delete(memory, removals);
        GraphUtil.add(memory, additions);
        feedback.items().stream()
                .filter(item -> item.kind() == FeedbackItem.Kind.DEFAULT_TRIPLE_ADDED)
                .forEach(item -> GraphUtil.add(memory, item.triples()));
        Graph actual = GraphMemFactory.createDefaultGraphSameTerm();
        GraphUtil.addInto(actual, graph);
        assertThat(actual.isIsomorphicWith(memory))
                .as("removed %s, added %s: %s", removals, additions, feedback)
                .isTrue();
    }
}
