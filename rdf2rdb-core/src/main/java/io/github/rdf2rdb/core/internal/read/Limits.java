package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;

/** The most that input may have. Each limit is far above what real files hold. */
final class Limits {
    /** Brackets, elements or JSON values inside each other. */
    static final int NESTING = 5_000;

    /** Triple terms inside each other, which every later step follows by recursion. */
    static final int TRIPLE_TERM_NESTING = 100;

    /** Characters of one literal or IRI. */
    static final int TERM_LENGTH = 64_000_000;

    /** Lets every parser reach {@link #NESTING}. Only the part that is used takes memory. */
    static final long STACK_BYTES = 128L << 20;

    private Limits() {}

    static Rdf2RdbException nestedTooDeeply(Place place) {
        return new Rdf2RdbException(place + ": the nesting is deeper than the limit of " + NESTING
                + " levels; give inner resources an id and describe them at the top level");
    }

    static Rdf2RdbException tripleTermsTooDeep(Place place) {
        return new Rdf2RdbException(place + ": the nesting of triple terms is deeper than the limit of "
                + TRIPLE_TERM_NESTING + " levels; refer to the inner ones by a reifier");
    }

    static Rdf2RdbException termTooLong(Place place) {
        return new Rdf2RdbException(place + ": a literal, IRI or comment is longer than the limit of "
                + TERM_LENGTH / 1_000_000 + " million characters; look for a missing quote, or split the value");
    }
}
