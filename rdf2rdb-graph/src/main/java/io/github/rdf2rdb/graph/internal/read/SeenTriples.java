package io.github.rdf2rdb.graph.internal.read;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Triple;

/** The triples that a scan has given, by rules that may give one twice. When it is full, it forgets the oldest. */
final class SeenTriples {
    private final int capacity;
    private Set<Triple> triples = new LinkedHashSet<>();

    SeenTriples(int capacity) {
        this.capacity = capacity;
    }

    /** An empty one of the same capacity. */
    SeenTriples another() {
        return new SeenTriples(capacity);
    }

    /** Whether the triple is new. */
    boolean add(Triple triple) {
        boolean added = triples.add(triple);
        if (triples.size() > capacity) {
            triples.remove(triples.iterator().next());
        }
        return added;
    }

    void clear() {
        // Emptying a set that once was large would take as long each time.
        if (!triples.isEmpty()) {
            triples = new LinkedHashSet<>();
        }
    }
}
