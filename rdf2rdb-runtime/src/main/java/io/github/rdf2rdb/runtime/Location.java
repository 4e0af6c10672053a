package io.github.rdf2rdb.runtime;

import java.nio.file.Path;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** For generated code: where a database is to be opened. */
public final class Location {
    final @Nullable Path file;
    final @Nullable String jdbcUrl;
    final @Nullable DataSource dataSource;

    private Location(@Nullable Path file, @Nullable String jdbcUrl, @Nullable DataSource dataSource) {
        this.file = file;
        this.jdbcUrl = jdbcUrl;
        this.dataSource = dataSource;
    }

    /** A SQLite file, which starts as a copy of the bundled data if it does not exist. */
    public static Location of(Path file) {
        return new Location(Objects.requireNonNull(file, "file"), null, null);
    }

    /** A database that exists. Credentials that the URL lacks come from {@code PGUSER} and {@code PGPASSWORD}. */
    public static Location of(String jdbcUrl) {
        return new Location(null, Objects.requireNonNull(jdbcUrl, "jdbcUrl"), null);
    }

    /** A database that exists, reached through the caller's connections and transactions. */
    public static Location of(DataSource dataSource) {
        return new Location(null, null, Objects.requireNonNull(dataSource, "dataSource"));
    }

    /** A copy of the bundled data that is deleted when it is closed. */
    public static Location temporary() {
        return new Location(null, null, null);
    }
}
