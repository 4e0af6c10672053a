package io.github.rdf2rdb.maven;

import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Turns RDF files into a new database, and writes a report on its tables. Needs no pom. */
@Mojo(name = "load", requiresProject = false, threadSafe = true)
public final class LoadMojo extends ConversionMojo {
    /** The database to fill: the path of a new SQLite file, or the JDBC URL of an empty PostgreSQL database. Required. */
    @Parameter(property = "rdf2rdb.database")
    private @Nullable String database;

    /**
     * The id of the server in settings.xml whose username and password log in to PostgreSQL. Without it, they come
     * from the environment variables PGUSER and PGPASSWORD.
     */
    @Parameter(property = "rdf2rdb.serverId")
    private @Nullable String serverId;

    /** Replaces a database that exists, with all its rows. Otherwise such a database fails the build. */
    @Parameter(property = "rdf2rdb.overwrite", defaultValue = "false")
    private boolean overwrite;

    /**
     * The HTML file of the report, which is also written as JSON beside it. The default is library-report.html next to
     * library.db, and rdf2rdb-report.html for PostgreSQL.
     */
    @Parameter(property = "rdf2rdb.report")
    private @Nullable String report;

    @Override
    void run() {
        DatabaseLogin target = login(database, serverId);
        Path reportFile = report == null ? defaultReport(target) : resolve(report);
        converter()
                .credentials(target.user(), target.password())
                .overwrite(overwrite)
                .report(reportFile)
                .into(target.location());
    }

    private Path defaultReport(DatabaseLogin target) {
        return target.url()
                .file()
                .map(file -> file.resolveSibling(
                        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "-report.html"))
                .orElseGet(() -> resolve("rdf2rdb-report.html"));
    }
}
