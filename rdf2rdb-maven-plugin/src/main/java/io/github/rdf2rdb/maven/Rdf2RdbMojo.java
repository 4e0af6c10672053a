package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.Failures;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** What all goals share: skipping, finding files and databases, and failing with a plain message. */
abstract class Rdf2RdbMojo extends AbstractMojo {
    private static final String SQLITE = "jdbc:sqlite:";

    /** Does nothing if true. */
    @Parameter(property = "rdf2rdb.skip", defaultValue = "false")
    private boolean skip;

    @Inject
    private MavenSession session;

    @Inject
    private MavenProject project;

    @Inject
    private SettingsDecrypter decrypter;

    /** Does the goal's work. An {@link Rdf2RdbException} fails the build with its message. */
    abstract void run() throws IOException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because rdf2rdb.skip is set");
            return;
        }
        try {
            run();
        } catch (Rdf2RdbException e) {
            throw failure(describe(e), e);
        } catch (InvalidPathException e) {
            throw failure("'" + e.getInput() + "' is not a path on this system: " + e.getReason(), e);
        } catch (IOException | UncheckedIOException e) {
            Throwable reason = e instanceof UncheckedIOException ? e.getCause() : e;
            throw failure("Cannot read or write a file: " + reason + ". Check its permissions and the free space", e);
        }
    }

    /** Maven does not show the cause, so its reason is given where ours has none. */
    private static String describe(Rdf2RdbException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.startsWith(Failures.REFUSED) && failure.getCause() instanceof SQLException reason
                ? Failures.REFUSED + ": " + reason.getMessage()
                : message;
    }

    /** The cause is not attached, because Maven would repeat its message after ours. */
    private MojoFailureException failure(String message, Exception cause) {
        getLog().debug(cause);
        return new MojoFailureException(message);
    }

    final MavenProject project() {
        return project;
    }

    /** The project's folder or, without a pom, the one that Maven runs in. */
    final Path baseDirectory() {
        File basedir = project.getBasedir();
        return (basedir == null ? Path.of(session.getExecutionRootDirectory()) : basedir.toPath()).toAbsolutePath();
    }

    /** A path that the user gave, made absolute. */
    final Path resolve(String path) {
        return baseDirectory().resolve(expandHome(path)).normalize();
    }

    /** Shells leave the tilde in {@code -Dname=~/file} alone. */
    static String expandHome(String path) {
        return path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path;
    }

    /** The database that the parameters {@code database} and {@code serverId} name. */
    final DatabaseLogin login(@Nullable String database, @Nullable String serverId) {
        String location = locate(require("database", database, "library.db"));
        return serverId == null
                ? new DatabaseLogin(location, null, null)
                : DatabaseLogin.fromSettings(location, serverId, session.getSettings(), decrypter);
    }

    private String locate(String database) {
        if (!database.startsWith("jdbc:")) {
            if (database.matches("[A-Za-z][A-Za-z0-9+.-]+://.*")) {
                throw new Rdf2RdbException("database: the URL is not a JDBC URL."
                        + " Write it as jdbc:postgresql://host:5432/name, or give the path of a SQLite file");
            }
            return resolve(database).toString();
        }
        String options = database.replaceFirst("^[^?]*", "");
        return JdbcUrl.of(database)
                .file()
                .filter(file -> !file.isAbsolute())
                .map(file -> SQLITE + resolve(file.toString()) + options)
                .orElse(database);
    }

    /** The value of a parameter that has no default. Maven's own message would not say how to set it. */
    static String require(String parameter, @Nullable String value, String example) {
        if (value == null || value.isBlank()) {
            throw new Rdf2RdbException(
                    parameter + " is not set. Set it in the pom, or as in -Drdf2rdb." + parameter + "=" + example);
        }
        return value;
    }
}
