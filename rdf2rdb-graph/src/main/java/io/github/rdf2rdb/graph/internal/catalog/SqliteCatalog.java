package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Asks SQLite's pragmas. Its driver guesses keys from the text of CREATE TABLE, which fails on unusual names. */
final class SqliteCatalog implements CatalogReader {
    private static final List<String> ROW_ID_NAMES = List.of("rowid", "_rowid_", "oid");
    private static final String COLLATED_REFERENCES = """
            SELECT f.[from], x.coll
            FROM pragma_foreign_key_list(?) f, pragma_index_list(f.[table]) i, pragma_index_xinfo(i.name) x
            WHERE i.[unique] AND x.key AND upper(x.coll) IN ('NOCASE', 'RTRIM')
              AND (x.name = f.[to] COLLATE NOCASE OR (f.[to] IS NULL AND i.origin = 'pk' AND x.seqno = f.seq))""";

    private final Connection connection;

    SqliteCatalog(Connection connection) {
        this.connection = connection;
    }

    @Override
    public List<SqlTable> tables(Consumer<String> warnings) throws SQLException {
        List<SqlTable> tables = new ArrayList<>();
        for (List<String> row : query("SELECT name, type, wr FROM pragma_table_list WHERE schema = 'main'"
                + " AND type <> 'shadow' AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY name")) {
            String name = row.get(0);
            try {
                query("SELECT * FROM " + Sql.quote(name) + " LIMIT 0");
            } catch (SQLException e) {
                if (row.get(1).equals("table")) {
                    throw e;
                }
                warnings.accept(name + " is left out, since SQLite cannot read it: " + e.getMessage());
                continue;
            }
            tables.add(table(name, row.get(1).equals("view"), row.get(2).equals("0")));
        }
        return tables;
    }

    private SqlTable table(String name, boolean view, boolean hasRowId) throws SQLException {
        LogicalTable rows = new LogicalTable.Named(name);
        List<String> primaryKey =
                firsts(query("SELECT name FROM pragma_table_xinfo(?) WHERE pk > 0 ORDER BY pk", name));
        List<SqlColumn> columns = new ArrayList<>();
        Map<String, Demands> demands = demands(name);
        for (List<String> row :
                query("SELECT name, type FROM pragma_table_xinfo(?) WHERE hidden <> 1 ORDER BY cid", name)) {
            Demands demanded = Objects.requireNonNull(demands.get(row.get(0)));
            columns.add(new SqlColumn(
                    value(rows, row.get(0), row.get(1), !view),
                    row.get(1),
                    !demanded.notNull() && !primaryKey.contains(row.get(0)),
                    demanded.defaultSql(),
                    demanded.generated()));
        }
        for (List<String> row : query(COLLATED_REFERENCES, name)) {
            columns.replaceAll(
                    column -> column.name().equalsIgnoreCase(row.get(0)) ? column.joinedBy(row.get(1)) : column);
        }
        List<Column> rowId = ROW_ID_NAMES.stream()
                .filter(id -> hasRowId
                        && !view
                        && Names.find(columns, SqlColumn::name, id).isEmpty())
                .limit(1)
                .map(Column::integer)
                .toList();
        return new SqlTable(name, rows, view, columns, primaryKey, uniqueKeys(name), foreignKeys(name), rowId);
    }

    /** The driver cannot list more than 500 columns. A primary key without an index is the row's id, and counts up. */
    @Override
    public Map<String, Demands> demands(String table) throws SQLException {
        Map<String, Demands> columns = new LinkedHashMap<>();
        for (List<String> row : query("""
                SELECT name, "notnull", dflt_value, hidden <> 0 OR (pk = 1 AND upper(type) = 'INTEGER'
                    AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk'))
                FROM pragma_table_xinfo(?) ORDER BY cid""", table, table)) {
            columns.put(
                    row.get(0),
                    new Demands(
                            row.get(1).equals("1"),
                            row.get(2).isEmpty() ? null : row.get(2),
                            row.get(3).equals("1")));
        }
        return columns;
    }

    private List<List<String>> uniqueKeys(String table) throws SQLException {
        List<List<String>> keys = new ArrayList<>();
        for (String index :
                firsts(query("SELECT name FROM pragma_index_list(?) WHERE \"unique\" AND NOT partial", table))) {
            List<String> columns = firsts(query("SELECT name FROM pragma_index_info(?) ORDER BY seqno", index));
            if (!columns.contains("")) {
                keys.add(columns);
            }
        }
        return keys;
    }

    private List<SqlForeignKey> foreignKeys(String table) throws SQLException {
        Map<String, SqlForeignKey> keys = new LinkedHashMap<>();
        for (List<String> row : query(
                "SELECT id, \"table\", \"from\", \"to\" FROM pragma_foreign_key_list(?) ORDER BY id, seq", table)) {
            SqlForeignKey key = keys.computeIfAbsent(
                    row.get(0), id -> new SqlForeignKey(new ArrayList<>(), row.get(1), new ArrayList<>()));
            key.columns().add(row.get(2));
            if (!row.get(3).isEmpty()) {
                key.targetColumns().add(row.get(3));
            }
        }
        return List.copyOf(keys.values());
    }

    @Override
    public List<SqlColumn> columns(LogicalTable query) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT * FROM " + query.sql() + " t LIMIT 1")) {
            ResultSetMetaData result = row.getMetaData();
            boolean any = row.next();
            for (int i = 1; any && i <= result.getColumnCount(); i++) {
                // For an expression, the driver names the type of the value in the current row.
                boolean guessed = result.getTableName(i).isEmpty() && !(row.getObject(i) instanceof Integer);
                String type = guessed ? "" : result.getColumnTypeName(i);
                columns.add(
                        new SqlColumn(value(query, result.getColumnLabel(i), type, false), type, true, null, false));
            }
        }
        return columns.isEmpty() ? untypedColumns(query) : columns;
    }

    private List<SqlColumn> untypedColumns(LogicalTable query) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement("SELECT * FROM " + query.sql() + " t")) {
            ResultSetMetaData result = statement.getMetaData();
            for (int i = 1; i <= result.getColumnCount(); i++) {
                columns.add(new SqlColumn(SqlTypes.sqlite(result.getColumnLabel(i), ""), "", true, null, false));
            }
        }
        return columns;
    }

    /** Where the declared type says too little, the values decide. */
    private Column value(LogicalTable table, String name, String type, boolean cheapToRead) throws SQLException {
        String values = " FROM (SELECT " + Sql.quote(name) + " AS v FROM " + table.sql() + ") WHERE v IS NOT NULL";
        if (type.isEmpty() && cheapToRead) {
            boolean whole =
                    firsts(query("SELECT typeof(v)" + values + " LIMIT 1")).contains("integer");
            return SqlTypes.sqlite(name, whole ? "INTEGER" : type);
        }
        Column column = SqlTypes.sqlite(name, type);
        boolean notTimes = column.format().datatype().equals(SqlTypes.TIME)
                && !query("SELECT 1" + values + " AND time(v) IS NOT v LIMIT 1").isEmpty();
        return notTimes ? SqlTypes.sqlite(name, "TEXT") : column;
    }

    private static List<String> firsts(List<List<String>> rows) {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    /** The rows as text, in which NULL is empty. */
    private List<List<String>> query(String sql, String... parameters) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    List<String> cells = new ArrayList<>();
                    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                        cells.add(Objects.requireNonNullElse(row.getString(i), ""));
                    }
                    rows.add(cells);
                }
            }
        }
        return rows;
    }
}
