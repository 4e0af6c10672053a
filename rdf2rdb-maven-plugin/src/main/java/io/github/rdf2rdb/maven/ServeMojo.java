package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.server.Server;
import io.github.rdf2rdb.server.ServerBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Serves a database as a REST API, as pages and over SPARQL, until it is stopped with Ctrl+C. Given RDF files instead,
 * it loads them first. Needs no pom.
 */
@Mojo(name = "serve", requiresProject = false, aggregator = true, threadSafe = true)
public final class ServeMojo extends ConversionMojo {
    /**
     * The database: the path of a SQLite file, or a JDBC URL. A file that does not exist yet is loaded from sources.
     * Without it, sources are loaded into a temporary database, whose changes are lost when the server stops.
     */
    @Parameter(property = "rdf2rdb.database")
    private @Nullable String database;

    /**
     * The id of the server in settings.xml whose username and password log in to PostgreSQL. Without it, they come
     * from the environment variables PGUSER and PGPASSWORD.
     */
    @Parameter(property = "rdf2rdb.serverId")
    private @Nullable String serverId;

    /** A file in R2RML or R3M that says how SPARQL sees a database which rdf2rdb did not make. */
    @Parameter(property = "rdf2rdb.mapping")
    private @Nullable String mapping;

    /** Has the Direct Mapping make one property, and no class, of a table that holds nothing but two foreign keys. */
    @Parameter(property = "rdf2rdb.foldLinkTables", defaultValue = "false")
    private boolean foldLinkTables;

    /** The address to listen on. Any but loopback needs token or readOnly. */
    @Parameter(property = "rdf2rdb.host", defaultValue = "127.0.0.1")
    private String host = "127.0.0.1";

    /** The port to listen on. With 0, any free port is taken. */
    @Parameter(property = "rdf2rdb.port", defaultValue = "8080")
    private int port;

    /** Refuses every write. */
    @Parameter(property = "rdf2rdb.readOnly", defaultValue = "false")
    private boolean readOnly;

    /**
     * The secret that every request must carry, reads too. The default is the environment variable RDF2RDB_TOKEN,
     * which keeps it out of the process list and of Maven's own debug output.
     */
    @Parameter(property = "rdf2rdb.token")
    private @Nullable String token;

    /** The origins whose pages may call the server, such as https://app.example.org. The default is none. */
    @Parameter(property = "rdf2rdb.cors")
    private List<String> cors = List.of();

    /** The names under which a reverse proxy reaches the server. On loopback, all others but localhost are refused. */
    @Parameter(property = "rdf2rdb.allowedHosts")
    private List<String> allowedHosts = List.of();

    /** The largest request body, in bytes. */
    @Parameter(property = "rdf2rdb.maxBodyBytes", defaultValue = "10485760")
    private int maxBodyBytes;

    /** The most rows on a page. */
    @Parameter(property = "rdf2rdb.maxPageSize", defaultValue = "1000")
    private int maxPageSize;

    /** How many seconds the database may work on one request. */
    @Parameter(property = "rdf2rdb.timeLimit", defaultValue = "30")
    private int timeLimit;

    /** What an RDF write does with a triple that the tables have no place for: abort, ignore, or keep it in _statement. */
    @Parameter(property = "rdf2rdb.onUnknown", defaultValue = "abort")
    private String onUnknown = "abort";

    /** Lets SPARQL's SERVICE and LOAD reach other servers and files. */
    @Parameter(property = "rdf2rdb.allowFetching", defaultValue = "false")
    private boolean allowFetching;

    @Override
    void run() throws IOException {
        if (database == null) {
            serveTemporaryCopy();
            return;
        }
        DatabaseLogin login = login(database, serverId);
        ServerBuilder server = configure(login);
        if (hasSources() && login.url().file().filter(Files::notExists).isPresent()) {
            converter().into(login.location());
        } else if (hasSources()) {
            getLog().warn("sources are not read, because " + login + " is served as it is. rdf2rdb:load fills a new"
                    + " database, and rdf2rdb:update applies changed files to one in use");
        }
        serve(server, login.toString());
    }

    private void serveTemporaryCopy() throws IOException {
        if (!hasInput()) {
            throw new Rdf2RdbException("There is nothing to serve. Name a database or RDF files, as in"
                    + " -Drdf2rdb.database=library.db or -Drdf2rdb.sources=library.ttl");
        }

        String name = String.valueOf(inputs().get(0).getFileName()).replaceAll("\\..*|[^\\p{L}\\p{N}_-]", "");
        Path folder = Files.createTempDirectory("rdf2rdb-serve");
        Path file = folder.resolve((name.isEmpty() ? "data" : name) + ".db");
        List<File> leftovers = Stream.of(folder, file, file + "-wal", file + "-shm")
                .map(path -> new File(path.toString()))
                .toList();
        // Ctrl+C does not run finally blocks. The JVM deletes in reverse order, after the server has stopped.
        leftovers.forEach(File::deleteOnExit);
        ServerBuilder server = configure(new DatabaseLogin(file.toString(), null, null));
        converter().into(file.toString());
        if (!readOnly) {
            getLog().info("Changes are lost when the server stops. Set rdf2rdb.database to a new file to keep them");
        }
        serve(server, "a temporary database");
    }

    private ServerBuilder configure(DatabaseLogin login) {
        return Server.on(login.location())
                .credentials(login.user(), login.password())
                .mapping(mapping())
                .host(host)
                .port(port)
                .readOnly(readOnly)
                .token(token != null ? token : System.getenv(ServerBuilder.TOKEN_VARIABLE))
                .cors(ParameterValues.items(cors).toArray(String[]::new))
                .allowedHosts(ParameterValues.items(allowedHosts).toArray(String[]::new))
                .onUnknown(Choices.parse("onUnknown", onUnknown, OnUnknown.class))
                .allowFetching(allowFetching)
                .maxBodyBytes(maxBodyBytes)
                .maxPageSize(maxPageSize)
                .timeLimit(Duration.ofSeconds(timeLimit));
    }

    /** A base that the Direct Mapping cannot use may still be right for sources, which need no mapping. */
    private MappingOptions mapping() {
        MappingOptions options =
                DirectMappingMojo.directMapping(hasSources() ? null : baseIri(), foldLinkTables, getLog());
        return mapping == null || mapping.isBlank() ? options : options.file(resolve(mapping));
    }

    private void serve(ServerBuilder builder, String what) {
        try (Server server = QuietStart.of(builder)) {
            String ready = "Serving " + what + " at " + server.address() + " until Ctrl+C";
            if (getLog().isInfoEnabled()) {
                getLog().info(ready);
            } else {
                // With -q and port 0 there would be no other way to learn the address.
                System.out.println(ready);
            }
            server.join();
        }
    }
}
