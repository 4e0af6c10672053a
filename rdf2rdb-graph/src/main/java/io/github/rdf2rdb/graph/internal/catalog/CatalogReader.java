package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the catalogue of one kind of database. */
public interface CatalogReader {
    static CatalogReader of(Connection connection) throws SQLException {
        return connection.getMetaData().getDatabaseProductName().equals("SQLite")
                ? new SqliteCatalog(connection)
                : new PostgresCatalog(connection);
    }

    /** The tables and views, with their foreign keys as they were declared. */
    List<SqlTable> tables(Consumer<String> warnings) throws SQLException;

    /** What a table demands of each column, in their order. It reads none of the rows. */
    Map<String, Demands> demands(String table) throws SQLException;

    /** The columns of a query. */
    List<SqlColumn> columns(LogicalTable query) throws SQLException;
}
