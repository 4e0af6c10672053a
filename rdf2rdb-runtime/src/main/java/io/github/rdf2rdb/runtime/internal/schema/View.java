package io.github.rdf2rdb.runtime.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class that has no table of its own.
 *
 * @param name the lowerCamel name in routes and messages; unique among tables and views
 * @param tables the names of the tables that hold its members; each implies the class or has a type field
 */
public record View(
        String name,
        String sqlName,
        String classIri,
        @Nullable String comment,
        List<String> tables) {
    public View {
        tables = List.copyOf(tables);
    }
}
