package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.catalog.CatalogReader;
import io.github.rdf2rdb.graph.internal.catalog.Demands;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the database itself demands of the columns of its tables. Thread-safe. */
public final class Constraints {
    private final Map<LogicalTable, Map<String, Demands>> tables = new ConcurrentHashMap<>();

    Map<String, Demands> columns(MappedSession session, LogicalTable table) throws SQLException {
        Map<String, Demands> columns = tables.get(table);
        if (columns == null) {
            columns = table instanceof LogicalTable.Named named
                    ? CatalogReader.of(session.connection()).demands(named.name())
                    : Map.of();
            tables.put(table, columns);
        }
        return columns;
    }
}
