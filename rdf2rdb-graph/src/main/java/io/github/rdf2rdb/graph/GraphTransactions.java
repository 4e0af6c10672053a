package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.TripleIterator;
import io.github.rdf2rdb.graph.internal.write.PendingTriples;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.TransactionHandlerBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.jspecify.annotations.Nullable;

/** The transactions of a graph, and what each thread has under way in it. */
final class GraphTransactions extends TransactionHandlerBase {
    /** One thread's transaction, if it has one, and its finds that are still reading. */
    private static final class Activity {
        final Set<TripleIterator> reading = ConcurrentHashMap.newKeySet();
        PendingTriples pending = new PendingTriples();

        @Nullable
        MappedSession transaction;
    }

    private final MappedDatabase database;
    private final Consumer<PendingTriples> writer;

    // One per graph on purpose: a thread may be in a transaction on each of several.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Activity> activity = ThreadLocal.withInitial(Activity::new);

    GraphTransactions(MappedDatabase database, Consumer<PendingTriples> writer) {
        this.database = database;
        this.writer = writer;
    }

    ExtendedIterator<Triple> find(Triple pattern) {
        flush();
        Set<TripleIterator> reading = activity.get().reading;
        MappedSession session = database.beginCursor();
        try {
            TripleIterator triples = new TripleIterator(session, PatternScan.of(session, pattern), ended -> {
                reading.remove(ended);
                session.close();
            });
            reading.add(triples);
            // Reading ahead now ends a short find, whatever the caller does with it.
            triples.readAhead();
            return triples;
        } catch (SQLException | RuntimeException e) {
            session.close();
            throw e instanceof SQLException failure ? session.explain(failure) : (RuntimeException) e;
        }
    }

    /** Writes at once, or inside a transaction before the next read. */
    void change(Consumer<PendingTriples> change) {
        Activity current = activity.get();
        if (current.transaction != null) {
            change.accept(current.pending);
            return;
        }
        PendingTriples single = new PendingTriples();
        change.accept(single);
        prepareToWrite();
        writer.accept(single);
    }

    /** Writes the triples that this thread's transaction has collected. */
    void flush() {
        PendingTriples pending = activity.get().pending;
        if (!pending.isEmpty()) {
            detachFinds();
            writer.accept(pending);
        }
    }

    void prepareToWrite() {
        flush();
        // A find outside a transaction has its own snapshot, which only holds up a writer in SQLite without its WAL.
        if (database.connections().inTransaction() || database.mapping().schema() == null) {
            detachFinds();
        }
    }

    private void detachFinds() {
        List.copyOf(activity.get().reading).forEach(TripleIterator::detach);
    }

    @Override
    public boolean transactionsSupported() {
        return true;
    }

    @Override
    public void begin() {
        Activity current = activity.get();
        if (current.transaction != null) {
            throw new JenaException("This thread is in a transaction already; commit or abort it first");
        }
        prepareToWrite();
        current.transaction = database.begin(true);
    }

    /** A commit that is refused ends the transaction too. */
    @Override
    public void commit() {
        MappedSession transaction = activity.get().transaction;
        if (transaction == null) {
            throw new JenaException("This thread is not in a transaction");
        }
        try {
            flush();
            detachFinds();
            transaction.commit();
        } finally {
            abort();
        }
    }

    @Override
    public void abort() {
        Activity current = activity.get();
        MappedSession transaction = current.transaction;
        current.transaction = null;
        current.pending = new PendingTriples();
        if (transaction != null) {
            try (transaction) {
                List.copyOf(current.reading).forEach(triples -> triples.close());
            }
        }
    }

    @Override
    public void execute(Runnable action) {
        calculate(() -> {
            action.run();
            return action;
        });
    }

    /** Jena wraps every failure in its own exception; rdf2rdb's are let through, since they carry the feedback. */
    @Override
    public <T> T calculate(Supplier<T> action) {
        try {
            return super.calculate(action);
        } catch (JenaException e) {
            throw e.getCause() instanceof Rdf2RdbException ours ? ours : e;
        }
    }

    /** Ends whatever this thread has left open. */
    void end() {
        abort();
        List.copyOf(activity.get().reading).forEach(triples -> triples.close());
        activity.remove();
    }
}
