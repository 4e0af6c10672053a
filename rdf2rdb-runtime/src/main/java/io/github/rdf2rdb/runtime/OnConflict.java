package io.github.rdf2rdb.runtime;

/** What an update does where the source and the application have changed the same thing. */
public enum OnConflict {
    /** Changes nothing at all, and throws an {@link UpdateConflictException}. */
    FAIL,
    /** The application's change stands. */
    KEEP,
    /** The source's change stands. */
    OVERWRITE
}
