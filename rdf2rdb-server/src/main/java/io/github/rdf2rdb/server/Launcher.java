package io.github.rdf2rdb.server;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a server from a {@code main} method, with its settings taken from the command line. */
public final class Launcher {
    private static final String USAGE = """
            Options:
              --database <file or JDBC URL>  a missing file starts as a copy of the bundled data (%s)
              --host <address>               any but loopback needs a token or --read-only (127.0.0.1)
              --port <number>                0 takes any free port (8080)
              --read-only                    refuses every write
              --cors <origins>               the origins whose pages may call the server
              --allowed-hosts <names>        the names under which a reverse proxy reaches it
              --max-body-bytes <number>      the largest request body
              --max-page-size <number>       the most rows on a page
              --time-limit <seconds>         how long the database may work on one request
              --help
            The token is read from the environment variable RDF2RDB_TOKEN.""";

    private static final List<String> FLAGS = List.of("--read-only", "--help");
    private static final List<String> VALUED = List.of(
            "--database",
            "--host",
            "--port",
            "--cors",
            "--allowed-hosts",
            "--max-body-bytes",
            "--max-page-size",
            "--time-limit");

    private final String defaultFile;
    private final Consumer<Path> prepareFile;

    /**
     * Makes a launcher for one application.
     *
     * @param defaultFile the SQLite file to serve unless {@code --database} names another
     * @param prepareFile creates the file if it is missing, as opening the generated database class does
     */
    public Launcher(String defaultFile, Consumer<Path> prepareFile) {
        this.defaultFile = defaultFile;
        this.prepareFile = prepareFile;
    }

    /** Prints the address and serves until the JVM is stopped. On a bad option it prints why, and exits with status 1. */
    @SuppressWarnings("SystemExitOutsideMain") // This is the whole body of a generated main method.
    public void run(String... arguments) {
        if (List.of(arguments).contains("--help")) {
            System.out.println(USAGE.formatted(defaultFile));
            return;
        }
        try (Server server = configure(arguments).start()) {
            System.out.println("Serving at " + server.address());
            server.join();
        } catch (Rdf2RdbException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /** The server that the arguments describe, for a {@code main} method that adds routes or checks of its own. */
    public ServerBuilder configure(String... arguments) {
        Map<String, String> options = parse(arguments);
        String database = options.getOrDefault("--database", defaultFile);
        ServerBuilder server = Server.on(database).token(System.getenv(ServerBuilder.TOKEN_VARIABLE));
        options.forEach((option, value) -> {
            switch (option) {
                case "--host" -> server.host(value);
                case "--port" -> server.port(number(option, value));
                case "--read-only" -> server.readOnly(true);
                case "--cors" -> server.cors(value.split(",", -1));
                case "--allowed-hosts" -> server.allowedHosts(value.split(",", -1));
                case "--max-body-bytes" -> server.maxBodyBytes(number(option, value));
                case "--max-page-size" -> server.maxPageSize(number(option, value));
                case "--time-limit" -> server.timeLimit(Duration.ofSeconds(number(option, value)));
                default -> {}
            }
        });
        JdbcUrl.of(database).file().ifPresent(prepareFile);
        return server;
    }

    private static Map<String, String> parse(String... arguments) {
        Map<String, String> options = new LinkedHashMap<>();
        Iterator<String> rest = List.of(arguments).iterator();
        while (rest.hasNext()) {
            String[] parts = rest.next().split("=", 2);
            String option = parts[0];
            if (FLAGS.contains(option)) {
                if (parts.length == 2) {
                    throw new Rdf2RdbException(option + " takes no value");
                }
                options.put(option, "");
            } else if (!VALUED.contains(option)) {
                throw new Rdf2RdbException(option + " is not an option; --help lists them");
            } else if (parts.length == 2 || rest.hasNext()) {
                options.put(option, parts.length == 2 ? parts[1] : rest.next());
            } else {
                throw new Rdf2RdbException(option + " needs a value; --help describes it");
            }
        }
        return options;
    }

    private static int number(String option, String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new Rdf2RdbException(option + " is \"" + value + "\"; give a whole number", e);
        }
    }
}
