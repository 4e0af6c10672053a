package io.github.rdf2rdb.server.internal.rdf;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.Sparql;
import io.github.rdf2rdb.graph.internal.sparql.Answers;
import io.github.rdf2rdb.graph.internal.sparql.SqlLog;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.modify.request.UpdateWithUsing;
import org.apache.jena.update.UpdateRequest;
import org.apache.jena.vocabulary.RDF;

/** Queries and updates under the SPARQL 1.1 Protocol. */
final class SparqlEndpoint {
    private static final String PATH = "/sparql";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String QUERY = "query";
    private static final String UPDATE = "update";
    private static final String DESCRIPTION = "http://www.w3.org/ns/sparql-service-description#";

    private final Site site;
    private final Sparql sparql;

    SparqlEndpoint(Site site, DatabaseGraph graph) {
        this.site = site;
        this.sparql = graph.sparql()
                .timeLimit(site.limits().time())
                .allowFetching(site.settings().allowFetching());
    }

    void addTo(RoutesConfig routes) {
        Site.get(routes, PATH, this::get);
        routes.post(PATH, this::post);
        site.allowReadByPost(PATH);
    }

    private void get(Context context) {
        ProtocolParameters parameters = ProtocolParameters.of(context);
        if (parameters.one(UPDATE) != null) {
            throw Problem.inParameter(UPDATE, "An update changes data, so send it by POST");
        }
        String query = parameters.one(QUERY);
        if (query == null) {
            Replies.send(context, describeService(context), Replies.negotiate(context, Answers.GRAPH_FORMATS));
        } else {
            query(context, query, parameters);
        }
    }

    private void post(Context context) throws IOException {
        ProtocolParameters parameters = ProtocolParameters.of(context);
        byte[] body = site.body(context);
        switch (MediaTypes.ofBody(context)) {
            case FORM -> parameters.addForm(context, new String(body, StandardCharsets.ISO_8859_1));
            case "application/sparql-query" -> parameters.add(QUERY, Replies.text(context, body));
            case "application/sparql-update" -> parameters.add(UPDATE, Replies.text(context, body));
            default -> throw new Problem(415, "Send application/sparql-query, application/sparql-update or " + FORM);
        }
        String query = parameters.one(QUERY);
        String update = parameters.one(UPDATE);
        if (query != null && update == null) {
            query(context, query, parameters);
        } else if (update != null && query == null) {
            update(context, update, parameters);
        } else {
            throw new Problem(400, "Send either the parameter query or the parameter update");
        }
    }

    private void query(Context context, String text, ProtocolParameters parameters) {
        Query query = sparql.parseQuery(text);
        List<String> graphs = parameters.all("default-graph-uri");
        List<String> named = parameters.all("named-graph-uri");
        if (!graphs.isEmpty() || !named.isEmpty()) {
            query.getGraphURIs().clear();
            query.getNamedGraphURIs().clear();
            graphs.forEach(query::addGraphURI);
            named.forEach(query::addNamedGraphURI);
        }
        if ("true".equals(parameters.one("showSql"))) {
            SqlLog log = new SqlLog();
            sparql.onSql(log).query(query, execution -> {
                Answers.write(execution, Answers.formats(query).get(0), OutputStream::nullOutputStream);
                return execution;
            });
            context.contentType("text/plain; charset=utf-8").result(String.join("\n", log.lines()) + "\n");
            return;
        }
        Lang format = Replies.negotiate(context, Answers.formats(query));
        sparql.query(query, execution -> {
            if (Answers.givesGraph(query)) {
                Replies.send(context, Answers.graph(execution), format);
            } else {
                Answers.write(execution, format, () -> Replies.start(context, format));
            }
            return execution;
        });
    }

    private void update(Context context, String text, ProtocolParameters parameters) {
        site.requireWritable(context);
        UpdateRequest request = sparql.parseUpdate(text);
        List<String> graphs = parameters.all("using-graph-uri");
        List<String> named = parameters.all("using-named-graph-uri");
        request.forEach(operation -> {
            if (operation instanceof UpdateWithUsing modify && !(graphs.isEmpty() && named.isEmpty())) {
                if (!modify.getUsing().isEmpty() || !modify.getUsingNamed().isEmpty() || modify.getWithIRI() != null) {
                    throw new Problem(400, "Name graphs either by USING and WITH or by parameters, not by both");
                }
                graphs.forEach(iri -> modify.addUsing(NodeFactory.createURI(iri)));
                named.forEach(iri -> modify.addUsingNamed(NodeFactory.createURI(iri)));
            }
        });
        OnUnknown choice = Replies.onUnknown(site, parameters.one("onUnknown"));
        Replies.write(context, () -> sparql.onUnknown(choice).update(request));
    }

    private Graph describeService(Context context) {
        Graph graph = GraphFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefix("sd", DESCRIPTION);
        Node service = NodeFactory.createBlankNode();
        graph.add(service, RDF.Nodes.type, term("Service"));
        graph.add(service, term("endpoint"), NodeFactory.createURI(context.url()));
        graph.add(service, term("supportedLanguage"), term("SPARQL11Query"));
        if (!site.settings().readOnly()) {
            graph.add(service, term("supportedLanguage"), term("SPARQL11Update"));
        }
        return graph;
    }

    private static Node term(String name) {
        return NodeFactory.createURI(DESCRIPTION + name);
    }
}
