package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.SchemaFit;
import io.github.rdf2rdb.runtime.internal.entity.Store;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An open database, and the base of the generated class that hands out its DAOs. Open it once, share it among threads,
 * and close it at the end.
 *
 * @param <D> the generated class
 */
public abstract class Database<D extends Database<D>> implements AutoCloseable {
    /** Something done with plain JDBC. */
    @FunctionalInterface
    public interface ConnectionWork<T extends @Nullable Object> {
        /** Does the work. What it throws reaches the caller as the cause of a {@link Rdf2RdbException}. */
        T run(Connection connection) throws SQLException;
    }

    final Store store;
    private final @Nullable Path temporaryFolder;

    /** Fails with a {@link SchemaMismatchException} if the database does not fit the generated code. */
    protected Database(Bundle bundle, Location location) {
        Schema expected = bundle.schema();
        boolean temporary = location.file == null && location.jdbcUrl == null && location.dataSource == null;
        Path folder = temporary ? createTemporaryFolder() : null;
        temporaryFolder = folder;
        Connections connections = null;
        try {
            connections = connect(bundle, folder == null ? location : Location.of(folder.resolve("temporary.db")));
            store = new Store(connections, connections.read(session -> SchemaFit.check(expected, session)));
        } catch (RuntimeException e) {
            if (connections != null) {
                connections.close();
            }
            delete(folder);
            throw e;
        }
    }

    static Connections connect(Bundle bundle, Location location) {
        if (location.dataSource != null) {
            return Connections.join(location.dataSource);
        }
        if (location.jdbcUrl != null) {
            return Connections.open(JdbcUrl.of(location.jdbcUrl));
        }
        Path file = Objects.requireNonNull(location.file);
        bundle.copyIfAbsent(file);
        return Connections.open(JdbcUrl.of(file));
    }

    /**
     * Runs work in a transaction, which commits when the work returns and rolls back when it throws. Inside another
     * transaction, only its own changes are rolled back. Whatever this thread does with the database is part of it.
     */
    public final void inTransaction(Consumer<? super D> work) {
        fromTransaction(database -> {
            work.accept(database);
            return database;
        });
    }

    /** The same as {@link #inTransaction}, for work that has a result. */
    @SuppressWarnings("unchecked") // Each subclass names itself as D.
    public final <T extends @Nullable Object> T fromTransaction(Function<? super D, T> work) {
        return store.<T>write(session -> work.apply((D) this));
    }

    /** Lends a connection: that of the thread's transaction if there is one. Do not close, commit or keep it. */
    public final <T extends @Nullable Object> T withConnection(ConnectionWork<T> work) {
        return store.connections().<T>read(session -> work.run(session.connection()));
    }

    /** Everything that refers to a resource, whether or not the resource has a row. */
    public final List<Referrer> referrersOf(String iri) {
        return store.referrers(iri, Integer.MAX_VALUE);
    }

    /** Closes the connections, but never a {@code DataSource}. A temporary database is deleted. */
    @Override
    public final void close() {
        try {
            store.connections().close();
        } finally {
            delete(temporaryFolder);
        }
    }

    static Path createTemporaryFolder() {
        try {
            return Files.createTempDirectory("rdf2rdb");
        } catch (IOException e) {
            throw new Rdf2RdbException("Cannot create a temporary folder: " + e + ". Check java.io.tmpdir", e);
        }
    }

    static void delete(@Nullable Path folder) {
        if (folder == null || !Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        } catch (IOException e) {
            throw new Rdf2RdbException("Cannot delete the temporary database in " + folder + ": " + e, e);
        }
    }
}
