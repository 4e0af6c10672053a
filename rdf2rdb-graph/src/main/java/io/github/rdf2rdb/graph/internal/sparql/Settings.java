package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.OnUnknown;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a request is run.
 *
 * @param fetching whether SERVICE and LOAD may reach outside the database
 * @param sqlListener is told each SQL query that reads data for the request
 */
public record Settings(
        OnUnknown onUnknown,
        boolean pushdown,
        boolean fetching,
        @Nullable Duration timeLimit,
        @Nullable Consumer<String> sqlListener) {
    public static final Settings DEFAULTS = new Settings(OnUnknown.ABORT, true, false, null, null);
}
