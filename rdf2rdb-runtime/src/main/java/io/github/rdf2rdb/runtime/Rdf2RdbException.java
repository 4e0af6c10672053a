package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.Nullable;

/** The base of every failure that rdf2rdb reports. The message says where, what, and how to fix it. */
public class Rdf2RdbException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure without a cause. */
    public Rdf2RdbException(String message) {
        super(message);
    }

    /** A failure that another led to. */
    public Rdf2RdbException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
