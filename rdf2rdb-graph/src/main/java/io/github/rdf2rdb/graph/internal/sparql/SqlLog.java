package io.github.rdf2rdb.graph.internal.sparql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects the SQL of a request for people to read: each statement once, however often it ran. */
public final class SqlLog implements Consumer<String> {
    private static final String VALUES = " -- ";

    private final Map<String, String> firstValues = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    @Override
    public void accept(String sql) {
        int end = sql.indexOf(VALUES);
        String statement = end < 0 ? sql : sql.substring(0, end);
        firstValues.putIfAbsent(statement, sql.substring(statement.length()));
        counts.merge(statement, 1, Integer::sum);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        firstValues.forEach((statement, values) -> {
            int count = counts.getOrDefault(statement, 1);
            lines.add(statement + ";" + values + (count > 1 ? VALUES + "ran " + count + " times" : ""));
        });
        return lines.isEmpty() ? List.of("-- No table can match, so no SQL was run") : lines;
    }
}
