package io.github.rdf2rdb.core;

/** What happens to values that no longer fit the fields of the lock file. */
public enum OnMisfit {
    /** The conversion fails, with an example of each kind. */
    FAIL,

    /** They are kept in {@code _statement}, with a warning. */
    KEEP
}
