package io.github.rdf2rdb.graph.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Looks names up as people type them. */
final class Names {
    private Names() {}

    static <T> Optional<T> find(List<T> things, Function<T, String> nameOf, String name) {
        List<T> alike = things.stream()
                .filter(thing -> nameOf.apply(thing).equalsIgnoreCase(name))
                .toList();
        return alike.stream()
                .filter(thing -> alike.size() == 1 || nameOf.apply(thing).equals(name))
                .findFirst();
    }
}
