package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.internal.syntax.TripleWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** Writes the answer to a query in one of the standard formats. */
public final class Answers {
    /** For SELECT and ASK, the default first. */
    public static final List<Lang> TABLE_FORMATS =
            List.of(ResultSetLang.RS_JSON, ResultSetLang.RS_XML, ResultSetLang.RS_CSV, ResultSetLang.RS_TSV);

    /** For CONSTRUCT and DESCRIBE, the default first. */
    public static final List<Lang> GRAPH_FORMATS = List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.JSONLD, Lang.RDFXML);

    private Answers() {}

    public static boolean givesGraph(Query query) {
        return query.isConstructType() || query.isDescribeType();
    }

    public static Graph graph(QueryExec execution) {
        return execution.getQuery().isDescribeType() ? execution.describe() : execution.construct();
    }

    /** Asks for the stream only once the query is known to run, so that a failure can still be reported well. */
    public static void write(QueryExec execution, Lang format, Supplier<OutputStream> out) {
        Query query = execution.getQuery();
        if (givesGraph(query)) {
            write(graph(execution), format, out.get());
        } else if (query.isAskType()) {
            boolean answer = execution.ask();
            ResultsWriter.create().lang(format).write(out.get(), answer);
        } else if (query.isSelectType()) {
            RowSet rows = execution.select();
            if (rows.hasNext()) {
                ResultsWriter.create().lang(format).write(out.get(), rows);
            } else {
                ResultsWriter.create().lang(format).write(out.get(), rows.materialize());
            }
        } else {
            throw new SparqlException("A query is one of SELECT, ASK, CONSTRUCT and DESCRIBE");
        }
    }

    public static void write(Graph graph, Lang format, OutputStream out) {
        if (!format.equals(Lang.TURTLE) && !format.equals(Lang.NTRIPLES)) {
            RDFFormat plain = format.equals(Lang.RDFXML) ? RDFFormat.RDFXML_PLAIN : RDFFormat.JSONLD;
            ByteArrayOutputStream document = new ByteArrayOutputStream();
            try {
                RDFWriter.source(graph).format(plain).output(document);
            } catch (RuntimeException e) {
                throw new SparqlException(
                        format.getLabel() + " cannot express these triples (" + e.getMessage() + "); ask for Turtle",
                        e);
            }
            try {
                document.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return;
        }
        TripleWriter writer = format.equals(Lang.TURTLE)
                ? TripleWriter.turtle(out, graph.getPrefixMapping().getNsPrefixMap())
                : TripleWriter.nTriples(out);
        try {
            for (Node subject :
                    graph.stream().map(Triple::getSubject).distinct().toList()) {
                for (Triple triple : graph.find(subject, Node.ANY, Node.ANY).toList()) {
                    writer.write(triple);
                }
            }
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
