package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.Warning;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers oddities from all threads into one warning of each kind, with the places that stand first in the input. */
final class Findings {

    private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);

    enum Kind {
        SKIPPED_FILE,
        NO_TRIPLES,
        MISSING_END,
        MALFORMED_IRI,
        MALFORMED_LANGUAGE,
        IGNORED_ATTRIBUTE,
        UNDEFINED_KEY,
        REPEATED_KEY,
        IGNORED_DIRECTION
    }

    private static final class Tally {
        final TreeMap<Place, String> first = new TreeMap<>(Place.INPUT_ORDER);
        long count;
    }

    synchronized void add(Kind kind, Place place, String message) {
        Tally tally = tallies.computeIfAbsent(kind, absent -> new Tally());
        tally.count++;
        tally.first.putIfAbsent(place, message);
        if (tally.first.size() > Warning.MAX_PLACES) {
            tally.first.pollLastEntry();
        }
    }

    synchronized List<Warning> warnings() {
        return tallies.values().stream()
                .map(tally -> new Warning(
                        tally.first.firstEntry().getValue(), tally.count, List.copyOf(tally.first.keySet())))
                .toList();
    }
}
