package io.github.rdf2rdb.graph;

/** What a write does with a triple that the tables have no place for. It is reported in any case. */
public enum OnUnknown {
    /** Refuses the whole write. */
    ABORT,
    /** Leaves the triple out, and writes the others. */
    IGNORE,
    /** Stores the triple in {@code _statement}, which only a database that rdf2rdb made has. */
    KEEP
}
