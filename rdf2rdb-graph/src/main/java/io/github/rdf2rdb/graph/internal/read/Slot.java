package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A term map on one row of a query.
 *
 * @param table the table that the row is from
 * @param columns the SQL expression for each column of the term map
 */
public record Slot(TermMap map, LogicalTable table, List<String> columns) {
    public static Slot of(TermMap map, LogicalTable table, String alias) {
        return new Slot(map, table, in(map.columns(), alias));
    }

    public static List<String> in(List<Column> columns, String alias) {
        List<String> expressions = new ArrayList<>(columns.size());
        columns.forEach(column -> expressions.add(column.in(alias)));
        return expressions;
    }

    /** Says that each expression equals the other in the same place. */
    public static String equal(List<String> left, List<String> right) {
        StringJoiner all = new StringJoiner(" AND ").setEmptyValue(Fragment.TRUE.sql());
        for (int i = 0; i < left.size(); i++) {
            all.add(left.get(i) + " = " + right.get(i));
        }
        return all.toString();
    }

    /** For a reference, the subject of its target, read by subqueries so that no limit on joins applies. */
    public Slot resolved(Mapping mapping) {
        if (!(map instanceof TermMap.Reference reference)) {
            return this;
        }
        TriplesMap target = mapping.triplesMap(reference.target());
        String from = " FROM " + target.table().sql() + " target WHERE "
                + equal(in(reference.targetColumns(), "target"), columns) + ")";
        List<String> subqueries = new ArrayList<>();
        target.subject().columns().forEach(column -> subqueries.add("(SELECT " + column.in("target") + from));
        return new Slot(target.subject(), target.table(), subqueries);
    }

    /** The expressions that must not be NULL for there to be a term. */
    public List<String> required() {
        return map instanceof TermMap.Value ? columns.subList(0, 1) : columns;
    }

    public Fragment isPresent() {
        return Fragment.all(required().stream()
                .map(column -> Fragment.of(column + " IS NOT NULL"))
                .toList());
    }
}
