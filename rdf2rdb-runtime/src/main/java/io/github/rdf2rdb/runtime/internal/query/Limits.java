package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;

/** How large a query may be. Larger ones are refused before they cost anything. */
final class Limits {
    static final int LENGTH = 20_000;
    static final int NESTING = 32;
    static final int PATH_STEPS = 8;
    static final int COMPARISONS = 250;
    static final int VALUES = 10_000;
    static final int KEYS = 32;

    /** SQLite allows 64 tables in one join. */
    static final int JOINS = 60;

    private Limits() {}

    static void check(int count, int limit, String things, int position) {
        if (count > limit) {
            throw new QueryException("The query has more than " + limit + " " + things + "; simplify it", position);
        }
    }
}
