package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Where a new database goes. It appears whole or not at all, and what was there stays until then. */
public interface Destination {
    /** Fills an empty database, within a transaction. */
    @FunctionalInterface
    interface Filling<T> {
        T fill(Connection connection) throws SQLException;
    }

    /** Fails at once, before any file is read, if there is a database already that may not be overwritten. */
    static Destination of(JdbcUrl url, boolean overwrite) {
        Optional<Path> file = url.file();
        return file.isPresent() ? new FileDestination(file.get(), overwrite) : new ServerDestination(url, overwrite);
    }

    static Rdf2RdbException alreadyExists(Object database) {
        return new Rdf2RdbException(database
                + ": the database exists already. Name another one, or set overwrite to replace it and all its rows");
    }

    <T> T create(Filling<T> filling);
}
