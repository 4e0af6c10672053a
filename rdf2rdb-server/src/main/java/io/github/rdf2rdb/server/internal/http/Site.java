package io.github.rdf2rdb.server.internal.http;

import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The database and the settings that a server's routes work with. Routes add to it only before the server starts. */
public final class Site implements AutoCloseable {
    private final JdbcUrl database;
    private final Settings settings;
    private final Connections connections;
    private final @Nullable Schema schema;
    private final Set<String> readByPost = new HashSet<>();
    private final List<ResourceFormat> resourceFormats = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private @Nullable BiConsumer<Context, Problem> problemPage;

    private Site(JdbcUrl database, Settings settings, Connections connections) {
        this.database = database;
        this.settings = settings;
        this.connections = connections;
        Optional<Schema> stored =
                connections.read(session -> session.dialect().hasTable(session.connection(), OwnTables.META)
                        ? Optional.of(OwnTables.readSchema(session.connection()))
                        : Optional.<Schema>empty());
        schema = stored.orElse(null);
    }

    public static Site open(JdbcUrl database, Settings settings) {
        Connections connections =
                settings.readOnly() ? Connections.openUnchanged(database) : Connections.open(database);
        try {
            return new Site(database, settings, connections);
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    /** Adds a route for GET and for HEAD, which Javalin would answer with an empty 200. */
    public static void get(RoutesConfig routes, String path, Handler handler) {
        routes.get(path, handler);
        routes.head(path, handler);
    }

    public JdbcUrl database() {
        return database;
    }

    /** What pages call the database: its file's name without the extension, or its name on the server. */
    public String name() {
        return database.file()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                .orElseGet(() -> database.toString().replaceFirst(".*[/:]", ""));
    }

    /** Sets how a problem is shown to a browser. */
    public void showProblemsWith(BiConsumer<Context, Problem> page) {
        problemPage = page;
    }

    Optional<BiConsumer<Context, Problem>> problemPage() {
        return Optional.ofNullable(problemPage);
    }

    public Settings settings() {
        return settings;
    }

    public Limits limits() {
        return settings.limits();
    }

    /** The one pool of the server, which also queues its writers. */
    public Connections connections() {
        return connections;
    }

    /** The stored schema; empty for a database that rdf2rdb did not make. */
    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    /** Lets a POST to this path past read-only mode. Its handler calls {@link #requireWritable} before it writes. */
    public void allowReadByPost(String path) {
        readByPost.add(path);
    }

    boolean isReadByPost(String path) {
        return readByPost.contains(path);
    }

    public void requireWritable(Context context) {
        if (settings.readOnly()) {
            context.header("Allow", "GET, HEAD, OPTIONS");
            throw new Problem(405, "The server is read-only; start it without readOnly to change data");
        }
    }

    /** Offers one more format at each row's address. */
    public void addResourceFormat(ResourceFormat format) {
        resourceFormats.add(format);
    }

    public List<ResourceFormat> resourceFormats() {
        return Collections.unmodifiableList(resourceFormats);
    }

    /** Runs when the server has stopped, before the connections close. */
    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    /** The request's body, within the size limit whether or not it states its length. Read it before a transaction. */
    public byte[] body(Context context) throws IOException {
        String encoding = context.header("Content-Encoding");
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Problem(415, "The body is compressed; send it without Content-Encoding");
        }
        InputStream input = context.req().getInputStream();
        byte[] body = input.readNBytes(limits().bodyBytes());
        if (input.read() >= 0) {
            throw bodyTooLarge();
        }
        return body;
    }

    Problem bodyTooLarge() {
        return new Problem(413, "The body is over the limit of " + limits().bodyBytes() + " bytes; send it in parts");
    }

    /** Runs queries on one state of the database, within the time limit. */
    public <T extends @Nullable Object> T read(Supplier<T> work) {
        return connections.snapshot(session -> limited(session, work));
    }

    /** Runs changes in one transaction, within the time limit. */
    public <T extends @Nullable Object> T write(Supplier<T> work) {
        return connections.write(session -> limited(session, work));
    }

    private <T extends @Nullable Object> T limited(Session session, Supplier<T> work) {
        session.limitTime(limits().time());
        return work.get();
    }

    @Override
    public void close() {
        try (connections) {
            closers.forEach(Runnable::run);
        }
    }
}
