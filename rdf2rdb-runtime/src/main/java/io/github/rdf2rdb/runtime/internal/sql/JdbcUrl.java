package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/** Where a database is, and who logs in. Its text form holds no credentials, so it is safe to log. */
public final class JdbcUrl {
    private static final String SQLITE = "jdbc:sqlite:";
    private static final String POSTGRESQL = "jdbc:postgresql:";
    private static final Pattern SCHEME = Pattern.compile("(?i)jdbc:\\w*:?|[a-z][a-z0-9+.-]+://");
    private static final String HOST = "(\\[[^\\]]*]|[^\\[/:?@;&=,]*)(:\\d+)?";
    private static final Pattern POSTGRESQL_FORM =
            Pattern.compile(POSTGRESQL + "(//" + HOST + "(," + HOST + ")*/)?[^/:?@;&=]*(\\?.*)?");
    private static final Pattern SECRET = Pattern.compile("(?i)(?<=[?&])(password|sslpassword)=([^&]*)&?");

    private final String url;
    private final @Nullable String user;
    private final @Nullable String password;

    private JdbcUrl(String url, @Nullable String user, @Nullable String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    /** A JDBC URL, or the path of a SQLite file. A server's credentials default to PGUSER and PGPASSWORD. */
    public static JdbcUrl of(String database) {
        if (database.startsWith(SQLITE) || POSTGRESQL_FORM.matcher(database).matches()) {
            return new JdbcUrl(database, System.getenv("PGUSER"), System.getenv("PGPASSWORD"));
        }
        Matcher scheme = SCHEME.matcher(database);
        if (!scheme.lookingAt()) {
            return of(Path.of(database));
        }
        // In a URL of an unknown form, any part but the first may be a password.
        throw new Rdf2RdbException("The URL that starts with " + scheme.group()
                + " cannot be used. Give the path of a SQLite file, or write " + POSTGRESQL
                + "//host:5432/name and put the credentials in PGUSER and PGPASSWORD");
    }

    public static JdbcUrl of(Path file) {
        String path = file.toAbsolutePath().toString();
        // The driver takes what follows a question mark for options.
        return new JdbcUrl(SQLITE + (path.contains("?") ? file.toUri().toString() : path), null, null);
    }

    public JdbcUrl withCredentials(@Nullable String newUser, @Nullable String newPassword) {
        return new JdbcUrl(url, newUser == null ? user : newUser, newPassword == null ? password : newPassword);
    }

    private boolean isSqlite() {
        return url.startsWith(SQLITE);
    }

    /** The file of a SQLite database; empty for a server or a database in memory. */
    public Optional<Path> file() {
        if (!isSqlite() || url.contains("mode=memory")) {
            return Optional.empty();
        }
        String name = url.substring(SQLITE.length()).replaceFirst("\\?.*", "");
        if (name.startsWith("file:/")) {
            return Optional.of(Path.of(URI.create(name.replace(" ", "%20"))));
        }
        name = name.replaceFirst("^file:", "");
        return name.isEmpty() || name.startsWith(":") ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** Connects to a database that exists. SQLite on its own would create an empty file for a mistyped path. */
    public Connection connect() throws SQLException {
        Optional<Path> file = file();
        if (file.isPresent() && !Files.isRegularFile(file.get())) {
            throw new Rdf2RdbException(
                    this + ": no such database file. Check the path, or create it with rdf2rdb:load");
        }
        Properties properties = new Properties();
        if (isSqlite()) {
            // Otherwise the driver runs one more query after every INSERT.
            properties.setProperty("jdbc.get_generated_keys", "false");
            return JDBC.createConnection(url, properties);
        }
        if (user != null) {
            properties.setProperty("user", user);
        }
        if (password != null) {
            properties.setProperty("password", password);
        }
        // The driver logs a URL that it cannot read, so it gets the passwords apart.
        for (Matcher secret = SECRET.matcher(url); secret.find(); ) {
            properties.setProperty(secret.group(1), decode(secret.group(2)));
        }
        String plain = SECRET.matcher(url).replaceAll("");
        loadPostgresDriver();
        try {
            return DriverManager.getConnection(plain, properties);
        } catch (SQLException e) {
            // The cause is left out because the driver may quote the URL.
            String reason = String.valueOf(e.getMessage()).replace(plain, toString());
            throw new SQLException("Cannot connect to " + this + ": " + reason, e.getSQLState());
        }
    }

    private String decode(String secret) {
        try {
            return URLDecoder.decode(secret, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException quotesTheSecret) {
            throw new Rdf2RdbException(this + ": write a % in the URL's password as %25, or use PGPASSWORD");
        }
    }

    /** DriverManager does not find drivers by itself in a plugin's class loader. */
    private void loadPostgresDriver() {
        try {
            Class.forName("org.postgresql.Driver");
        } catch (ClassNotFoundException e) {
            throw new Rdf2RdbException(this + " needs the dependency org.postgresql:postgresql; add it to the pom", e);
        }
    }

    @Override
    public String toString() {
        return file().map(Path::toString).orElseGet(() -> url.replaceFirst("\\?.*", ""));
    }
}
