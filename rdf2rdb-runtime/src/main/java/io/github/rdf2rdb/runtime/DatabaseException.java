package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.Nullable;

/** The database itself failed. The message holds no SQL; the cause has the driver's own words. */
public class DatabaseException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    /** A failure, with the exception of the driver if there is one. */
    public DatabaseException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
