package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.UpdateExec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Jena in memory is the oracle for seeded, random updates and queries. */
class RandomRequestsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 6);
    private static final int STEPS = 40;
    private static final int QUERIES_PER_STEP = 6;

    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Stream.of(Engine.values())
                .flatMap(engine -> IntStream.range(0, engine == Engine.SQLITE ? SEEDS : SEEDS / 2)
                        .mapToObj(seed -> Arguments.of(engine, seed)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theDatabaseAnswersAndChangesAsAGraphInMemoryDoes(Engine engine, int seed) {
        RandomRequests requests = new RandomRequests(seed, seed % 3 * 8);
        String url = seed % 2 == 0 ? Library.createEmpty(engine, folder) : Library.create(engine, folder);
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            for (int step = 0; step < STEPS; step++) {
                boolean keep = seed % 3 != 0 && requests.chance(seed % 3 * 35);
                Sparql sparql = graph.sparql().onUnknown(keep ? OnUnknown.KEEP : OnUnknown.ABORT);
                checkUpdate(graph, sparql.pushdown(step % 2 == 0), requests.update(), keep);
                Graph memory = copy(graph);
                for (int i = 0; i < QUERIES_PER_STEP; i++) {
                    checkQuery(graph, memory, requests.query());
                }
            }
        }
    }

    private static Graph copy(Graph graph) {
        Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
        GraphUtil.addInto(copy, graph);
        return copy;
    }

    private static void checkUpdate(DatabaseGraph graph, Sparql sparql, String update, boolean keep) {
        Graph expected = copy(graph);
        Set<Triple> before = expected.find().toSet();
        try {
            Feedback feedback = sparql.update(Library.PREFIXES + update);
            UpdateExec.dataset(expected).update(Library.PREFIXES + update).execute();
            List<Triple> actual = graph.find().toList();
            for (FeedbackItem item : feedback.items()) {
                if (item.kind() == FeedbackItem.Kind.DEFAULT_TRIPLE_ADDED) {
                    assertThat(actual.removeAll(item.triples())).isTrue();
                }
            }
            Library.assertSame(actual, expected);
        } catch (WriteRejectedException e) {
            assertThat(keep).as("%s\n%s", update, e.getMessage()).isFalse();
            assertThat(graph.find().toSet()).as(update).isEqualTo(before);
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(update + "\n" + e.getMessage(), e);
        }
    }

    private static void checkQuery(DatabaseGraph graph, Graph memory, String text) {
        Query query = QueryFactory.create(Library.PREFIXES + text);
        List<String> expected;
        // Jena's rewrite of "||" as a union gives a solution twice if both sides hold.
        try (QueryExec execution = QueryExec.graph(memory)
                .query(query)
                .set(ARQ.optFilterDisjunction, false)
                .set(ARQ.optFilterExpandOneOf, false)
                .build()) {
            expected = rows(execution);
        } catch (NullPointerException e) {
            // Jena cannot close a join that it has not started. There is no oracle then, but the query has to run.
            expected = graph.sparql().pushdown(false).query(query, RandomRequestsTest::rows);
        }
        for (boolean pushdown : List.of(true, false)) {
            List<String> sql = new ArrayList<>();
            try {
                assertThat(graph.sparql().pushdown(pushdown).onSql(sql::add).query(query, RandomRequestsTest::rows))
                        .isEqualTo(expected);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        text + "\npushdown " + pushdown + sql.stream().limit(3).toList() + e.getMessage(), e);
            }
        }
    }

    private static List<String> rows(QueryExec execution) {
        RowSet solutions = execution.select();
        List<String> rows = new ArrayList<>();
        solutions.forEachRemaining(solution -> rows.add(solutions.getResultVars().stream()
                .map(variable -> String.valueOf(solution.get(variable)))
                .collect(Collectors.joining(" | "))));
        if (!execution.getQuery().hasOrderBy()) {
            Collections.sort(rows);
        }
        return rows;
    }
}
