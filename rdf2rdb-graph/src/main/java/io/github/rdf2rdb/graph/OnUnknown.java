package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.runtime.Rdf2RdbException;

/** What a write does with a triple that the tables have no place for. It is reported in any case. */
public enum OnUnknown {
    /** Refuses the whole write. */
    ABORT,
    /** Leaves the triple out, and writes the others. */
    IGNORE,
    /** Stores the triple in {@code _statement}, which only a database that rdf2rdb made has. */
    KEEP;

    /** The choice with this name, in any case. */
    public static OnUnknown named(String name) {
        for (OnUnknown choice : values()) {
            if (choice.name().equalsIgnoreCase(name.strip())) {
                return choice;
            }
        }
        throw new Rdf2RdbException("onUnknown is '" + name + "'; use abort, ignore or keep");
    }
}
