package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One piece of work on a mapped database: a transaction, or a part of one. Closing it without a commit undoes it. */
public final class MappedSession implements AutoCloseable {
    private final MappedDatabase database;
    private final Transaction transaction;
    private final Census census;
    private final Set<Cursor> open = new HashSet<>();
    private boolean uncommittedWrites;
    private boolean limited;
    private @Nullable Consumer<String> listener;

    MappedSession(MappedDatabase database, Transaction transaction, Census.Memory known, boolean write) {
        this.database = database;
        this.transaction = transaction;
        this.census = new Census(this, known);
        this.uncommittedWrites = write;
    }

    public Dialect dialect() {
        return transaction.session().dialect();
    }

    public GraphSyntax syntax() {
        return GraphSyntax.of(dialect());
    }

    public Mapping mapping() {
        return database.mapping();
    }

    public MappedDatabase database() {
        return database;
    }

    public Census census() {
        return census;
    }

    /** The connection, for reading the catalogue. Never close, commit or roll it back. */
    public Connection connection() {
        return transaction.session().connection();
    }

    /** Limits the time of all statements on the connection, until this piece of work ends. */
    public void limitTime(Duration limit) {
        limited = true;
        transaction.session().limitTime(limit);
    }

    public Cursor query(Fragment select) throws SQLException {
        Cursor cursor = new Cursor(this, transaction.session().open(select.sql(), binder(select)));
        open.add(cursor);
        return cursor;
    }

    /** Runs a query that matches patterns, as opposed to one that only prepares for that. */
    public Cursor queryData(Fragment select) throws SQLException {
        if (listener != null) {
            listener.accept(select.toString());
        }
        return query(select);
    }

    /** Has the listener told of each query that matches patterns. */
    public void listen(@Nullable Consumer<String> newListener) {
        listener = newListener;
    }

    public boolean exists(Fragment select) throws SQLException {
        try (Cursor cursor = query(select.between("", " LIMIT 1"))) {
            return cursor.next();
        }
    }

    /** The first column of the first row, if there is one. */
    public @Nullable Long number(Fragment select) throws SQLException {
        try (Cursor cursor = query(select)) {
            return cursor.next() && cursor.row().getObject(1) != null
                    ? cursor.row().getLong(1)
                    : null;
        }
    }

    /** Runs an INSERT, UPDATE or DELETE, and returns how many rows it changed. */
    public int update(Fragment change) throws SQLException {
        return transaction.session().update(change.sql(), binder(change));
    }

    private Session.Binder binder(Fragment fragment) {
        return statement -> {
            int index = 1;
            for (Fragment.Parameter parameter : fragment.parameters()) {
                dialect().bind(statement, index++, parameter.type(), parameter.value());
            }
        };
    }

    void forget(Cursor cursor) {
        open.remove(cursor);
    }

    /** The unchecked form of a database error. */
    public Rdf2RdbException explain(SQLException failure) {
        return database.connections().explain(failure);
    }

    public void commit() {
        release();
        if (uncommittedWrites && syntax().writerTurnQuery() != null) {
            census.forget();
        }
        transaction.commit();
        uncommittedWrites = false;
    }

    @Override
    public void close() {
        try (transaction) {
            if (uncommittedWrites) {
                uncommittedWrites = false;
                census.forget();
            }
            release();
        }
    }

    private void release() {
        List.copyOf(open).forEach(Cursor::close);
        if (limited) {
            limited = false;
            transaction.session().limitTime(null);
        }
    }
}
