package io.github.rdf2rdb.runtime;

/** The row to change does not exist. */
public final class NotFoundException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    /** The message names the table and the key. */
    public NotFoundException(String message) {
        super(message);
    }
}
