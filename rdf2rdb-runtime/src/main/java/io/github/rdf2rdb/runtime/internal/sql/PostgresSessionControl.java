package io.github.rdf2rdb.runtime.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;

final class PostgresSessionControl implements SessionControl {
    private static final long TRUSTED_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int PING_SECONDS = 5;

    /** The server's JIT can take minutes to compile a query of a wide table that runs in seconds without it. */
    @Override
    public void prepareOwn(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET jit = off");
        }
    }

    @Override
    public void prepareBorrowed(Connection connection) {}

    @Override
    public void allowConcurrentReads(Connection connection) {}

    /** A restart or a firewall drops idle connections. Asking costs a round trip, so one just used is trusted. */
    @Override
    public boolean isAlive(Session session) throws SQLException {
        return System.nanoTime() - session.idleSince < TRUSTED_NANOS
                || session.connection().isValid(PING_SECONDS);
    }

    @Override
    public int maxConnections() {
        return 16;
    }

    @Override
    public boolean hasOneWriter() {
        return false;
    }

    @Override
    public void begin(Session session, boolean write) throws SQLException {
        session.connection().setAutoCommit(false);
        if (!write) {
            session.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
        }
    }

    @Override
    public void end(Session session, boolean commit) throws SQLException {
        Connection connection = session.connection();
        if (!commit) {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } else if (connection.unwrap(BaseConnection.class).getTransactionState() == TransactionState.FAILED) {
            // The server would answer COMMIT by rolling back, and report no error.
            throw new SQLException("An earlier statement failed", Failures.ABORTED);
        } else {
            connection.commit();
        }
        connection.setAutoCommit(true);
    }

    @Override
    public void watchDeadline(Session session, PreparedStatement statement) throws SQLException {
        session.startWatching();
        long left = session.nanosLeft();
        statement.setQueryTimeout(
                left == Long.MAX_VALUE ? 0 : (int) Math.max(1, TimeUnit.NANOSECONDS.toSeconds(left - 1) + 1));
    }

    @Override
    public void stopWatching(Session session) {}

    @Override
    public String state(SQLException failure) {
        return Objects.requireNonNullElse(failure.getSQLState(), "");
    }
}
