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
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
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

    /** Three versions in a row, so that each merge builds on what the one before it left. */
    @ParameterizedTest
    @CsvSource({"SQLITE,12", "POSTGRESQL,2"})
    void noRandomWriteOfTheApplicationIsLostUnlessAListedConflictOverwritesIt(Engine engine, int histories) {
        assertThat(IntStream.range(0, histories * ROUNDS)).allSatisfy(seed -> {
            Random random = new Random(seed * 104_729L + 1);
            List<String> first = RandomGraphs.next(random);
            InUse used = InUse.load(engine, folder, String.join("\n", first));
            Graph loaded = used.db().exported();
            for (int version = 0; version < 3; version++) {
                writeAtRandom(used, ground(used.db().exported()), random);
                Graph written = used.db().exported();
                String next = next(random, first, seed % 4 < 3);
                OnConflict onConflict = random.nextInt(3) == 0 ? OnConflict.OVERWRITE : OnConflict.KEEP;

                List<String> conflicts = update(used, next, seed, onConflict).conflicts();

                Graph source = RDFParser.fromString(next, Lang.TURTLE).toGraph();
                Graph updated = used.db().exported();
                // A row cannot be without a class that its own table has come to imply.
                boolean keepable = conflicts.stream().noneMatch(line -> line.endsWith("removed that class"));
                if (conflicts.isEmpty() || (onConflict == OnConflict.KEEP && keepable)) {
                    assertCarriedOver("the application's", loaded, written, updated);
                }
                if (conflicts.isEmpty() || onConflict == OnConflict.OVERWRITE) {
                    assertCarriedOver("the source's", loaded, source, updated);
                }
                used.assertSound();
                loaded = source;
            }
        });
    }

    private static void assertCarriedOver(String whose, Graph before, Graph after, Graph updated) {
        assertThat(ground(after).stream().filter(triple -> !before.contains(triple) && !updated.contains(triple)))
                .as("%s additions that are missing", whose)
                .isEmpty();
        assertThat(ground(before).stream().filter(triple -> !after.contains(triple) && updated.contains(triple)))
                .as("%s deletions that are undone", whose)
                .isEmpty();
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
        List<String> tables = used.db().sql("SELECT DISTINCT table_name FROM _resource ORDER BY table_name");
        if (!tables.isEmpty() && random.nextInt(3) == 0) {
            String table = tables.get(random.nextInt(tables.size()));
            used.write("INSERT INTO \"" + table + "\" (iri) VALUES ('urn:plain:" + random.nextLong() + "')");
        }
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
