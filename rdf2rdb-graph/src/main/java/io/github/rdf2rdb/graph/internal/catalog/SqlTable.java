package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A table, a view or the result of a query.
 *
 * @param primaryKey empty if there is none
 * @param uniqueKeys the other unique constraints and unique indexes that cover every row
 * @param foreignKeys in the order of their first columns
 * @param rowId hidden columns that tell its rows apart; a view has none
 */
public record SqlTable(
        String name,
        LogicalTable rows,
        boolean view,
        List<SqlColumn> columns,
        List<String> primaryKey,
        List<List<String>> uniqueKeys,
        List<SqlForeignKey> foreignKeys,
        List<Column> rowId) {

    /** The column of this name, or else the only one whose name differs from it in case alone. */
    public Optional<SqlColumn> find(String column) {
        return Names.find(columns, SqlColumn::name, column);
    }

    public SqlColumn column(String column) {
        return find(column).orElseThrow(() -> new IllegalArgumentException(name + "." + column));
    }

    public List<String> columnNames() {
        return columns.stream().map(SqlColumn::name).toList();
    }

    /** Columns as they are read for terms. */
    public List<Column> values(List<String> names) {
        return names.stream().map(column -> column(column).value()).toList();
    }

    /** Columns as they are compared in a join. */
    public List<Column> joined(List<String> names) {
        return names.stream().map(column -> column(column).joined()).toList();
    }

    /** Whether no two rows have the same values in these columns, NULLs aside. */
    public boolean isUnique(Collection<String> names) {
        return (!primaryKey.isEmpty() && names.containsAll(primaryKey))
                || uniqueKeys.stream().anyMatch(names::containsAll);
    }

    SqlTable withForeignKeys(List<SqlForeignKey> keys) {
        List<List<String>> others = uniqueKeys.stream()
                .filter(key -> !Set.copyOf(key).equals(Set.copyOf(primaryKey)))
                .distinct()
                .sorted(Comparator.comparing(Object::toString))
                .toList();
        return new SqlTable(name, rows, view, columns, primaryKey, others, keys, rowId);
    }
}
