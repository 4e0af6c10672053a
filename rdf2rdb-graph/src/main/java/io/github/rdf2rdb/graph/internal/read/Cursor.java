package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.ResultSet;
import java.sql.SQLException;

/** An open result. */
public final class Cursor implements AutoCloseable {
    private final MappedSession session;
    private final Session.Cursor result;
    private boolean closed;

    Cursor(MappedSession session, Session.Cursor result) {
        this.session = session;
        this.result = result;
    }

    /** Moves on, and closes the cursor after its last row. */
    public boolean next() throws SQLException {
        if (!closed && !result.rows().next()) {
            close();
        }
        return !closed;
    }

    public ResultSet row() {
        return result.rows();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            session.forget(this);
            try {
                result.close();
            } catch (SQLException e) {
                throw session.explain(e);
            }
        }
    }
}
