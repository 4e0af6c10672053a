package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Takes what a parser finds, checks its shape, and passes on the triples of the selected graphs. */
final class TripleSink extends StreamRDFBase {
    private final int file;
    private final Reading reading;
    private final SyntaxErrors errors;
    private final TripleQueue queue;
    private @Nullable Node graph;
    private boolean graphIsLoaded;
    private long triples;

    TripleSink(int file, Reading reading, SyntaxErrors errors, TripleQueue queue) {
        this.file = file;
        this.reading = reading;
        this.errors = errors;
        this.queue = queue;
    }

    long triples() {
        return triples;
    }

    @Override
    public void prefix(String prefix, String namespace) {
        reading.declare(prefix, namespace);
    }

    @Override
    public void triple(Triple triple) {
        add(Quad.defaultGraphIRI, triple);
    }

    @Override
    public void quad(Quad quad) {
        add(quad.isTriple() || quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph(), quad.asTriple());
    }

    void add(Node graph, Triple triple) {
        if (!graph.equals(this.graph)) {
            this.graph = graph;
            graphIsLoaded = reading.graphs.admits(name(graph));
        }
        int size = check(triple, 0);
        triples++;
        if (graphIsLoaded) {
            queue.add(triple, errors.line(), errors.column(), size);
        } else {
            reading.graphs.leaveOutTriple();
        }
    }

    private String name(Node graph) {
        if (graph.isBlank()) {
            return GraphSelection.blank(file, graph.getBlankNodeLabel());
        }
        if (!graph.isURI()) {
            throw new Rdf2RdbException(errors.here() + ": the name of a graph must be an IRI or a blank node");
        }
        return Quad.isDefaultGraph(graph) ? GraphSelection.DEFAULT : graph.getURI();
    }

    /** Returns the length of the object's text. */
    private int check(Triple triple, int depth) {
        if (!triple.getSubject().isURI() && !triple.getSubject().isBlank()) {
            throw new Rdf2RdbException(errors.here() + ": the subject of this triple must be an IRI or a blank node");
        }
        if (!triple.getPredicate().isURI()) {
            throw new Rdf2RdbException(errors.here() + ": the predicate of this triple must be an IRI");
        }
        Node object = triple.getObject();
        if (object.isTripleTerm()) {
            if (depth == Limits.TRIPLE_TERM_NESTING) {
                throw Limits.tripleTermsTooDeep(errors.here());
            }
            return check(object.getTriple(), depth + 1);
        }
        int length = object.isLiteral() ? object.getLiteralLexicalForm().length() : 0;
        if (length > Limits.TERM_LENGTH) {
            throw Limits.termTooLong(errors.here());
        }
        return length;
    }
}
