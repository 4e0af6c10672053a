package io.github.rdf2rdb.core;

import java.util.List;

/** What a conversion made. */
public final class Conversion {
    private final long triples;
    private final List<String> tables;
    private final List<String> warnings;

    Conversion(long triples, List<String> tables, List<String> warnings) {
        this.triples = triples;
        this.tables = List.copyOf(tables);
        this.warnings = List.copyOf(warnings);
    }

    /** The number of distinct triples in the database. */
    public long triples() {
        return triples;
    }

    /** The names of the entity tables, in lowerCamel. */
    public List<String> tables() {
        return tables;
    }

    /** One line for each kind of oddity in the input, with its first places. */
    public List<String> warnings() {
        return warnings;
    }
}
