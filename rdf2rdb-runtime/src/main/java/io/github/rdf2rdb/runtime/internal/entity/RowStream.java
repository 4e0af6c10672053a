package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.internal.query.Request;
import io.github.rdf2rdb.runtime.internal.query.Selection;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Transaction;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a query's rows a batch at a time from one open cursor. It takes its connection when the first is asked for. */
final class RowStream<E extends Entity> extends Spliterators.AbstractSpliterator<E> {
    private static final int BATCH = 500;

    private final Store store;
    private final Projection<E> projection;
    private final Selection selection;
    private final Request request;
    private final SqlDraft.Bound query;
    private Iterator<E> batch = Collections.emptyIterator();
    private @Nullable Transaction transaction;
    private Session.@Nullable Cursor cursor;
    private boolean ended;

    RowStream(Store store, Projection<E> projection, Selection selection, Request request, SqlDraft.Bound query) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.store = store;
        this.projection = projection;
        this.selection = selection;
        this.request = request;
        this.query = query;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
        try {
            if (!batch.hasNext() && !ended) {
                if (transaction == null) {
                    transaction = store.connections().beginCursor();
                }
                List<E> rows = transaction.session().within(request.timeLimit(), this::readBatch);
                batch = rows.iterator();
                if (rows.size() < BATCH) {
                    close();
                }
            }
            if (!batch.hasNext()) {
                return false;
            }
            action.accept(batch.next());
            return true;
        } catch (SQLException | RuntimeException e) {
            close();
            throw e instanceof SQLException failure ? store.connections().explain(failure) : (RuntimeException) e;
        }
    }

    private List<E> readBatch(Session session) throws SQLException {
        if (cursor == null) {
            cursor = session.open(query.sql(), query.binder());
        }
        Assembly<E> assembly = new Assembly<>(store, session, projection);
        while (assembly.entities.size() < BATCH && cursor.rows().next()) {
            assembly.read(cursor.rows());
        }
        new Expansion(store, session, request.maxRelated()).expand(assembly.complete(), selection);
        return assembly.entities;
    }

    void close() {
        ended = true;
        try {
            if (cursor != null) {
                cursor.close();
            }
        } catch (SQLException e) {
            throw store.connections().explain(e);
        } finally {
            if (transaction != null) {
                transaction.close();
            }
        }
    }
}
