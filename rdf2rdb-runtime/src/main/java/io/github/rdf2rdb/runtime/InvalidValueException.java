package io.github.rdf2rdb.runtime;

/** A field cannot hold the value that it was given. Nothing has been written. */
public final class InvalidValueException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    private final String field;

    /** The message is the field, unless that is empty, and then the reason. */
    public InvalidValueException(String field, String reason) {
        super(field.isEmpty() ? reason : field + ": " + reason);
        this.field = field;
    }

    /** The field's name in JSON, after those that lead to it in a nested object. Empty for the object as a whole. */
    public String field() {
        return field;
    }
}
