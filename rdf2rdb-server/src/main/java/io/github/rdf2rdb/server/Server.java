package io.github.rdf2rdb.server;

import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.server.internal.http.Site;
import io.javalin.Javalin;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.handler.GracefulHandler;

/**
 * A running HTTP server for one database.
 *
 * <pre>{@code
 * try (Server server = Server.on(Path.of("library.db")).port(8080).start()) {
 *     System.out.println("Serving " + server.address());
 *     server.join();
 * }
 * }</pre>
 */
public final class Server implements AutoCloseable {
    private static final Duration STOP_MARGIN = Duration.ofSeconds(5);

    private final Javalin javalin;
    private final GracefulHandler openRequests;
    private final Site site;
    private final URI address;
    private final CountDownLatch stopped = new CountDownLatch(1);

    Server(Javalin javalin, GracefulHandler openRequests, Site site, URI address) {
        this.openRequests = openRequests;
        this.javalin = javalin;
        this.site = site;
        this.address = address;
    }

    /** Prepares a server for a SQLite file. */
    public static ServerBuilder on(Path file) {
        return new ServerBuilder(JdbcUrl.of(file));
    }

    /** Prepares a server for a JDBC URL, or for the path of a SQLite file. */
    public static ServerBuilder on(String database) {
        return new ServerBuilder(JdbcUrl.of(database));
    }

    /** Where the server listens, such as {@code http://127.0.0.1:8080/}. */
    public URI address() {
        return address;
    }

    /**
     * Waits until the server is closed, or the thread is interrupted. If the JVM is told to stop meanwhile, as by
     * Ctrl+C, the server is closed first.
     */
    public void join() {
        Thread hook = new Thread(this::close, "rdf2rdb-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            stopped.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and has run the hook.
        }
    }

    /** Takes no more requests, finishes the open ones, and closes the database. */
    @Override
    public synchronized void close() {
        if (stopped.getCount() == 0) {
            return;
        }
        // Jetty cannot stop its threads from an interrupted one.
        boolean interrupted = Thread.interrupted();
        try (site) {
            // Jetty's own stop timeout would cut off any client that pauses for a second in an upload or a download.
            long patience = site.limits().time().plus(STOP_MARGIN).toMillis();
            openRequests
                    .shutdown()
                    .completeOnTimeout(null, patience, TimeUnit.MILLISECONDS)
                    .join();
            javalin.stop();
        } finally {
            stopped.countDown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
