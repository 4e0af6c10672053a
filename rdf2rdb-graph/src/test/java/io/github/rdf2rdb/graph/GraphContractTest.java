package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import junit.framework.TestResult;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.test.AbstractTestGraph;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Jena's own tests of what a graph must do. Their triples fit no table, so they are kept as statements. */
class GraphContractTest {
    /** These use a blank node as a property, which RDF does not allow. */
    private static final Set<String> GENERALISED_RDF = Set.of("testContainsConcrete", "testContainsNode");

    @TempDir
    Path folder;

    private final class Contract extends AbstractTestGraph {
        private final Engine engine;
        private final List<DatabaseGraph> opened = new ArrayList<>();
        private final List<String> databases;

        Contract(String name, Engine engine, List<String> databases) {
            super(name);
            this.engine = engine;
            this.databases = databases;
        }

        @Override
        public Graph getNewGraph() {
            // No test uses more than a few graphs at a time, so the databases are used in turn.
            int turn = opened.size() % 3;
            if (turn == databases.size()) {
                databases.add(Library.createEmpty(engine, folder));
            } else if (opened.size() >= 3) {
                opened.get(opened.size() - 3).close();
            }
            DatabaseGraph graph = DatabaseGraph.open(databases.get(turn)).onUnknown(OnUnknown.KEEP);
            graph.clear();
            opened.add(graph);
            return graph;
        }

        @Override
        protected void tearDown() {
            opened.forEach(DatabaseGraph::close);
        }

        void check() throws Throwable {
            TestResult result = run();
            for (var problems : List.of(result.errors(), result.failures())) {
                if (problems.hasMoreElements()) {
                    throw problems.nextElement().thrownException();
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> keepsJenasContract() {
        return Stream.of(Engine.values()).flatMap(engine -> {
            List<String> databases = new ArrayList<>();
            return Stream.of(AbstractTestGraph.class.getMethods())
                    .filter(method -> method.getName().startsWith("test") && method.getParameterCount() == 0)
                    .map(method -> method.getName())
                    .filter(name -> !GENERALISED_RDF.contains(name))
                    .sorted()
                    .map(name ->
                            DynamicTest.dynamicTest(engine + " " + name, new Contract(name, engine, databases)::check));
        });
    }
}
