package io.github.rdf2rdb.core.internal.design;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Counts things. A tie goes to the lesser thing, so the order of counting never shows. */
final class Tally<T extends Comparable<T>> {
    private final Map<T, long[]> counts = new HashMap<>();
    private long total;

    void add(T thing, long count) {
        counts.computeIfAbsent(thing, key -> new long[1])[0] += count;
        total += count;
    }

    long count(T thing) {
        long[] count = counts.get(thing);
        return count == null ? 0 : count[0];
    }

    long total() {
        return total;
    }

    Set<T> things() {
        return counts.keySet();
    }

    Optional<T> commonest() {
        return counts.keySet().stream()
                .min(Comparator.comparingLong((T thing) -> -count(thing)).thenComparing(Comparator.naturalOrder()));
    }

    /** The thing that has more than half of all counts. */
    Optional<T> majority() {
        return commonest().filter(thing -> count(thing) * 2 > total);
    }
}
