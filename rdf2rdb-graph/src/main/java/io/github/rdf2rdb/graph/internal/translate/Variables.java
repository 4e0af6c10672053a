package io.github.rdf2rdb.graph.internal.translate;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out the variables of one SELECT, each once. */
final class Variables {
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^\\w\\p{L}]|[\\xAA\\xB5\\xBA]");

    private final Set<String> taken = new HashSet<>();

    Variables(List<String> reserved) {
        taken.addAll(reserved);
    }

    String fresh(String wish) {
        String stem = Arrays.stream(NOT_IN_NAMES.split(wish))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining("_"));
        String first = "?" + (stem.isEmpty() ? "column" : stem);
        String name = first;
        for (int number = 2; !taken.add(name); number++) {
            name = first + "_" + number;
        }
        return name;
    }
}
