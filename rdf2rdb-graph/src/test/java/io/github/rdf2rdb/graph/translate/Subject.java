package io.github.rdf2rdb.graph.translate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.SqlTranslator;
import io.github.rdf2rdb.testing.Engine;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;

/** A database made by plain SQL, which answers a query itself and through the query's translation. */
final class Subject implements AutoCloseable {
    final String url;
    private final MappingOptions options;
    private final Connection connection;
    private final DatabaseGraph graph;
    private Graph copy;

    Subject(Engine engine, Path folder, MappingOptions options, String script) throws SQLException {
        this.url = engine.newDatabase(folder);
        this.options = options;
        this.connection = DriverManager.getConnection(url);
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
        this.graph = DatabaseGraph.open(url, options);
    }

    String translate(String sql) {
        return SqlTranslator.on(Exporter.from(url).mapping(options)).translate(sql);
    }

    /** Compares the rows with those on the database's graph and on a copy in memory. */
    void assertSameRows(String sql) throws SQLException {
        if (copy == null) {
            copy = GraphMemFactory.createDefaultGraphSameTerm();
            graph.find().forEach(copy::add);
        }
        assertSameRows(sql, copy, graph);
    }

    int countSameRows(String sql) throws SQLException {
        return assertSameRows(sql, graph);
    }

    private int assertSameRows(String sql, Graph... graphs) throws SQLException {
        String sparql = translate(sql);
        List<String> expected = sqlRows(sql);
        for (Graph each : graphs) {
            List<String> found = sparqlRows(each, sparql);
            if (!sql.contains("ORDER BY")) {
                Collections.sort(expected);
                Collections.sort(found);
            }
            assertThat(found)
                    .as("%s%non %s%n%s", sql, each.getClass().getSimpleName(), sparql)
                    .isEqualTo(expected);
        }
        return expected.size();
    }

    private List<String> sqlRows(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            while (row.next()) {
                List<String> cells = new ArrayList<>();
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    cells.add(
                            row.getObject(i) instanceof Boolean flag
                                    ? plain(flag.toString())
                                    : plain(row.getString(i)));
                }
                rows.add(cells.toString());
            }
        }
        return rows;
    }

    private static List<String> sparqlRows(Graph graph, String sparql) {
        List<String> rows = new ArrayList<>();
        try (QueryExec execution = QueryExec.graph(graph).query(sparql).build()) {
            RowSet found = execution.select();
            found.forEachRemaining(row -> rows.add(found.getResultVars().stream()
                    .map(name -> plain(row.contains(name) ? row.get(name).getLiteralLexicalForm() : null))
                    .toList()
                    .toString()));
        }
        return rows;
    }

    /** One spelling for the numbers, booleans and times of JDBC and of XSD. */
    private static String plain(String text) {
        if (text == null) {
            return "NULL";
        }
        if (text.matches("-?[\\d.]+([eE]-?\\d+)?")) {
            return new BigDecimal(text)
                    .round(new MathContext(10))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return switch (text) {
            case "true" -> "1";
            case "false" -> "0";
            default -> "'" + text.replaceAll("(?<=\\d)T(?=\\d)", " ") + "'";
        };
    }

    @Override
    public void close() throws SQLException {
        graph.close();
        connection.close();
    }
}
