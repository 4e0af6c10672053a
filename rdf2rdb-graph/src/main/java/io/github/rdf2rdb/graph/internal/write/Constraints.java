package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the database itself demands of the columns of its tables. Thread-safe. */
public final class Constraints {
    /**
     * One column.
     *
     * @param defaultSql the expression that fills it when no value is given
     * @param generated whether it counts up by itself
     */
    record Demands(boolean notNull, @Nullable String defaultSql, boolean generated) {
        static final Demands NONE = new Demands(false, null, false);

        boolean mandatory() {
            return notNull && defaultSql == null && !generated;
        }
    }

    private final Map<LogicalTable, Map<String, Demands>> tables = new ConcurrentHashMap<>();

    Map<String, Demands> columns(MappedSession session, LogicalTable table) throws SQLException {
        Map<String, Demands> columns = tables.get(table);
        if (columns == null) {
            columns = table instanceof LogicalTable.Named named ? read(session.connection(), named.name()) : Map.of();
            tables.put(table, columns);
        }
        return columns;
    }

    private static Map<String, Demands> read(Connection connection, String table) throws SQLException {
        Map<String, Demands> columns = new LinkedHashMap<>();
        String pattern = table.replaceAll("[\\\\%_]", "\\\\$0");
        try (ResultSet row = connection.getMetaData().getColumns(null, connection.getSchema(), pattern, "%")) {
            while (row.next()) {
                String defaultSql = row.getString("COLUMN_DEF");
                boolean generated = "YES".equals(row.getString("IS_AUTOINCREMENT"));
                columns.put(
                        row.getString("COLUMN_NAME"),
                        new Demands(
                                "NO".equals(row.getString("IS_NULLABLE")),
                                generated || "NULL".equalsIgnoreCase(defaultSql) ? null : defaultSql,
                                generated));
            }
        }
        return columns;
    }
}
