package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.Nullable;

/** A query ran past its time limit, or the database stayed busy for too long. Trying again later may succeed. */
public final class TimeLimitException extends DatabaseException {
    private static final long serialVersionUID = 1L;

    /** A time-out, with the exception of the driver if there is one. */
    public TimeLimitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
