package io.github.rdf2rdb.runtime;

import java.util.List;

/** A filter, sort order, selection or cursor cannot be used. The message says where, why, and what was perhaps meant. */
public final class QueryException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    private final int position;
    private final String[] suggestions;

    /** A fault at a {@link #position}, with nothing to suggest. */
    public QueryException(String reason, int position) {
        this(reason, position, List.of());
    }

    /** A fault at a {@link #position}, with names to try in its place. */
    public QueryException(String reason, int position, List<String> suggestions) {
        super((position > 0 ? "At position " + position + ": " : "")
                + reason
                + (suggestions.isEmpty() ? "" : ". Did you mean " + String.join(" or ", suggestions) + "?"));
        this.position = position;
        this.suggestions = suggestions.toArray(String[]::new);
    }

    /** The character of the text at which the fault lies, counted from 1; or 0 if it has no place in a text. */
    public int position() {
        return position;
    }

    /** The valid names that are nearest to an unknown one, nearest first. */
    public List<String> suggestions() {
        return List.of(suggestions);
    }
}
