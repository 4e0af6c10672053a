package io.github.rdf2rdb.core.internal;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One kind of oddity in the input, however often it occurs.
 *
 * @param message what was found at the first place, and what was done about it
 * @param places the first few places
 */
public record Warning(String message, long count, List<Place> places) {
    public static final int MAX_PLACES = 3;

    public Warning {
        places = List.copyOf(places);
    }

    @Override
    public String toString() {
        String text = places.isEmpty() ? message : places.get(0) + ": " + message;
        if (count <= 1) {
            return text;
        }
        String others = places.stream().skip(1).map(Place::toString).collect(Collectors.joining(", "));
        return text + " (" + count + " in all" + (others.isEmpty() ? "" : "; next at " + others) + ")";
    }
}
