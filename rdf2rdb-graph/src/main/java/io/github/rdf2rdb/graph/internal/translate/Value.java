package io.github.rdf2rdb.graph.internal.translate;

/** A SQL value as a SPARQL expression. NULL is an unbound variable or an error. */
record Value(String sparql, Type type, boolean nullable) {
    /** SPARQL has no NULL, but this is always an error. */
    static final Value NULL = new Value("COALESCE()", Type.NULL, true);

    boolean isVariable() {
        return sparql.startsWith("?");
    }

    /** An expression that is never an error. */
    String isPresent() {
        return isVariable() ? "BOUND(" + sparql + ")" : "COALESCE(sameTerm(" + sparql + ", " + sparql + "), false)";
    }

    /** The same, with a stand-in for NULL. */
    String orElse(String standIn) {
        return nullable ? "COALESCE(" + sparql + ", " + standIn + ")" : sparql;
    }
}
