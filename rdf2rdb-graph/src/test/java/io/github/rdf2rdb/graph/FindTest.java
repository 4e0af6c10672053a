package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FindTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void eachOfTheEightPatternsGivesWhatAGraphInMemoryGives(Engine engine) {
        try (DatabaseGraph graph = DatabaseGraph.open(Library.create(engine, folder))) {
            List<Triple> all = graph.find().toList();
            Library.assertSame(all, Library.graph(Library.TRIPLES));
            Graph memory = GraphMemFactory.createDefaultGraphSameTerm();
            all.forEach(memory::add);
            all.addAll(Library.triples(":tides :pages 320 ; :title \"Tides\" ; :price 9.5 . :rocks :pages 090 ."));
            for (Triple triple : all) {
                for (int known = 0; known < 8; known++) {
                    Triple pattern = Triple.create(
                            (known & 1) == 0 ? Node.ANY : triple.getSubject(),
                            (known & 2) == 0 ? Node.ANY : triple.getPredicate(),
                            (known & 4) == 0 ? Node.ANY : triple.getObject());
                    assertThat(graph.find(pattern).toList())
                            .as("%s", pattern)
                            .containsExactlyInAnyOrderElementsOf(
                                    memory.find(pattern).toList());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void seesARowOfPlainSqlAtOnce(Engine engine) {
        String url = Library.create(engine, folder);
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            assertThat(graph.contains(Library.node("new"), Node.ANY, Node.ANY)).isFalse();
            Library.sql(url, "INSERT INTO shelf (iri, floor) VALUES ('http://example.org/new', 3)");
            Library.assertSame(
                    graph.find(Library.node("new"), Node.ANY, Node.ANY).toList(),
                    Library.graph(":new a :Shelf ; :floor 3 ."));
        }
    }
}
