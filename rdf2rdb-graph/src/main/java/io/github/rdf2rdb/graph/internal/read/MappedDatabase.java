package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Transaction;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A database and its mapping. Thread-safe; a transaction belongs to the thread that began it. */
public final class MappedDatabase implements AutoCloseable {
    /** Something done in a session. */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object> {
        T run(MappedSession session) throws SQLException;
    }

    private final Connections connections;
    private final Mapping mapping;
    private final Map<Session, Census.Memory> memories = Collections.synchronizedMap(new WeakHashMap<>());

    public MappedDatabase(Connections connections, Mapping mapping) {
        this.connections = connections;
        this.mapping = mapping;
    }

    /** Reads the stored schema of a database that rdf2rdb made. Closes the connections if that fails. */
    public static MappedDatabase stored(Connections connections) {
        try {
            Schema schema = connections.read(session -> OwnTables.readSchema(session.connection()));
            return new MappedDatabase(connections, SchemaMapping.of(schema));
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    public Connections connections() {
        return connections;
    }

    public Mapping mapping() {
        return mapping;
    }

    /** Begins a transaction of this thread, or a part of the one that it is in. */
    public MappedSession begin(boolean write) {
        return start(connections.begin(write), write);
    }

    /** Begins a read that may outlive the call; outside a transaction it has a connection to itself. */
    public MappedSession beginCursor() {
        return start(connections.beginCursor(), false);
    }

    private MappedSession start(Transaction transaction, boolean write) {
        Census.Memory known = memories.computeIfAbsent(transaction.session(), session -> new Census.Memory());
        MappedSession session = new MappedSession(this, transaction, known, write);
        try {
            String turn = session.syntax().writerTurnQuery();
            if (write && turn != null) {
                session.query(Fragment.of(turn)).close();
            }
            session.census().refresh();
            return session;
        } catch (SQLException | RuntimeException e) {
            session.close();
            throw e instanceof SQLException failure ? connections.explain(failure) : (RuntimeException) e;
        }
    }

    /** Runs work on one state of the database. */
    public <T extends @Nullable Object> T read(Work<T> work) {
        return run(false, work);
    }

    /** Runs work atomically. */
    public <T extends @Nullable Object> T write(Work<T> work) {
        return run(true, work);
    }

    private <T extends @Nullable Object> T run(boolean write, Work<T> work) {
        try (MappedSession session = begin(write)) {
            T result = work.run(session);
            session.commit();
            return result;
        } catch (SQLException e) {
            throw connections.explain(e);
        }
    }

    @Override
    public void close() {
        connections.close();
    }
}
