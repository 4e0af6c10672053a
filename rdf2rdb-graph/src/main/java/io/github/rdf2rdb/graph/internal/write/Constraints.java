package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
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
     * @param generated whether it counts up by itself, or is computed from other columns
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
            columns = table instanceof LogicalTable.Named named ? read(session, named.name()) : Map.of();
            tables.put(table, columns);
        }
        return columns;
    }

    private static Map<String, Demands> read(MappedSession session, String table) throws SQLException {
        Map<String, Demands> columns = new LinkedHashMap<>();
        try (Cursor cursor = session.query(Fragment.with(session.syntax().columnsQuery(), table))) {
            while (cursor.next()) {
                ResultSet row = cursor.row();
                String defaultSql = row.getString(3);
                boolean generated = row.getBoolean(4);
                columns.put(
                        row.getString(1),
                        new Demands(
                                row.getBoolean(2),
                                generated || "NULL".equalsIgnoreCase(defaultSql) ? null : defaultSql,
                                generated));
            }
        }
        return columns;
    }
}
