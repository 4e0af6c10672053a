package io.github.rdf2rdb.server;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.server.internal.http.Guard;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.Settings;
import io.github.rdf2rdb.server.internal.http.Token;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Server} that has not started yet. Every one has a default. */
public final class ServerBuilder {
    /** The environment variable from which the serve goal and a {@link Launcher} take the token. */
    public static final String TOKEN_VARIABLE = "RDF2RDB_TOKEN";

    private JdbcUrl database;
    private MappingOptions mapping = MappingOptions.defaults();
    private String host = "127.0.0.1";
    private int port = 8080;
    private boolean readOnly;
    private @Nullable String token;
    private final Set<String> corsOrigins = new HashSet<>();
    private final Set<String> allowedHosts = new HashSet<>();
    private int maxBodyBytes = 10 << 20;
    private int maxPageSize = 1000;
    private Duration timeLimit = Duration.ofSeconds(30);
    private OnUnknown onUnknown = OnUnknown.ABORT;
    private boolean allowFetching;
    private final List<Handler> checks = new ArrayList<>();
    private final List<Consumer<RoutesConfig>> routes = new ArrayList<>();

    ServerBuilder(JdbcUrl database) {
        this.database = database;
    }

    /** Who logs in to PostgreSQL. A null part keeps its default, PGUSER or PGPASSWORD. */
    public ServerBuilder credentials(@Nullable String user, @Nullable String password) {
        database = database.withCredentials(user, password);
        return this;
    }

    /** How SPARQL and the dump see the database; by default, one that rdf2rdb did not make has the Direct Mapping. */
    public ServerBuilder mapping(MappingOptions options) {
        mapping = options;
        return this;
    }

    /** The address to listen on; loopback by default. Any other needs a {@link #token} or {@link #readOnly}. */
    public ServerBuilder host(String host) {
        this.host = host;
        return this;
    }

    /** The port; 8080 by default, and 0 for any free one. */
    public ServerBuilder port(int port) {
        if (port < 0 || port > 65_535) {
            throw new Rdf2RdbException("port is " + port + "; use 1 to 65535, or 0 for any free port");
        }
        this.port = port;
        return this;
    }

    /** Refuses every write. */
    public ServerBuilder readOnly(boolean readOnly) {
        this.readOnly = readOnly;
        return this;
    }

    /** The secret that every request must carry, reads too; null for none. */
    public ServerBuilder token(@Nullable String token) {
        if (token != null && !token.matches("[!-~]+")) {
            throw new Rdf2RdbException("token is empty, or has a space or a character that an HTTP header cannot"
                    + " carry; use ASCII letters, digits and punctuation");
        }
        this.token = token;
        return this;
    }

    /** Lets pages of these origins, such as {@code https://app.example.org}, call the server; {@code *} lets all. */
    public ServerBuilder cors(String... origins) {
        for (String origin : origins) {
            String plain = origin.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
            if (!plain.matches("\\*|[a-z][a-z0-9+.-]*://[^/?#*\\s]+")) {
                throw new Rdf2RdbException("cors has \"" + origin + "\", which is not an origin; write scheme, host"
                        + " and any port, as in https://app.example.org, or * for all");
            }
            corsOrigins.add(plain.replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2"));
        }
        return this;
    }

    /** The names under which a reverse proxy reaches the server. On loopback, other names are refused. */
    public ServerBuilder allowedHosts(String... names) {
        for (String name : names) {
            allowedHosts.add(Guard.withoutPort(name.strip()));
        }
        return this;
    }

    /** The largest request body; 10 MiB by default. */
    public ServerBuilder maxBodyBytes(int bytes) {
        maxBodyBytes = positive("maxBodyBytes", bytes);
        return this;
    }

    /** The most rows on a page; 1000 by default. */
    public ServerBuilder maxPageSize(int rows) {
        maxPageSize = positive("maxPageSize", rows);
        return this;
    }

    /** How long the database may work on one request; 30 seconds by default. */
    public ServerBuilder timeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new Rdf2RdbException("timeLimit must be more than zero");
        }
        timeLimit = limit;
        return this;
    }

    /** What RDF writes do with a triple that the tables have no place for, unless a request says. Aborts by default. */
    public ServerBuilder onUnknown(OnUnknown choice) {
        this.onUnknown = choice;
        return this;
    }

    /** Lets SPARQL's SERVICE and LOAD reach whatever servers and files this process can. Off by default. */
    public ServerBuilder allowFetching(boolean allowed) {
        this.allowFetching = allowed;
        return this;
    }

    /**
     * Runs a check before each request that has passed the built-in ones. It refuses by throwing an {@link
     * io.javalin.http.HttpResponseException}, which is sent as a problem document.
     */
    public ServerBuilder check(Handler check) {
        checks.add(check);
        return this;
    }

    /** Adds routes, under the same guards as the built-in ones and ahead of them. No table can clash with {@code /-/}. */
    public ServerBuilder routes(Consumer<RoutesConfig> ownRoutes) {
        routes.add(ownRoutes);
        return this;
    }

    /** Opens the database, and returns once the server takes requests. */
    public Server start() {
        InetAddress address = resolveHost();
        if (!address.isLoopbackAddress() && token == null && !readOnly) {
            throw new Rdf2RdbException("host " + host + " would let anyone on the network change the database;"
                    + " set token, or readOnly to publish the data, or leave host at its default");
        }
        Settings settings = new Settings(
                address,
                port,
                readOnly,
                token == null ? null : new Token(token),
                Set.copyOf(corsOrigins),
                Set.copyOf(allowedHosts),
                onUnknown,
                allowFetching,
                new Limits(maxBodyBytes, maxPageSize, timeLimit));
        return Startup.start(database, mapping, settings, List.copyOf(checks), List.copyOf(routes));
    }

    private InetAddress resolveHost() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new Rdf2RdbException("host " + host + " is not known; use an address of this machine", e);
        }
    }

    private static int positive(String name, int value) {
        if (value < 1) {
            throw new Rdf2RdbException(name + " is " + value + "; it must be at least 1");
        }
        return value;
    }
}
