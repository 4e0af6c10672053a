package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a variable stands for in a query.
 *
 * @param slot never a reference: that is joined to its target
 * @param row the triples map whose subject it is, if it is one
 * @param presence the condition for its being bound
 */
record Bound(Slot slot, @Nullable TriplesMap row, Fragment presence) {
    Bound(Slot slot, @Nullable TriplesMap row) {
        this(slot, row, Fragment.TRUE);
    }

    boolean certain() {
        return presence.equals(Fragment.TRUE);
    }

    Bound onlyIf(Fragment condition) {
        return new Bound(slot, row, Fragment.all(List.of(condition, presence)));
    }

    /** One of its columns; NULL where it is not bound. */
    Fragment column(int index) {
        return Fragment.of(slot.columns().get(index)).onlyIf(presence);
    }

    /** Whether it is sure not to be a subject of the triples map. */
    boolean excludes(TriplesMap map) {
        return row != null && row.exclusive() && map.exclusive() && !row.name().equals(map.name());
    }
}
