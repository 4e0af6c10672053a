package io.github.rdf2rdb.core.internal.read;

/** The syntaxes that are read. */
enum Format {
    TURTLE,
    TRIG,
    N_TRIPLES,
    N_QUADS,
    RDF_XML,
    JSON_LD;

    static final String EXTENSIONS = ".ttl, .nt, .rdf, .jsonld, .trig or .nq";

    boolean hasOneStatementPerLine() {
        return this == N_TRIPLES || this == N_QUADS;
    }

    boolean isTurtleFamily() {
        return this != RDF_XML && this != JSON_LD;
    }
}
