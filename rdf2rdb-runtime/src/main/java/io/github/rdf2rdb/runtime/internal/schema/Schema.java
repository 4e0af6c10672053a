package io.github.rdf2rdb.runtime.internal.schema;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The tables and views of a database, and the classes and properties behind them.
 *
 * @param baseIri what relative IRIs were resolved against, and where the IRIs of new rows start
 * @param prefixes the namespace of each prefix, for writing IRIs briefly
 */
public record Schema(String baseIri, Map<String, String> prefixes, List<Table> tables, List<View> views) {
    public Schema {
        prefixes = Collections.unmodifiableMap(new TreeMap<>(prefixes));
        tables = List.copyOf(tables);
        views = List.copyOf(views);
    }

    public Optional<Table> findTable(String name) {
        for (Table table : tables) {
            if (table.name().equals(name)) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    /** The table that another part of this schema names. */
    public Table table(String name) {
        return findTable(name).orElseThrow(() -> new IllegalArgumentException("The schema has no table " + name));
    }
}
