package io.github.rdf2rdb.graph.internal.language;

/** A mistake in a mapping. It ends the reading of one part, and the other parts are still checked. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final long line;

    Fault(long line, String message) {
        super(message);
        this.line = line;
    }
}
