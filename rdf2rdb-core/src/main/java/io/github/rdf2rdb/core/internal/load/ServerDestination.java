package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ViewDdl;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** A database that is already running. One transaction replaces rdf2rdb's tables in it and touches no others. */
final class ServerDestination implements Destination {
    private final JdbcUrl url;
    private final boolean overwrite;

    ServerDestination(JdbcUrl url, boolean overwrite) {
        this.url = url;
        this.overwrite = overwrite;
        try (Connection connection = url.connect()) {
            holdsReplaceableTables(connection);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public <T> T create(Filling<T> filling) {
        // Closing the connection rolls back whatever was not committed.
        try (Connection connection = url.connect()) {
            connection.setAutoCommit(false);
            if (holdsReplaceableTables(connection)) {
                Scripts.run(connection, drop(OwnTables.readSchema(connection), Dialect.of(connection)));
            }
            T result = filling.fill(connection);
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private boolean holdsReplaceableTables(Connection connection) throws SQLException {
        boolean holds = Dialect.of(connection).hasTable(connection, OwnTables.META);
        if (holds && !overwrite) {
            throw Destination.alreadyExists(url);
        }
        return holds;
    }

    /** Without CASCADE, so that a user's own view or foreign key stops the load and is not lost. */
    private static List<String> drop(Schema schema, Dialect dialect) {
        List<String> tables =
                new ArrayList<>(List.of(OwnTables.META, OwnTables.LOADED, OwnTables.LEXICAL, OwnTables.STATEMENT));
        new Ddl(schema, dialect).tables().forEach(table -> tables.add(table.sqlName()));
        return List.of(
                "DROP VIEW IF EXISTS "
                        + Sql.quoteAll(List.copyOf(new ViewDdl(schema).create().keySet())),
                "DROP TABLE IF EXISTS " + Sql.quoteAll(tables));
    }

    private Rdf2RdbException failure(SQLException e) {
        String advice =
                switch (String.valueOf(e.getSQLState())) {
                    case "42P07" -> ". Load into an empty schema (currentSchema in the URL), or use renames";
                    case "2BP01" -> ". Drop what depends on the old tables first, or load into another schema";
                    default -> "";
                };
        return new Rdf2RdbException("Cannot load into " + url + ": " + e.getMessage() + advice, e);
    }
}
