package io.github.rdf2rdb.graph.internal.read;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.iterator.NiceIterator;

/**
 * A scan as Jena's iterator. It reads a little ahead, so that a short result holds no connection even if it is never
 * closed.
 */
public final class TripleIterator extends NiceIterator<Triple> {
    private static final int READ_AHEAD = 64;

    private final Deque<Triple> ready = new ArrayDeque<>();
    private final MappedSession session;
    private final Scan scan;
    private final Consumer<TripleIterator> onEnd;
    private boolean reading = true;

    /** @param onEnd runs once, when nothing more will be read from the database */
    public TripleIterator(MappedSession session, Scan scan, Consumer<TripleIterator> onEnd) {
        this.session = session;
        this.scan = scan;
        this.onEnd = onEnd;
    }

    /** Reads the rest into memory, so that later changes to the database do not show. */
    public void detach() {
        read(Integer.MAX_VALUE);
    }

    private void read(int count) {
        try {
            for (int i = 0; i < count && reading; i++) {
                Triple triple = scan.next();
                if (triple == null) {
                    end();
                } else {
                    ready.add(triple);
                }
            }
        } catch (SQLException | RuntimeException e) {
            close();
            throw e instanceof SQLException failure ? session.explain(failure) : (RuntimeException) e;
        }
    }

    public void readAhead() {
        if (ready.isEmpty()) {
            read(READ_AHEAD);
        }
    }

    @Override
    public boolean hasNext() {
        readAhead();
        return !ready.isEmpty();
    }

    @Override
    public Triple next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void end() {
        if (reading) {
            reading = false;
            try {
                scan.close();
            } finally {
                onEnd.accept(this);
            }
        }
    }

    @Override
    public void close() {
        ready.clear();
        end();
    }
}
