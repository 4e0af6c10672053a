package io.github.rdf2rdb.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on a database which exists. */
abstract class DatabaseMojo extends Rdf2RdbMojo {
    /** The database: the path of a SQLite file, or a JDBC URL for SQLite or PostgreSQL. Required. */
    @Parameter(property = "rdf2rdb.database")
    private @Nullable String database;

    /**
     * The id of the server in settings.xml whose username and password log in to PostgreSQL. Without it, they come
     * from the environment variables PGUSER and PGPASSWORD.
     */
    @Parameter(property = "rdf2rdb.serverId")
    private @Nullable String serverId;

    final DatabaseLogin database() {
        return login(database, serverId);
    }
}
