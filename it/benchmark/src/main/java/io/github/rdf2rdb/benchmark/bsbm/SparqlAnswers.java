package io.github.rdf2rdb.benchmark.bsbm;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.system.Txn;
import org.jspecify.annotations.Nullable;

/** Answers as rows of plain values, so that those of different programs can be compared. */
public final class SparqlAnswers {
    /** The column that each ordered query sorts by. */
    private static final Map<Integer, Integer> SORTED_BY = Map.of(1, 1, 3, 1, 4, 1, 5, 1, 8, 2, 10, 1);

    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

    private SparqlAnswers() {}

    /** Runs a call in a read transaction. A graph comes as rows of three. */
    public static List<List<?>> of(Dataset data, ExploreMix.Call call) {
        return Txn.calculateRead(data, () -> {
            Query query = QueryFactory.create(call.sparql());
            List<List<?>> rows = new ArrayList<>();
            try (QueryExec exec =
                    QueryExec.dataset(data.asDatasetGraph()).query(query).build()) {
                if (query.isSelectType()) {
                    exec.select()
                            .forEachRemaining(row -> rows.add(query.getProjectVars().stream()
                                    .map(row::get)
                                    .toList()));
                } else {
                    Graph graph = query.isDescribeType() ? exec.describe() : exec.construct();
                    graph.find()
                            .forEach(triple ->
                                    rows.add(List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())));
                }
            }
            return rows;
        });
    }

    /** Rows of RDF terms or Java values as text. They keep their order as far as the query fixes it. */
    public static List<String> comparable(ExploreMix.Call call, List<List<?>> rows) {
        Integer column = SORTED_BY.get(call.number());
        List<String> lines = new ArrayList<>();
        String lastKey = null;
        int rank = 0;
        for (List<?> row : rows) {
            String key = column == null ? "" : text(row.get(column));
            rank += key.equals(lastKey) ? 0 : 1;
            lastKey = key;
            lines.add(rank + " " + row.stream().map(SparqlAnswers::text).toList());
        }
        Collections.sort(lines);
        return lines;
    }

    private static String text(@Nullable Object value) {
        String text;
        if (value instanceof Node node && node.isLiteral()) {
            text = node.getLiteralLexicalForm()
                    + (node.getLiteralLanguage().isEmpty() ? "" : "@" + node.getLiteralLanguage());
        } else if (value instanceof LocalDateTime time) {
            text = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        } else {
            text = value instanceof Node node ? node.getURI() : String.valueOf(value);
        }
        return DECIMAL.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
