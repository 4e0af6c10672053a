package io.github.rdf2rdb.graph.internal;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads a setting that takes one of a few words, such as {@code per-class} for the constant {@code PER_CLASS}. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> E parse(String setting, String given, Class<E> choices) {
        E[] constants = choices.getEnumConstants();
        List<String> words =
                Arrays.stream(constants).map(each -> word(each.name())).toList();
        int chosen = words.indexOf(word(given));
        if (chosen < 0) {
            int last = words.size() - 1;
            throw new Rdf2RdbException(setting + ": '" + given + "' is unknown. Choose "
                    + String.join(", ", words.subList(0, last)) + " or " + words.get(last));
        }
        return constants[chosen];
    }

    private static String word(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
