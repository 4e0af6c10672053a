package io.github.rdf2rdb.acceptance.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSetRewindable;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The W3C's evaluation tests that use only the default graph, on the loaded database and in Jena's memory. */
class W3cSparqlTest {
    private static final String VOCABULARY = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";
    private static final Property QUERY = ResourceFactory.createProperty(VOCABULARY, "query");
    private static final Property DATA = ResourceFactory.createProperty(VOCABULARY, "data");
    private static final Property GRAPH_DATA = ResourceFactory.createProperty(VOCABULARY, "graphData");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> answersAsJenaDoesInMemory() throws IOException {
        Map<String, TreeSet<String>> queriesByData = new TreeMap<>();
        try (Stream<Path> files = Files.walk(SharedData.resolve("w3c/sparql10"))) {
            for (Path manifest :
                    files.filter(file -> file.endsWith("manifest.ttl")).toList()) {
                Model model = RDFParser.source(manifest).toModel();
                for (Resource action : model.listSubjectsWithProperty(DATA).toList()) {
                    if (!action.hasProperty(GRAPH_DATA)) {
                        queriesByData
                                .computeIfAbsent(
                                        action.getPropertyResourceValue(DATA).getURI(), data -> new TreeSet<>())
                                .add(action.getPropertyResourceValue(QUERY).getURI());
                    }
                }
            }
        }
        assertThat(queriesByData.values().stream().mapToInt(Set::size).sum()).isGreaterThan(200);
        return Stream.of(Engine.values()).flatMap(engine -> queriesByData.entrySet().stream()
                .map(entry -> DynamicTest.dynamicTest(
                        engine + " " + entry.getKey().replaceFirst(".*sparql10/", ""),
                        () -> check(engine, entry.getKey(), entry.getValue()))));
    }

    private void check(Engine engine, String data, Set<String> queries) {
        Graph memory = GraphMemFactory.createDefaultGraphSameTerm();
        RDFParser.source(data).parse(memory);
        String url = engine.newDatabase(folder);
        Converter.from(Path.of(URI.create(data))).baseIri(data).into(url);
        try (DatabaseGraph graph = DatabaseGraph.open(url)) {
            for (String file : queries) {
                for (boolean pushdown : List.of(true, false)) {
                    try (QueryExec expected = QueryExec.graph(memory)
                            .query(QueryFactory.read(file))
                            .build()) {
                        boolean same = graph.sparql()
                                .pushdown(pushdown)
                                .query(QueryFactory.read(file), actual -> same(expected, actual));
                        assertThat(same).as("%s, pushdown %s", file, pushdown).isTrue();
                    }
                }
            }
        }
    }

    private static boolean same(QueryExec expected, QueryExec actual) {
        Query query = expected.getQuery();
        if (query.isAskType()) {
            return expected.ask() == actual.ask();
        }
        if (query.isConstructType()) {
            return expected.construct().isIsomorphicWith(actual.construct());
        }
        RowSetRewindable one = expected.select().rewindable();
        RowSetRewindable other = actual.select().rewindable();
        return query.hasOrderBy()
                ? ResultsCompare.equalsByTermAndOrder(one, other)
                : ResultsCompare.equalsByTerm(one, other);
    }
}
