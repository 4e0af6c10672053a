package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.TripleIterator;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.sql.SQLException;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/** The graph that one query reads: one state of the database, on one connection. */
final class SessionGraph extends GraphBase {
    final MappedSession session;
    final LiteralJoins literalJoins = new LiteralJoins();
    private @Nullable RuntimeException failure;

    SessionGraph(MappedSession session) {
        this.session = session;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        ExtendedIterator<Triple> triples =
                guard(current -> new TripleIterator(current, PatternScan.of(current, pattern), ended -> {}));
        return new WrappedIterator<>(triples) {
            @Override
            public boolean hasNext() {
                return guard(current -> triples.hasNext());
            }
        };
    }

    /** ARQ takes any failure inside a filter for "false", except a cancellation. So a failure travels as one. */
    <T extends @Nullable Object> T guard(MappedDatabase.Work<T> work) {
        try {
            return work.run(session);
        } catch (SQLException e) {
            failure = session.explain(e);
        } catch (Rdf2RdbException e) {
            failure = e;
        }
        throw new QueryCancelledException();
    }

    /** What a cancellation really was. */
    RuntimeException cause(QueryCancelledException cancellation) {
        return failure == null ? cancellation : failure;
    }
}
