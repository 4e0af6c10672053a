package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Brings a database in use to changed RDF files, and keeps what the application wrote. It is one transaction. Needs no
 * pom; in a project it uses the settings of generate.
 */
@Mojo(name = "update", requiresProject = false, threadSafe = true)
public final class UpdateMojo extends CompanionMojo {
    /** The database to update: the path of a SQLite file, or a JDBC URL. Required. */
    @Parameter(property = "rdf2rdb.database")
    private @Nullable String database;

    /**
     * The id of the server in settings.xml whose username and password log in to PostgreSQL. Without it, they come
     * from the environment variables PGUSER and PGPASSWORD.
     */
    @Parameter(property = "rdf2rdb.serverId")
    private @Nullable String serverId;

    /**
     * What happens where the source and the application have changed the same thing: fail lists each conflict and
     * changes nothing, keep takes the application's side, and overwrite the source's.
     */
    @Parameter(property = "rdf2rdb.onConflict", defaultValue = "fail")
    private String onConflict = "fail";

    /** Prints the counts, the conflicts and the SQL of the migration, and changes nothing. */
    @Parameter(property = "rdf2rdb.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run() {
        List<PluginExecution> others = executionsToFollow();
        if (others.size() > 1) {
            throw new Rdf2RdbException("The pom generates several databases. Say whose RDF to apply, with "
                    + others.stream()
                            .map(other -> "rdf2rdb:update@" + other.getId())
                            .collect(Collectors.joining(" or ")));
        } else if (others.size() == 1) {
            runAs(others.get(0));
        } else {
            update();
        }
    }

    private void update() {
        DatabaseLogin target = login(database, serverId);
        OnConflict choice = Choices.parse("onConflict", onConflict, OnConflict.class);
        Converter converter = converter().credentials(target.user(), target.password());
        if (dryRun) {
            converter.dryRunUpdate(target.location(), choice);
        } else {
            converter.update(target.location(), choice);
        }
    }
}
