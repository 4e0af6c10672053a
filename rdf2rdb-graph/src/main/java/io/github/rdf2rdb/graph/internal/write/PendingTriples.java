package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.OnUnknown;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Triple;

/** Single additions and removals, collected so that they are analysed together. The last word on a triple counts. */
public final class PendingTriples {
    private final Set<Triple> additions = new LinkedHashSet<>();
    private final Set<Triple> removals = new LinkedHashSet<>();

    public void add(Triple triple) {
        removals.remove(triple);
        additions.add(triple);
    }

    public void remove(Triple triple) {
        additions.remove(triple);
        removals.add(triple);
    }

    public boolean isEmpty() {
        return additions.isEmpty() && removals.isEmpty();
    }

    /** If the write is refused the triples stay, so that it cannot be overlooked. */
    public Feedback writeTo(TripleStore store, OnUnknown onUnknown) {
        Feedback feedback = store.change(removals, additions, onUnknown);
        additions.clear();
        removals.clear();
        return feedback;
    }
}
