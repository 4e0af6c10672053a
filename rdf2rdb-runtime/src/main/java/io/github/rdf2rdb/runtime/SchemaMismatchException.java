package io.github.rdf2rdb.runtime;

/** A database lacks tables or fields that the generated code needs, or holds them differently. */
public final class SchemaMismatchException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    /** The message lists the differences. */
    public SchemaMismatchException(String message) {
        super(message);
    }
}
