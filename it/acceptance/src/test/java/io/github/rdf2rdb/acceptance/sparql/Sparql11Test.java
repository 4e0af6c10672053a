package io.github.rdf2rdb.acceptance.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.UpdateExec;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each feature of SPARQL 1.1 on each kind of column, with Jena in memory as the oracle. */
class Sparql11Test {
    /** How often each line is filled in. Raise it with -Drounds after a change to the planner. */
    private static final int ROUNDS = Integer.getInteger("rounds", 2);

    private static final String PREFIXES = """
            BASE <http://example.org/> PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
            PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
            """;
    private static final List<String> SUBJECTS = List.of(":a", ":b", ":c", ":d", ":e", ":f", "_:g", ":h");
    private static final List<Property> PROPERTIES = lines("values.txt").stream()
            .map(line -> List.of(line.split(" \\| ")))
            .map(cells -> new Property(":" + cells.get(0), cells.subList(1, cells.size())))
            .toList();

    private record Property(String name, List<String> values) {}

    /** How the values are laid out, which decides how they are stored. */
    enum Layout {
        COLUMNS,
        LINK_TABLES,
        TWO_TABLES
    }

    @TempDir
    Path folder;

    private final Random random = new Random(11);
    private final SoftAssertions softly = new SoftAssertions();

    @ParameterizedTest
    @CsvSource({"SQLITE, COLUMNS", "SQLITE, LINK_TABLES", "SQLITE, TWO_TABLES", "POSTGRESQL, COLUMNS"})
    void queriesGiveJenasAnswers(Engine engine, Layout layout) throws IOException {
        try (DatabaseGraph graph = load(engine, layout)) {
            Graph memory = copy(graph);
            for (String template : lines("queries.txt")) {
                for (int round = 0; round < ROUNDS; round++) {
                    String text = fill(template);
                    Query query = QueryFactory.create(PREFIXES + text);
                    // Jena's rewrite of "||" as a union gives a solution twice if both sides hold.
                    try (QueryExec oracle = QueryExec.graph(memory)
                            .query(query)
                            .set(ARQ.optFilterDisjunction, false)
                            .set(ARQ.optFilterExpandOneOf, false)
                            .build()) {
                        List<String> expected = answer(oracle);
                        for (boolean pushdown : List.of(true, false)) {
                            List<String> actual =
                                    graph.sparql().pushdown(pushdown).query(query, Sparql11Test::answer);
                            softly.assertThat(actual)
                                    .as("%s, pushdown %s", text, pushdown)
                                    .isEqualTo(expected);
                        }
                    }
                }
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource({"SQLITE, COLUMNS", "SQLITE, LINK_TABLES", "POSTGRESQL, TWO_TABLES"})
    void updatesLeaveJenasGraph(Engine engine, Layout layout) throws IOException {
        for (int round = 0; round < ROUNDS; round += 4) {
            try (DatabaseGraph graph = load(engine, layout).onUnknown(OnUnknown.KEEP)) {
                for (String template : lines("updates.txt")) {
                    String text = fill(template);
                    Graph expected = copy(graph);
                    UpdateExec.dataset(DatasetGraphFactory.create(expected))
                            .update(PREFIXES + text)
                            .execute();
                    Feedback feedback =
                            graph.sparql().pushdown(random.nextBoolean()).update(PREFIXES + text);
                    Graph actual = copy(graph);
                    feedback.items().stream()
                            .filter(item -> item.kind() == FeedbackItem.Kind.DEFAULT_TRIPLE_ADDED)
                            .forEach(item -> GraphUtil.delete(actual, item.triples()));
                    softly.assertThat(actual.isIsomorphicWith(expected))
                            .as("%s", text)
                            .isTrue();
                }
            }
        }
        softly.assertAll();
    }

    private DatabaseGraph load(Engine engine, Layout layout) throws IOException {
        StringBuilder turtle = new StringBuilder(PREFIXES);
        for (int row = 0; row < SUBJECTS.size(); row++) {
            boolean other = layout == Layout.TWO_TABLES && row % 2 == 1;
            turtle.append(SUBJECTS.get(row)).append(other ? " a :Other" : " a :Thing");
            turtle.append(row == 0 ? ", :First" : "");
            for (Property property : PROPERTIES) {
                int end = Math.min(
                        row + (layout == Layout.LINK_TABLES ? 2 : 1),
                        property.values().size());
                for (int value = row; value < end; value++) {
                    turtle.append(
                            " ; " + property.name() + " " + property.values().get(value));
                }
            }
            turtle.append(" .\n");
        }
        Path file = Files.writeString(folder.resolve("data.ttl"), turtle);
        String url = engine.newDatabase(folder);
        Converter.from(file).log(line -> {}).into(url);
        DatabaseGraph graph = DatabaseGraph.open(url);
        assertThat(copy(graph).isIsomorphicWith(RDFParser.source(file).toGraph()))
                .isTrue();
        return graph;
    }

    /** The second property is mostly a neighbour of the first, and so of a kind that compares with it. */
    private String fill(String template) {
        int place = random.nextInt(PROPERTIES.size());
        int distance = random.nextInt(4) == 0 ? random.nextInt(PROPERTIES.size()) : random.nextInt(9) - 4;
        Property first = PROPERTIES.get(place);
        Property second = PROPERTIES.get(Math.floorMod(place + distance, PROPERTIES.size()));
        return template.replace("$OP", pick(List.of("=", "!=", "<", "<=", ">", ">=")))
                .replace("$P", first.name())
                .replace("$Q", second.name())
                .replace("$C", constant(random.nextInt(4) == 0 ? second : first))
                .replace("$D", constant(second));
    }

    private String constant(Property property) {
        String value = pick(property.values());
        return value.startsWith("(") || value.startsWith("[") ? "rdf:nil" : value;
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static List<String> answer(QueryExec execution) {
        Query query = execution.getQuery();
        if (query.isAskType()) {
            return List.of(Boolean.toString(execution.ask()));
        }
        if (!query.isSelectType()) {
            return (query.isDescribeType() ? execution.describe() : execution.construct())
                    .stream()
                            .map(triple -> unlabelled(triple.getSubject()) + " " + triple.getPredicate() + " "
                                    + triple.getObject())
                            .sorted()
                            .toList();
        }
        RowSet solutions = execution.select();
        List<String> rows = new ArrayList<>();
        solutions.forEachRemaining(solution -> rows.add(solutions.getResultVars().stream()
                .map(variable -> String.valueOf(solution.get(variable)))
                .collect(Collectors.joining(" | "))));
        if (!query.hasOrderBy()) {
            Collections.sort(rows);
        }
        return rows;
    }

    private static String unlabelled(Node subject) {
        return subject.isBlank() ? "[]" : subject.toString();
    }

    private static Graph copy(Graph graph) {
        Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
        GraphUtil.addInto(copy, graph);
        return copy;
    }

    private static List<String> lines(String resource) {
        try (InputStream in = Sparql11Test.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
