package io.github.rdf2rdb.core;

/** Which classes become tables. In either layout each resource is stored once. */
public enum Layout {
    /** The classes that a person would choose; the others become views. */
    DEFAULT,

    /** A table for every class. A resource with several classes goes to the one with the fewest members. */
    PER_CLASS
}
