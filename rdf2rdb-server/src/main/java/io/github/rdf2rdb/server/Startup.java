package io.github.rdf2rdb.server;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.internal.Graphs;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.server.internal.http.Guard;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Problems;
import io.github.rdf2rdb.server.internal.http.Settings;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.github.rdf2rdb.server.internal.openapi.OpenApi;
import io.github.rdf2rdb.server.internal.pages.Pages;
import io.github.rdf2rdb.server.internal.rdf.RdfRoutes;
import io.github.rdf2rdb.server.internal.rest.RestRoutes;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** Puts a server together, in the order that a request passes through it. */
final class Startup {
    private static final int MAX_HEADER_BYTES = 64 << 10;

    private Startup() {}

    static Server start(
            JdbcUrl database,
            MappingOptions mapping,
            Settings settings,
            List<Handler> checks,
            List<Consumer<RoutesConfig>> ownRoutes) {
        Site site = Site.open(database, settings);
        GracefulHandler openRequests = new GracefulHandler();
        try {
            Javalin javalin = Javalin.create(config -> {
                configure(config, settings, openRequests);
                RoutesConfig routes = config.routes;
                Problems.install(routes, site);
                routes.before(new Guard(site, checks));
                ownRoutes.forEach(own -> own.accept(routes));
                addRoutes(routes, site, mapping);
                if (site.schema().isPresent()) {
                    addTableRoutes(config, site);
                } else {
                    addSignpost(config);
                }
            });
            listen(javalin, settings);
            return new Server(javalin, openRequests, site, address(settings.host(), javalin.port()));
        } catch (RuntimeException e) {
            site.close();
            throw e;
        }
    }

    /** The routes that work on any database. */
    private static void addRoutes(RoutesConfig routes, Site site, MappingOptions mapping) {
        Site.get(routes, Guard.HEALTH, context -> {
            site.connections().read(session -> {
                session.forEach("SELECT 1", statement -> {}, row -> {});
                return session;
            });
            context.contentType(MediaTypes.JSON).result("{\"status\":\"ok\"}");
        });
        new RdfRoutes(site, Graphs.map(site.connections(), mapping)).addTo(routes);
    }

    /** Without a stored schema there are no pages, and the address that the log gives would lead nowhere. */
    private static void addSignpost(JavalinConfig config) {
        if (config.unsafe.internalRouter.allHttpHandlers().stream()
                .noneMatch(route -> route.endpoint.method.isHttpMethod() && route.endpoint.path.equals("/"))) {
            Site.get(config.routes, "/", context -> context.contentType("text/plain; charset=utf-8")
                    .result("""
                    This database is served as RDF.

                    /sparql     SPARQL queries and updates
                    /-/dump     all triples

                    REST and pages need a database that rdf2rdb made: export this one, and load the result.
                    """));
        }
    }

    /** The first route that matches wins, so these, which take any table's name, come last. */
    private static void addTableRoutes(JavalinConfig config, Site site) {
        Tables tables = Tables.on(site.connections());
        Pages pages = new Pages(site, tables);
        pages.addTo(config.routes);
        new OpenApi(site, tables).addTo(config.routes);
        Function<String, List<String>> methodsAt = path -> config.unsafe.internalRouter.allHttpHandlers().stream()
                .map(route -> route.endpoint)
                .filter(route -> route.method.isHttpMethod() && route.path.equals(path))
                .map(route -> route.method.name())
                .toList();
        new RestRoutes(site, tables, pages, methodsAt).addTo(config.routes);
    }

    private static void configure(JavalinConfig config, Settings settings, GracefulHandler openRequests) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = settings.limits().bodyBytes();
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));
        config.jetty.modifyServer(jetty -> {
            jetty.setHandler(openRequests);
            jetty.setErrorHandler(Problems::answerForJetty);
        });
    }

    private static void listen(Javalin javalin, Settings settings) {
        String host = settings.host().getHostAddress();
        try {
            javalin.start(host, settings.port());
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new Rdf2RdbException(
                    "Cannot listen on " + host + " port " + settings.port() + ": " + cause.getMessage()
                            + ". Choose another host or port; port 0 takes any free one",
                    e);
        }
    }

    private static URI address(InetAddress host, int port) {
        String name = host.isAnyLocalAddress() ? "localhost" : host.getHostAddress();
        return URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + "/");
    }
}
