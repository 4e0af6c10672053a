package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.runtime.Rdf2RdbException;

/** A request is malformed, or asks for something that is not allowed. It has changed nothing. */
public final class SparqlException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that says what is wrong. */
    public SparqlException(String message) {
        super(message);
    }

    /** The same, with the failure behind it. */
    public SparqlException(String message, Throwable cause) {
        super(message, cause);
    }
}
