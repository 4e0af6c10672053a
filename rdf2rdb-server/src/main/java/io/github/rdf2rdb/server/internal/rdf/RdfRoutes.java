package io.github.rdf2rdb.server.internal.rdf;

import io.github.rdf2rdb.graph.ChangeSet;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.internal.Graphs;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.read.Dump;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.sparql.Requests;
import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.ResourceFormat;
import io.github.rdf2rdb.server.internal.http.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.graph.GraphFactory;

/** Adds the routes that speak RDF. */
public final class RdfRoutes {
    private static final String DUMP = "/-/dump";

    /** JSON-LD is not among them, because its parser fetches contexts. */
    private static final Map<String, Lang> CHANGE_SET_FORMATS = Map.of(
            "text/turtle", Lang.TURTLE,
            "application/n-triples", Lang.NTRIPLES,
            "application/rdf+xml", Lang.RDFXML,
            "application/vnd.talis.changeset+turtle", Lang.TURTLE,
            "application/vnd.talis.changeset+xml", Lang.RDFXML);

    /** Jena reads none, but would store an empty text in its place. */
    private static final Pattern EXTERNAL_ENTITY = Pattern.compile("<!ENTITY\\s++[^\\s<]++\\s++(SYSTEM|PUBLIC)\\s");

    private final Site site;
    private final MappedDatabase database;
    private final DatabaseGraph graph;

    /** The database has to use the site's connections, which the site closes. */
    public RdfRoutes(Site site, MappedDatabase database) {
        this.site = site;
        this.database = database;
        this.graph = Graphs.over(database);
    }

    public void addTo(RoutesConfig routes) {
        new SparqlEndpoint(site, graph).addTo(routes);
        Site.get(
                routes,
                DUMP,
                context -> dump(context, Replies.negotiate(context, List.of(Lang.TURTLE, Lang.NTRIPLES))));
        Site.get(routes, DUMP + ".ttl", context -> dump(context, Lang.TURTLE));
        Site.get(routes, DUMP + ".nt", context -> dump(context, Lang.NTRIPLES));
        routes.post("/-/changeset", this::change);
        addResourceFormat("ttl", Lang.TURTLE);
        addResourceFormat("jsonld", Lang.JSONLD);
        addResourceFormat("nt", Lang.NTRIPLES);
    }

    private void addResourceFormat(String name, Lang format) {
        site.addResourceFormat(new ResourceFormat(
                name,
                format.getHeaderString(),
                (context, iri) -> Replies.send(context, site.read(() -> describe(Terms.resource(iri))), format)));
    }

    /** A resource's triples, with those of the blank nodes that they lead to, which have no address to follow. */
    private Graph describe(Node resource) {
        Graph description = GraphFactory.createDefaultGraph();
        description.getPrefixMapping().setNsPrefixes(graph.getPrefixMapping());
        Set<Node> seen = new HashSet<>(List.of(resource));
        Deque<Node> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            graph.find(waiting.remove(), Node.ANY, Node.ANY).forEach(triple -> {
                description.add(triple);
                if (triple.getObject().isBlank() && seen.add(triple.getObject())) {
                    waiting.add(triple.getObject());
                }
            });
        }
        return description;
    }

    private void dump(Context context, Lang format) {
        OutputStream out = Replies.start(context, format);
        if (!context.method().name().equals("HEAD")) {
            Dump.write(database, out, format.equals(Lang.TURTLE), site.limits().time());
        }
    }

    private void change(Context context) throws IOException {
        Lang format = CHANGE_SET_FORMATS.get(MediaTypes.ofBody(context));
        if (format == null) {
            throw new Problem(415, "Send a change set as text/turtle, application/n-triples or application/rdf+xml");
        }
        OnUnknown choice = Replies.onUnknown(site, context.queryParam("onUnknown"));
        byte[] body = site.body(context);
        if (format.equals(Lang.RDFXML)
                && EXTERNAL_ENTITY
                        .matcher(new String(body, TextFile.charsetOf(body)))
                        .find()) {
            throw new Problem(
                    400, "The change set has an external entity, and those are never read; write its text in");
        }
        ChangeSet changes;
        try {
            changes = ChangeSet.from((format.equals(Lang.RDFXML)
                            ? RDFParser.source(new ByteArrayInputStream(body))
                            : RDFParser.create().fromString(Replies.text(context, body)))
                    .forceLang(format)
                    .base(Requests.base(database.mapping()))
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .toGraph());
        } catch (JenaException e) {
            throw new Problem(400, "The change set is not " + format.getLabel() + ": " + e.getMessage());
        } catch (StackOverflowError e) {
            throw new Problem(400, "The change set is nested too deeply");
        }
        Replies.write(context, () -> site.write(() -> graph.change(changes.removals(), changes.additions(), choice)));
    }
}
