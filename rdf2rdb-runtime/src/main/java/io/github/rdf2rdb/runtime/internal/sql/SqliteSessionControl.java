package io.github.rdf2rdb.runtime.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

final class SqliteSessionControl implements SessionControl {
    private static final int STEPS_BETWEEN_CHECKS = 10_000;

    /** An extended code that is not listed counts as its primary code. */
    private static final Map<SQLiteErrorCode, String> STATES = Map.ofEntries(
            Map.entry(SQLiteErrorCode.SQLITE_CONSTRAINT_UNIQUE, Failures.DUPLICATE),
            Map.entry(SQLiteErrorCode.SQLITE_CONSTRAINT_PRIMARYKEY, Failures.DUPLICATE),
            Map.entry(SQLiteErrorCode.SQLITE_CONSTRAINT_FOREIGNKEY, Failures.FOREIGN_KEY),
            Map.entry(SQLiteErrorCode.SQLITE_BUSY_SNAPSHOT, Failures.OVERTAKEN),
            Map.entry(SQLiteErrorCode.SQLITE_CONSTRAINT, Failures.CONSTRAINT),
            Map.entry(SQLiteErrorCode.SQLITE_INTERRUPT, Failures.CANCELLED),
            Map.entry(SQLiteErrorCode.SQLITE_BUSY, Failures.BUSY),
            Map.entry(SQLiteErrorCode.SQLITE_LOCKED, Failures.BUSY),
            Map.entry(SQLiteErrorCode.SQLITE_READONLY, Failures.READ_ONLY),
            Map.entry(SQLiteErrorCode.SQLITE_FULL, Failures.DISK_FULL),
            Map.entry(SQLiteErrorCode.SQLITE_NOTADB, Failures.DAMAGED),
            Map.entry(SQLiteErrorCode.SQLITE_CORRUPT, Failures.DAMAGED));

    private final Set<SQLiteConnection> prepared =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    @Override
    public void prepareOwn(Connection connection) throws SQLException {
        driver(connection).setBusyTimeout((int) PATIENCE.toMillis());
        execute(connection, "PRAGMA foreign_keys = ON");
        // Connections then share the system's page cache, where each would fill a cache of its own.
        execute(connection, "PRAGMA mmap_size = 1073741824");
        SqliteFunctions.register(driver(connection));
    }

    @Override
    public void prepareBorrowed(Connection connection) throws SQLException {
        SQLiteConnection driver = driver(connection);
        if (prepared.add(driver)) {
            execute(connection, "PRAGMA foreign_keys = ON");
            SqliteFunctions.register(driver);
        }
    }

    @Override
    public void allowConcurrentReads(Connection connection) throws SQLException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (connection.getAutoCommit()) {
            try {
                execute(connection, "PRAGMA journal_mode = WAL");
                return;
            } catch (SQLException e) {
                String state = state(e);
                if (state.equals(Failures.READ_ONLY)) {
                    return;
                }
                // This pragma ignores the busy timeout when two connections run it at once.
                if (!state.equals(Failures.BUSY) || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    @Override
    public boolean isAlive(Session session) {
        return true;
    }

    @Override
    public int maxConnections() {
        return 256;
    }

    @Override
    public boolean hasOneWriter() {
        return true;
    }

    /** A transaction that starts as a reader fails at once on its first write if another has written since. */
    @Override
    public void begin(Session session, boolean write) throws SQLException {
        // The flag alone is set: the driver's setAutoCommit would start a transaction of its own kind.
        SQLiteConnection driver = driver(session.connection());
        driver.getConnectionConfig().setAutoCommit(false);
        try {
            session.execute(write ? "BEGIN IMMEDIATE" : "BEGIN");
        } catch (SQLException e) {
            driver.getConnectionConfig().setAutoCommit(true);
            throw e;
        }
    }

    @Override
    public void end(Session session, boolean commit) throws SQLException {
        try {
            session.execute(commit ? "COMMIT" : "ROLLBACK");
        } finally {
            driver(session.connection()).getConnectionConfig().setAutoCommit(true);
        }
    }

    /** The driver's query timeout only limits the wait for a lock. */
    @Override
    public void watchDeadline(Session session, PreparedStatement statement) throws SQLException {
        if (session.startWatching()) {
            ProgressHandler.setHandler(driver(session.connection()), STEPS_BETWEEN_CHECKS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return session.nanosLeft() <= 0 ? 1 : 0;
                }
            });
        }
    }

    @Override
    public void stopWatching(Session session) throws SQLException {
        ProgressHandler.clearHandler(driver(session.connection()));
    }

    @Override
    public String state(SQLException failure) {
        if (!(failure instanceof SQLiteException sqlite)) {
            return "";
        }
        SQLiteErrorCode code = sqlite.getResultCode();
        String state = STATES.get(code);
        return state != null ? state : STATES.getOrDefault(SQLiteErrorCode.getErrorCode(code.code & 0xFF), "");
    }

    private static SQLiteConnection driver(Connection connection) throws SQLException {
        return connection instanceof SQLiteConnection driver ? driver : connection.unwrap(SQLiteConnection.class);
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
        }
    }
}
