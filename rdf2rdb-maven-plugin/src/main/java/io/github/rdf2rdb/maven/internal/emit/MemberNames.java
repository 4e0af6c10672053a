package io.github.rdf2rdb.maven.internal.emit;

import java.util.Locale;
import java.util.Set;

/**
 * What one field or inverse relation is called in Java. The schema keeps the names of a table apart even when case and
 * underscores are ignored, so these cannot clash with one another.
 */
record MemberNames(String variable) {
    /** What follows {@code get} in the methods that every POJO inherits. */
    private static final Set<String> INHERITED_PROPERTIES = Set.of("Class", "Id", "Iri");

    private static final Set<String> KEY_CONSTANTS = Set.of("ID", "IRI");

    static String capitalize(String name) {
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    String getter() {
        return "get" + property();
    }

    String setter() {
        return "set" + property();
    }

    String constant() {
        String constant = word().replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                .toUpperCase(Locale.ROOT);
        return KEY_CONSTANTS.contains(constant) ? constant + "_" : constant;
    }

    private String property() {
        String property = capitalize(word());
        return INHERITED_PROPERTIES.contains(property) ? property + "_" : property;
    }

    /** A keyword needs its underscore only as a variable: {@code getDefault()} reads the field {@code default_}. */
    private String word() {
        return variable.replaceFirst("(?<=[^_])_$", "");
    }
}
