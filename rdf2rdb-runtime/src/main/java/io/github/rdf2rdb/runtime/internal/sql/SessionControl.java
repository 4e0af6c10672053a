package io.github.rdf2rdb.runtime.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;

/** The part of a {@link Dialect} that sets connections up, and starts, ends and interrupts their work. */
interface SessionControl {
    /** How long to wait for a connection or for another writer. */
    Duration PATIENCE = Duration.ofSeconds(30);

    /** Sets up a connection of our own pool, leaving the database as it is. */
    void prepareOwn(Connection connection) throws SQLException;

    /** Sets up a connection of the caller's {@code DataSource}, each time that it is borrowed. */
    void prepareBorrowed(Connection connection) throws SQLException;

    /** Makes the lasting changes to a database that let it be read while it is written. */
    void allowConcurrentReads(Connection connection) throws SQLException;

    /** Whether an idle connection of our own pool still works. */
    boolean isAlive(Session session) throws SQLException;

    int maxConnections();

    boolean hasOneWriter();

    void begin(Session session, boolean write) throws SQLException;

    void end(Session session, boolean commit) throws SQLException;

    /** Has the statement stop at the session's deadline, or run freely if there is none. */
    void watchDeadline(Session session, PreparedStatement statement) throws SQLException;

    /** Undoes what {@link #watchDeadline} did to a borrowed connection. */
    void stopWatching(Session session) throws SQLException;

    /** The SQLSTATE that PostgreSQL would give for this failure, or an empty string. */
    String state(SQLException failure);
}
