package io.github.rdf2rdb.server.internal.http;

import java.time.Duration;

/** How much one request may ask for. */
public record Limits(int bodyBytes, int pageSize, Duration time) {
    public static final int JSON_DEPTH = 32;
    public static final int EXPANSIONS = 16;
    public static final int EXPANSION_DEPTH = 4;
    public static final int EXPANDED_ROWS = 50_000;
    private static final int DEFAULT_PAGE_SIZE = 100;

    public int defaultPageSize() {
        return Math.min(DEFAULT_PAGE_SIZE, pageSize);
    }
}
