package io.github.rdf2rdb.graph.internal.sparql;

import java.util.function.Supplier;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter;

/** Makes an iterator when it is first read. ARQ's hash joins fail if they are closed without having been read. */
final class Deferred extends QueryIter {
    private final Supplier<QueryIterator> maker;
    private QueryIterator current;
    private boolean made;

    /** The input is closed in place of the iterator if that is never made. */
    Deferred(QueryIterator input, Supplier<QueryIterator> maker, ExecutionContext context) {
        super(context);
        this.current = input;
        this.maker = maker;
    }

    @Override
    protected boolean hasNextBinding() {
        if (!made) {
            made = true;
            current = maker.get();
        }
        return current.hasNext();
    }

    @Override
    protected Binding moveToNextBinding() {
        return current.next();
    }

    @Override
    protected void closeIterator() {
        current.close();
    }

    @Override
    protected void requestCancel() {
        current.cancel();
    }
}
