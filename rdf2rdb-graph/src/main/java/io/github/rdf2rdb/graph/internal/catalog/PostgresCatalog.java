package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Asks the JDBC metadata about each table that the search path shows. A partition counts as part of its table. */
final class PostgresCatalog implements CatalogReader {
    private static final String TABLES = """
            SELECT n.nspname, c.relname, c.relkind IN ('v', 'm', 'f'), c.relhassubclass, pg_table_is_visible(c.oid),
                   c.relispopulated, has_table_privilege(c.oid, 'SELECT')
            FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
            WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition
              AND n.nspname = ANY (current_schemas(false))
            ORDER BY 2, 1""";

    private final Connection connection;

    PostgresCatalog(Connection connection) {
        this.connection = connection;
    }

    @Override
    public List<SqlTable> tables(Consumer<String> warnings) throws SQLException {
        List<SqlTable> tables = new ArrayList<>();
        Map<String, String> schemas = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(TABLES)) {
            while (row.next()) {
                String name = row.getString(2);
                String leftOut = row.getString(1) + "." + name + " is left out: ";
                if (!row.getBoolean(5)) {
                    warnings.accept(leftOut + "an earlier schema of currentSchema has a table of this name");
                } else if (!row.getBoolean(6)) {
                    warnings.accept(leftOut + "it is not filled yet; run REFRESH MATERIALIZED VIEW");
                } else if (!row.getBoolean(7)) {
                    warnings.accept(leftOut + "this user may not read it; grant SELECT on it");
                } else {
                    schemas.put(name, row.getString(1));
                    tables.add(table(row.getString(1), name, row.getBoolean(3), row.getBoolean(4)));
                }
            }
        }
        List<SqlTable> withKeys = new ArrayList<>();
        for (SqlTable table : tables) {
            withKeys.add(table.withForeignKeys(foreignKeys(table.name(), schemas)));
        }
        return withKeys;
    }

    private SqlTable table(String schema, String name, boolean view, boolean hasParts) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        LogicalTable rows = new LogicalTable.Named(name);
        Map<String, Demands> demands = demands(name);
        List<SqlColumn> columns = new ArrayList<>();
        for (SqlColumn column : columns(rows)) {
            Demands demanded = Objects.requireNonNull(demands.get(column.name()));
            columns.add(new SqlColumn(
                    column.value(),
                    column.sqlType(),
                    !demanded.notNull(),
                    demanded.defaultSql(),
                    demanded.generated()));
        }
        Map<Integer, String> primaryKey = new TreeMap<>();
        try (ResultSet row = metadata.getPrimaryKeys(null, schema, name)) {
            while (row.next()) {
                primaryKey.put(row.getInt("KEY_SEQ"), row.getString("COLUMN_NAME"));
            }
        }
        List<Column> rowId = new ArrayList<>();
        if (!view) {
            (hasParts ? List.of("tableoid", "ctid") : List.of("ctid"))
                    .forEach(id -> rowId.add(SqlTypes.postgres(id, "tid")));
        }
        List<List<String>> uniqueKeys = uniqueKeys(name);
        return new SqlTable(name, rows, view, columns, List.copyOf(primaryKey.values()), uniqueKeys, List.of(), rowId);
    }

    /** The metadata does not follow the search path. */
    @Override
    public Map<String, Demands> demands(String table) throws SQLException {
        Map<String, Demands> columns = new LinkedHashMap<>();
        try (PreparedStatement statement = connection.prepareStatement("""
                SELECT attname, attnotnull OR typnotnull, coalesce(pg_get_expr(adbin, adrelid), typdefault),
                  attidentity <> '' OR attgenerated <> '' OR pg_get_expr(adbin, adrelid) LIKE '%nextval(%'
                FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
                  LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
                WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum""")) {
            statement.setString(1, Sql.quote(table));
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    columns.put(row.getString(1), new Demands(row.getBoolean(2), row.getString(3), row.getBoolean(4)));
                }
            }
        }
        return columns;
    }

    /** The metadata would list the columns that an index merely includes, too. */
    private List<List<String>> uniqueKeys(String table) throws SQLException {
        Map<Long, List<String>> keys = new TreeMap<>();
        try (PreparedStatement statement = connection.prepareStatement("""
                SELECT i.indexrelid, a.attname
                FROM pg_index i CROSS JOIN unnest(i.indkey::int2[]) WITH ORDINALITY k (number, place)
                JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = k.number
                WHERE i.indrelid = to_regclass(?) AND i.indisunique AND i.indisvalid
                  AND i.indpred IS NULL AND i.indexprs IS NULL AND k.place <= i.indnkeyatts
                ORDER BY 1, k.place""")) {
            statement.setString(1, Sql.quote(table));
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    keys.computeIfAbsent(row.getLong(1), index -> new ArrayList<>())
                            .add(row.getString(2));
                }
            }
        }
        return List.copyOf(keys.values());
    }

    private List<SqlForeignKey> foreignKeys(String table, Map<String, String> schemas) throws SQLException {
        Map<String, SqlForeignKey> keys = new LinkedHashMap<>();
        try (ResultSet row = connection.getMetaData().getImportedKeys(null, schemas.get(table), table)) {
            while (row.next()) {
                String name = row.getString("FK_NAME");
                String schema = row.getString("PKTABLE_SCHEM");
                String bare = row.getString("PKTABLE_NAME");
                String target = schema.equals(schemas.get(bare)) ? bare : schema + "." + bare;
                SqlForeignKey key = keys.computeIfAbsent(
                        name, n -> new SqlForeignKey(new ArrayList<>(), target, new ArrayList<>()));
                key.columns().add(row.getString("FKCOLUMN_NAME"));
                key.targetColumns().add(row.getString("PKCOLUMN_NAME"));
            }
        }
        // A key to a partitioned table is repeated for each partition.
        return keys.values().stream()
                .filter(key -> schemas.containsKey(key.target())
                        || keys.values().stream()
                                .noneMatch(other ->
                                        other.columns().equals(key.columns()) && schemas.containsKey(other.target())))
                .toList();
    }

    /** A result names the base type of a domain, which the metadata of a table does not. */
    @Override
    public List<SqlColumn> columns(LogicalTable query) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT * FROM " + query.sql() + " t LIMIT 0")) {
            ResultSetMetaData result = row.getMetaData();
            for (int i = 1; i <= result.getColumnCount(); i++) {
                String type = result.getColumnTypeName(i);
                columns.add(new SqlColumn(SqlTypes.postgres(result.getColumnLabel(i), type), type, true, null, false));
            }
        }
        return columns;
    }
}
