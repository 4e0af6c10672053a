package io.github.rdf2rdb.runtime.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One connection, on loan from {@link Connections} to one thread at a time. It keeps prepared statements for reuse. A
 * statement is out of the cache while it runs, so the same SQL may run inside itself.
 */
public final class Session implements AutoCloseable {
    private static final int CACHED_STATEMENTS = 256;
    private static final int ROWS_PER_FETCH = 500;

    /** Sets a statement's parameters. */
    @FunctionalInterface
    public interface Binder {
        void bind(PreparedStatement statement) throws SQLException;
    }

    /** Takes what it needs from the current row. */
    @FunctionalInterface
    public interface RowHandler {
        void accept(ResultSet row) throws SQLException;
    }

    /** The open result of a query. Closing it frees the statement, and leaves the session open. */
    public final class Cursor implements AutoCloseable {
        private final String sql;
        private final PreparedStatement statement;
        private final ResultSet rows;
        private boolean closed;

        private Cursor(String sql, PreparedStatement statement, ResultSet rows) {
            this.sql = sql;
            this.statement = statement;
            this.rows = rows;
        }

        public ResultSet rows() {
            return rows;
        }

        @Override
        public void close() throws SQLException {
            if (!closed) {
                closed = true;
                rows.close();
                keep(sql, statement);
            }
        }
    }

    private final Connections owner;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new LinkedHashMap<>();
    private @Nullable Long deadline;
    private boolean watching;

    /** How many loans are open. */
    int loans;

    /** When the last loan ended, by {@link System#nanoTime}. */
    long idleSince;

    /** The innermost open transaction. */
    @Nullable
    Transaction transaction;

    /** Whether the state of the connection is unknown, so that it must not commit or be used again. */
    boolean broken;

    Session(Connections owner, Connection connection) {
        this.owner = owner;
        this.connection = connection;
    }

    /** The connection itself. Never close, commit or roll it back. */
    public Connection connection() {
        return connection;
    }

    public Dialect dialect() {
        return owner.dialect();
    }

    /** Runs a query. Inside a transaction the rows arrive a few hundred at a time, on PostgreSQL too. */
    public Cursor open(String sql, Binder binder) throws SQLException {
        PreparedStatement statement = take(sql);
        try {
            binder.bind(statement);
            return new Cursor(sql, statement, statement.executeQuery());
        } catch (SQLException | RuntimeException e) {
            discard(statement, e);
            throw e;
        }
    }

    public void forEach(String sql, Binder binder, RowHandler handler) throws SQLException {
        try (Cursor cursor = open(sql, binder)) {
            while (cursor.rows.next()) {
                handler.accept(cursor.rows);
            }
        }
    }

    /** Runs a statement that returns no rows, and gives the number of rows that it changed. */
    public int update(String sql, Binder binder) throws SQLException {
        PreparedStatement statement = take(sql);
        try {
            binder.bind(statement);
            int changed = statement.executeUpdate();
            keep(sql, statement);
            return changed;
        } catch (SQLException | RuntimeException e) {
            discard(statement, e);
            throw e;
        }
    }

    public void execute(String sql) throws SQLException {
        update(sql, statement -> {});
    }

    /** Runs a statement once for each binder. */
    public void batch(String sql, List<Binder> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        PreparedStatement statement = take(sql);
        try {
            for (Binder row : rows) {
                row.bind(statement);
                statement.addBatch();
            }
            statement.executeBatch();
            keep(sql, statement);
        } catch (SQLException | RuntimeException e) {
            discard(statement, e);
            throw e;
        }
    }

    /** Stops this session's statements once the time has passed. Null lifts the limit, and so does the loan's end. */
    public void limitTime(@Nullable Duration limit) {
        deadline = limit == null ? null : System.nanoTime() + limit.toNanos();
    }

    /** Runs work under a time limit, unless there is none or the session's own ends sooner. */
    public <T> T within(@Nullable Duration limit, Connections.Work<T> work) throws SQLException {
        Long outer = deadline;
        if (limit != null && limit.toNanos() < nanosLeft()) {
            limitTime(limit);
        }
        try {
            return work.run(this);
        } finally {
            deadline = outer;
        }
    }

    /** The time until the limit, or {@link Long#MAX_VALUE} if there is none. */
    long nanosLeft() {
        return deadline == null ? Long.MAX_VALUE : deadline - System.nanoTime();
    }

    /** Runs a statement that must not be cut short, such as a rollback. */
    void withoutTimeLimit(Connections.Work<?> work) throws SQLException {
        Long suspended = deadline;
        deadline = null;
        try {
            work.run(this);
        } finally {
            deadline = suspended;
        }
    }

    /** Notes that deadlines are watched on this connection, and says whether that is new. */
    boolean startWatching() {
        boolean first = !watching;
        watching = true;
        return first;
    }

    private PreparedStatement take(String sql) throws SQLException {
        if (nanosLeft() <= 0) {
            throw Failures.timeUp(null);
        }
        PreparedStatement statement = statements.remove(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            if (!owner.control().hasOneWriter()) {
                statement.setFetchSize(ROWS_PER_FETCH);
            }
        }
        if (deadline != null || watching) {
            owner.control().watchDeadline(this, statement);
        }
        return statement;
    }

    private void keep(String sql, PreparedStatement statement) throws SQLException {
        PreparedStatement surplus = statements.put(sql, statement);
        if (surplus == null && statements.size() > CACHED_STATEMENTS) {
            surplus = statements.remove(statements.keySet().iterator().next());
        }
        if (surplus != null) {
            surplus.close();
        }
    }

    /** SQLite's driver finalises a statement that has failed, so none is used again. */
    private static void discard(PreparedStatement statement, Exception failure) {
        try {
            statement.close();
        } catch (SQLException e) {
            failure.addSuppressed(e);
        }
    }

    void disconnect() throws SQLException {
        try (connection) {
            for (PreparedStatement statement : statements.values()) {
                statement.close();
            }
            if (watching) {
                owner.control().stopWatching(this);
            }
        }
    }

    /** Ends the loan. */
    @Override
    public void close() {
        if (--loans == 0) {
            deadline = null;
            owner.takeBack(this);
        }
    }
}
