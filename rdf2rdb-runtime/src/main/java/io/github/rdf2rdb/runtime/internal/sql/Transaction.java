package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** An open transaction, or a part of one. Closing it without {@link #commit} undoes its changes. */
public final class Transaction implements AutoCloseable {

    private final Connections owner;
    private final Session session;
    private final @Nullable Transaction outer;
    private final boolean outermost;

    /** A read inside another transaction has nothing to undo, and so no savepoint. */
    private final boolean hasSavepoint;

    private final boolean writable;
    private final boolean holdsWriteLock;
    private final int depth;
    private boolean open = true;

    /** Takes over the loan of the session. */
    Transaction(Connections owner, Session session, boolean write) throws SQLException {
        this.owner = owner;
        this.session = session;
        outer = session.transaction;
        depth = outer == null ? 0 : outer.depth + 1;
        if (write && outer != null && !outer.writable) {
            throw new Rdf2RdbException("Cannot write inside a read-only transaction; start with a writing one");
        }
        if (session.broken) {
            throw aborted();
        }
        boolean nested = outer != null || !session.connection().getAutoCommit();
        outermost = !nested;
        hasSavepoint = nested && write;
        writable = write || (outer != null ? outer.writable : nested);
        holdsWriteLock = write && !nested && owner.lockForWriting();
        try {
            if (outermost) {
                owner.control().begin(session, write);
            } else if (hasSavepoint) {
                session.execute("SAVEPOINT " + savepoint());
            }
        } catch (SQLException | RuntimeException e) {
            session.broken |= outermost;
            unlock();
            throw e;
        }
        if (outermost || hasSavepoint) {
            session.transaction = this;
        }
    }

    public Session session() {
        return session;
    }

    /** Whether other code started the transaction, so that it may not hold the right to write yet. */
    public boolean isCallers() {
        return outer == null ? !outermost : outer.isCallers();
    }

    /** Keeps the changes. Those of an inner transaction last only if the outermost one commits too. */
    public void commit() {
        if (!open) {
            throw new IllegalStateException("The transaction has ended");
        }
        try {
            if (session.broken) {
                throw aborted();
            }
            end(true);
        } catch (SQLException e) {
            close();
            throw owner.explain(e);
        }
        finish();
    }

    @Override
    public void close() {
        if (open) {
            try {
                end(false);
            } catch (SQLException e) {
                // The database has rolled everything back by itself, or will when the connection is dropped.
                session.broken = true;
            } finally {
                finish();
            }
        }
    }

    private void end(boolean commit) throws SQLException {
        session.withoutTimeLimit(unlimited -> {
            if (outermost) {
                owner.control().end(session, commit);
            } else if (hasSavepoint) {
                if (!commit) {
                    session.execute("ROLLBACK TO SAVEPOINT " + savepoint());
                }
                session.execute("RELEASE SAVEPOINT " + savepoint());
            }
            return session;
        });
    }

    private void finish() {
        open = false;
        if (outermost || hasSavepoint) {
            session.transaction = outer;
        }
        unlock();
        owner.unbind(this);
        session.close();
    }

    private void unlock() {
        if (holdsWriteLock) {
            owner.unlockForWriting();
        }
    }

    private String savepoint() {
        return "rdf2rdb_" + depth;
    }

    private static SQLException aborted() {
        return new SQLException("An earlier failure ended the transaction", Failures.ABORTED);
    }
}
