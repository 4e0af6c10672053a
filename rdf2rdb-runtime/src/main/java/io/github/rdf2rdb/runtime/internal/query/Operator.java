package io.github.rdf2rdb.runtime.internal.query;

/** How a comparison tests one value against its arguments. */
public enum Operator {
    /** Equal to any argument. */
    IN("="),
    /** RQL's {@code ==}: like {@link #LIKE} for text with a wildcard, and otherwise like {@link #IN}. */
    MATCHES("="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    BETWEEN(""),
    LIKE(""),
    ILIKE(""),
    REGEX(""),
    LANG(""),
    PRESENT("");

    final String sql;

    Operator(String sql) {
        this.sql = sql;
    }
}
