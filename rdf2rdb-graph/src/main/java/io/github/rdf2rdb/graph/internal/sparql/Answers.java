package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.internal.syntax.TripleWriter;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetOps;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.apache.jena.sparql.util.NodeCmp;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;

/** Writes the answer to a query in one of the standard formats. */
public final class Answers {
    static {
        // The constants below are null if they are what starts Jena.
        JenaSystem.init();
    }

    /** A table for people to read. */
    public static final Lang TEXT = ResultSetLang.RS_Text;

    /** For SELECT and ASK, the default first. */
    private static final List<Lang> TABLE_FORMATS =
            List.of(ResultSetLang.RS_JSON, ResultSetLang.RS_XML, ResultSetLang.RS_CSV, ResultSetLang.RS_TSV);

    /** For CONSTRUCT and DESCRIBE, the default first. */
    public static final List<Lang> GRAPH_FORMATS = List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.JSONLD, Lang.RDFXML);

    /** Named subjects before blank ones, and a subject's classes first. */
    private static final Comparator<Triple> READING_ORDER = Comparator.comparing(
                    (Triple triple) -> triple.getSubject().isBlank())
            .thenComparing(Triple::getSubject, NodeCmp::compareRDFTerms)
            .thenComparing(triple -> !triple.getPredicate().equals(RDF.Nodes.type))
            .thenComparing(Triple::getPredicate, NodeCmp::compareRDFTerms)
            .thenComparing(triple -> triple.getObject().toString());

    private Answers() {}

    public static boolean givesGraph(Query query) {
        return query.isConstructType() || query.isDescribeType();
    }

    public static List<Lang> formats(Query query) {
        return givesGraph(query) ? GRAPH_FORMATS : TABLE_FORMATS;
    }

    /** The format that a file's extension asks for. */
    public static Lang formatOf(Query query, Path file) {
        Map<String, Lang> byExtension = givesGraph(query)
                ? Map.of(".ttl", Lang.TURTLE, ".nt", Lang.NTRIPLES, ".jsonld", Lang.JSONLD, ".rdf", Lang.RDFXML)
                : Map.of(
                        ".csv", ResultSetLang.RS_CSV,
                        ".tsv", ResultSetLang.RS_TSV,
                        ".json", ResultSetLang.RS_JSON,
                        ".srj", ResultSetLang.RS_JSON,
                        ".xml", ResultSetLang.RS_XML,
                        ".srx", ResultSetLang.RS_XML,
                        ".txt", TEXT);
        Lang format = byExtension.get(file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "."));
        if (format == null) {
            throw new Rdf2RdbException(file + ": the name does not say which format to write. For this query end it in "
                    + String.join(", ", new TreeSet<>(byExtension.keySet())));
        }
        return format;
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
            RowSet started = rows.hasNext() ? rows : rows.materialize();
            if (format.equals(TEXT)) {
                RowSetOps.out(out.get(), started, query);
            } else {
                ResultsWriter.create().lang(format).write(out.get(), started);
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
            for (Triple triple : graph.stream().sorted(READING_ORDER).toList()) {
                writer.write(triple);
            }
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
