package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.RandomGraphs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random pairs of graphs. Even seeds take the way of the update goal, and odd ones that of a start-up. */
class RandomUpdateTest {
    private static final int ROUNDS = Integer.getInteger("update.rounds", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SQLITE,40", "POSTGRESQL,4"})
    void updatingToAnotherGraphExportsExactlyThatGraphAndAgainChangesNothing(Engine engine, int pairs) {
        assertThat(IntStream.range(0, pairs * ROUNDS)).allSatisfy(seed -> {
            Random random = new Random(seed * 7919L);
            List<String> first = RandomGraphs.next(random);
            InUse used = InUse.load(engine, folder, String.join("\n", first));
            String ids = "SELECT iri, table_name, id FROM _resource";
            List<String> before = used.db().sql(ids);
            String next = next(random, first, seed % 4 < 2);

            update(used, next, seed, OnConflict.FAIL);

            used.assertHolds(next);
            for (String row : used.db().sql(ids)) {
                String resourceAndTable = row.substring(0, row.lastIndexOf('|') + 1);
                assertThat(before)
                        .filteredOn(old -> old.startsWith(resourceAndTable))
                        .isSubsetOf(row);
            }
            assertThat(update(used, next, seed, OnConflict.FAIL))
                    .isEqualTo(new UpdateResult(0, 0, 0, 0, List.of(), List.of()));
        });
    }

    @ParameterizedTest
    @CsvSource({"SQLITE,24", "POSTGRESQL,4"})
    void noRandomWriteOfTheApplicationIsLost(Engine engine, int pairs) {
        assertThat(IntStream.range(0, pairs * ROUNDS)).allSatisfy(seed -> {
            Random random = new Random(seed * 104_729L + 1);
            List<String> first = RandomGraphs.next(random);
            InUse used = InUse.load(engine, folder, String.join("\n", first));
            Graph loaded = used.db().exported();
            writeAtRandom(used, ground(loaded), random);
            Graph written = used.db().exported();

            update(used, next(random, first, seed % 4 < 2), seed, OnConflict.KEEP);

            Graph updated = used.db().exported();
            assertThat(ground(written))
                    .filteredOn(triple -> !loaded.contains(triple))
                    .allMatch(updated::contains, "stays");
            assertThat(ground(loaded))
                    .filteredOn(triple -> !written.contains(triple))
                    .noneMatch(updated::contains);
            used.assertSound();
        });
    }

    private static UpdateResult update(InUse used, String turtle, int seed, OnConflict onConflict) {
        return used.update(used.source(turtle), onConflict, seed % 2 == 1);
    }

    /** An edited copy of the graph, or one that shares only the names of its resources. */
    private static String next(Random random, List<String> first, boolean similar) {
        List<String> next = new ArrayList<>(RandomGraphs.next(random));
        if (similar) {
            next.removeIf(statement -> random.nextInt(6) > 0);
            for (String statement : first) {
                if (random.nextInt(5) > 0) {
                    next.add(statement);
                }
                if (random.nextInt(5) == 0) {
                    String other = first.get(random.nextInt(first.size()));
                    next.add(other.substring(0, other.indexOf(' ')) + statement.substring(statement.indexOf(' ')));
                }
            }
        }
        Collections.shuffle(next, random);
        return String.join("\n", next);
    }

    private static void writeAtRandom(InUse used, List<Triple> triples, Random random) {
        try (DatabaseGraph graph = DatabaseGraph.open(used.db().url())) {
            for (int i = 0; i < Math.min(8, triples.size()); i++) {
                Triple one = triples.get(random.nextInt(triples.size()));
                Triple other = triples.get(random.nextInt(triples.size()));
                try {
                    if (random.nextBoolean()) {
                        graph.delete(one);
                    }
                    if (random.nextInt(4) > 0) {
                        graph.add(
                                random.nextInt(4) == 0 ? NodeFactory.createURI("urn:new:" + i) : other.getSubject(),
                                one.getPredicate(),
                                one.getObject());
                    }
                } catch (RuntimeException refused) {
                    // The schema has no room for every random triple. What was written is read back afterwards.
                    assertThat(refused).isNotInstanceOf(NullPointerException.class);
                }
            }
        }
    }

    private static List<Triple> ground(Graph graph) {
        return graph.stream()
                .filter(Isomorphism::isGround)
                .sorted(Comparator.comparing(Triple::toString))
                .toList();
    }
}
