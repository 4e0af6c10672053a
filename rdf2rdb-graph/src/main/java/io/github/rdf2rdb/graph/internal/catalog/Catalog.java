package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The tables and views of a database.
 *
 * @param tables in the order of their names
 * @param warnings what had to be left out, and why
 */
public record Catalog(List<SqlTable> tables, List<String> warnings) {
    /** Reads the catalogue and changes nothing. On PostgreSQL it covers the schemas of the search path. */
    public static Catalog read(Connection connection) throws SQLException {
        List<String> warnings = new ArrayList<>();
        List<SqlTable> declared = CatalogReader.of(connection).tables(warnings::add);
        List<SqlTable> tables = declared.stream()
                .sorted(Comparator.comparing(SqlTable::name))
                .map(table -> table.withForeignKeys(resolve(table, declared, warnings)))
                .toList();
        return new Catalog(tables, List.copyOf(warnings));
    }

    /**
     * The result of a query, as a view with the given name.
     *
     * @throws SQLException if the database refuses the query
     */
    public static SqlTable describe(Connection connection, String name, String select) throws SQLException {
        LogicalTable rows = new LogicalTable.Derived(select);
        List<SqlColumn> columns = CatalogReader.of(connection).columns(rows);
        return new SqlTable(name, rows, true, columns, List.of(), List.of(), List.of(), List.of());
    }

    /** The table of this name, or else the only one whose name differs from it in case alone. */
    public Optional<SqlTable> find(String name) {
        return Names.find(tables, SqlTable::name, name);
    }

    public SqlTable table(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(name));
    }

    /** The table as a many-to-many relation, if it holds nothing but two references to primary keys. */
    public Optional<LinkTable> asLinkTable(SqlTable table) {
        List<SqlForeignKey> keys = table.foreignKeys();
        if (keys.size() != 2) {
            return Optional.empty();
        }
        int width = table.columns().size();
        Set<String> covered = new HashSet<>(keys.get(0).columns());
        boolean pure = keys.get(1).columns().stream().allMatch(covered::add)
                && covered.size() == width
                && (table.primaryKey().isEmpty() || table.primaryKey().size() == width)
                && keys.stream().allMatch(this::pointsAtPrimaryKey)
                && tables.stream()
                        .flatMap(other -> other.foreignKeys().stream())
                        .noneMatch(key -> key.target().equals(table.name()));
        return pure ? Optional.of(new LinkTable(table, keys.get(0), keys.get(1))) : Optional.empty();
    }

    /** Every pure link table. */
    public List<LinkTable> linkTables() {
        return tables.stream().flatMap(table -> asLinkTable(table).stream()).toList();
    }

    private boolean pointsAtPrimaryKey(SqlForeignKey key) {
        return Set.copyOf(key.targetColumns())
                .equals(Set.copyOf(table(key.target()).primaryKey()));
    }

    /** SQLite keeps a foreign key as it was typed: in any case, without target columns, or to nothing at all. */
    private static List<SqlForeignKey> resolve(SqlTable table, List<SqlTable> tables, List<String> warnings) {
        Set<SqlForeignKey> resolved = new HashSet<>();
        for (SqlForeignKey key : table.foreignKeys()) {
            SqlTable target = Names.find(tables, SqlTable::name, key.target()).orElse(null);
            List<String> columns = exactNames(table, key.columns());
            List<String> targetColumns = List.of();
            if (target != null) {
                targetColumns =
                        key.targetColumns().isEmpty() ? target.primaryKey() : exactNames(target, key.targetColumns());
            }
            if (target == null || columns.size() != key.columns().size() || targetColumns.size() != columns.size()) {
                warnings.add(table.name() + " (" + String.join(", ", key.columns())
                        + "): the foreign key points at no key of " + key.target()
                        + " that can be read, so it gives values but no references");
            } else {
                resolved.add(new SqlForeignKey(columns, target.name(), targetColumns));
            }
        }
        List<String> order = table.columnNames();
        return resolved.stream()
                .sorted(Comparator.comparing((SqlForeignKey key) ->
                                order.indexOf(key.columns().get(0)))
                        .thenComparing(key -> key.columns() + key.target() + key.targetColumns()))
                .toList();
    }

    private static List<String> exactNames(SqlTable table, List<String> names) {
        return names.stream()
                .flatMap(name -> table.find(name).stream())
                .map(SqlColumn::name)
                .toList();
    }
}
