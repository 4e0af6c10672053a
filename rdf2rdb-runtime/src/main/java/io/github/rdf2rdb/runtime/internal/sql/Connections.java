package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.TimeLimitException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Lends connections to one database, and scopes transactions. It is thread-safe. A transaction belongs to the thread
 * that began it: whatever that thread does here until it ends is part of it.
 */
public final class Connections implements AutoCloseable {
    private static final String SPRING_PROXY = "org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy";
    private static final int MAX_IDLE = 32;

    /** Something done with a connection. */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object> {
        T run(Session session) throws SQLException;
    }

    private interface Connector {
        Connection connect() throws SQLException;
    }

    /** The last part of the path or URL, as a server may pass a message on. */
    private final String name;

    private final Connector connector;
    private final boolean pooled;
    private final Dialect dialect;
    private final SessionControl control;
    private final Semaphore capacity;
    private final Semaphore writeLock = new Semaphore(1, true);
    private final Deque<Session> idle = new ConcurrentLinkedDeque<>();

    // One per database on purpose: a thread may be in a transaction on each of several.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Transaction> current = new ThreadLocal<>();

    private volatile boolean closed;

    private Connections(String place, Connector connector, boolean pooled, boolean concurrentReads) {
        name = place.replaceFirst(".*[/\\\\]", "");
        this.connector = connector;
        this.pooled = pooled;
        try (Connection first = connector.connect()) {
            dialect = Dialect.of(first);
            control = dialect instanceof SqliteDialect ? new SqliteSessionControl() : new PostgresSessionControl();
            // Asking comes first, so that a file which is no database always fails here.
            if (dialect.hasTable(first, OwnTables.META) && concurrentReads) {
                control.allowConcurrentReads(first);
            }
        } catch (SQLException e) {
            if (new SqliteSessionControl().state(e).equals(Failures.DAMAGED)) {
                throw Failures.explain(place, Failures.DAMAGED, e);
            }
            String reason = String.valueOf(e.getMessage());
            throw new DatabaseException(reason.contains(place) ? reason : "Cannot open " + place + ": " + reason, e);
        }
        capacity = new Semaphore(pooled ? control.maxConnections() : Integer.MAX_VALUE, true);
    }

    /** Pools connections to a database that rdf2rdb made. SQLite is put in WAL mode. */
    public static Connections open(JdbcUrl url) {
        return new Connections(url.toString(), url::connect, true, true);
    }

    /** Pools connections to any database, and changes nothing in it by itself, not even the journal mode. */
    public static Connections openUnchanged(JdbcUrl url) {
        return new Connections(url.toString(), url::connect, true, false);
    }

    /**
     * Borrows a connection for each piece of work. One that arrives with auto-commit off is in the caller's
     * transaction, which is joined and never ended here.
     */
    public static Connections join(DataSource dataSource) {
        return new Connections("the DataSource", awareOfSpring(dataSource)::getConnection, false, true);
    }

    /** Spring hands out the connection of its transaction through this proxy alone. */
    private static DataSource awareOfSpring(DataSource dataSource) {
        try {
            Class<?> proxy = Class.forName(SPRING_PROXY, true, Connections.class.getClassLoader());
            return proxy.isInstance(dataSource)
                    ? dataSource
                    : (DataSource) proxy.getConstructor(DataSource.class).newInstance(dataSource);
        } catch (ClassNotFoundException e) {
            return dataSource;
        } catch (ReflectiveOperationException e) {
            throw new Rdf2RdbException("Cannot join Spring's transactions; pass a " + SPRING_PROXY, e);
        }
    }

    public Dialect dialect() {
        return dialect;
    }

    SessionControl control() {
        return control;
    }

    /** Runs work that needs no transaction of its own, such as one query. */
    public <T extends @Nullable Object> T read(Work<T> work) {
        try (Session session = lease()) {
            return work.run(session);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Runs several queries on one state of the database. */
    public <T extends @Nullable Object> T snapshot(Work<T> work) {
        return inTransaction(false, work);
    }

    /** Runs work atomically: in a transaction, or under a savepoint if the thread is in one. */
    public <T extends @Nullable Object> T write(Work<T> work) {
        return inTransaction(true, work);
    }

    private <T extends @Nullable Object> T inTransaction(boolean write, Work<T> work) {
        try (Transaction transaction = begin(write)) {
            T result = work.run(transaction.session());
            transaction.commit();
            return result;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Begins a transaction of this thread, for callers that cannot use a callback. End inner ones first. */
    public Transaction begin(boolean write) {
        Transaction transaction = start(write);
        if (current.get() == null) {
            current.set(transaction);
        }
        return transaction;
    }

    /**
     * Begins a read for a cursor that outlives the call. It is part of the thread's transaction if there is one.
     * Otherwise it has a connection to itself, so that the thread can write while it reads.
     */
    public Transaction beginCursor() {
        return start(false);
    }

    private Transaction start(boolean write) {
        Session session = lease();
        try {
            return new Transaction(this, session, write);
        } catch (SQLException | RuntimeException e) {
            session.close();
            throw e instanceof SQLException failure ? explain(failure) : (RuntimeException) e;
        }
    }

    public boolean inTransaction() {
        return current.get() != null;
    }

    /** The session of this thread's transaction, or else a free one. Close it exactly once. */
    public Session lease() {
        Transaction transaction = current.get();
        Session session = transaction != null ? transaction.session() : freeSession();
        session.loans++;
        return session;
    }

    private Session freeSession() {
        if (closed) {
            throw new Rdf2RdbException("The database has been closed");
        }
        await(capacity, "All connections stayed in use; close each Stream when it is done with");
        try {
            for (Session session = idle.pollFirst(); session != null; session = idle.pollFirst()) {
                if (control.isAlive(session)) {
                    return session;
                }
                session.connection().close();
            }
            return connect();
        } catch (SQLException | RuntimeException e) {
            capacity.release();
            throw e instanceof SQLException failure ? explain(failure) : (RuntimeException) e;
        }
    }

    private Session connect() throws SQLException {
        Connection connection = connector.connect();
        try {
            if (pooled) {
                control.prepareOwn(connection);
            } else {
                control.prepareBorrowed(connection);
            }
            return new Session(this, connection);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    void takeBack(Session session) {
        try {
            int inUse = control.maxConnections() - capacity.availablePermits();
            if (!pooled
                    || session.broken
                    || inUse > MAX_IDLE
                    || session.connection().isClosed()
                    || !session.connection().getAutoCommit()) {
                session.disconnect();
                return;
            }
            session.idleSince = System.nanoTime();
            idle.addFirst(session);
            if (closed) {
                close();
            }
        } catch (SQLException e) {
            // The work is done, and a connection that cannot even be closed is of no more use.
            session.broken = true;
        } finally {
            capacity.release();
        }
    }

    void unbind(Transaction transaction) {
        if (transaction.equals(current.get())) {
            current.set(null);
        }
    }

    /** Queues writers in order where the database would let them race. Says whether a lock was taken. */
    boolean lockForWriting() {
        if (control.hasOneWriter()) {
            await(writeLock, "Another transaction kept writing for too long; keep transactions short");
        }
        return control.hasOneWriter();
    }

    void unlockForWriting() {
        writeLock.release();
    }

    private static void await(Semaphore semaphore, String complaint) {
        try {
            if (!semaphore.tryAcquire(SessionControl.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new TimeLimitException(complaint, null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DatabaseException("Interrupted while waiting for the database", e);
        }
    }

    /** A failure of the driver as a {@link ConflictException} or a {@link DatabaseException}. */
    public Rdf2RdbException explain(SQLException failure) {
        return Failures.explain(name, state(failure), failure);
    }

    /** The SQLSTATE that PostgreSQL would give for a failure, or an empty string. */
    public String state(SQLException failure) {
        String state = control.state(failure);
        return state.isEmpty() ? Objects.toString(failure.getSQLState(), "") : state;
    }

    /** Closes the idle connections now, and each other one when its work ends. */
    @Override
    public void close() {
        closed = true;
        try {
            for (Session session = idle.poll(); session != null; session = idle.poll()) {
                session.disconnect();
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }
}
