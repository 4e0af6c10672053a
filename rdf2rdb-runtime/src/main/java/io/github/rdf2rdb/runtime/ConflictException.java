package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.Nullable;

/** A write does not agree with what the database holds, as when an IRI is taken. It has changed nothing. */
public class ConflictException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    /** A conflict that rdf2rdb found itself. */
    public ConflictException(String message) {
        super(message);
    }

    /** A conflict that the database reported. */
    public ConflictException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
