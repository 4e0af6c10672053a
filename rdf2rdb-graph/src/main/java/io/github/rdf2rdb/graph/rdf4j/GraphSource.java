package io.github.rdf2rdb.graph.rdf4j;

import java.util.Arrays;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.EmptyIteration;
import org.eclipse.rdf4j.common.iteration.LookAheadIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.jspecify.annotations.Nullable;

/** The graph's finds, for RDF4J's query engine. */
record GraphSource(Graph graph) implements TripleSource {
    /** No contexts at all means every one, and null is the default graph. */
    static boolean includesDefault(@Nullable Resource... contexts) {
        return contexts.length == 0 || Arrays.asList(contexts).contains(null);
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            @Nullable Resource subject, @Nullable IRI property, @Nullable Value object, Resource... contexts) {
        if (!includesDefault(contexts)) {
            return new EmptyIteration<>();
        }
        ExtendedIterator<Triple> triples = DatabaseSailConnection.translated(
                () -> graph.find(Values.node(subject), Values.node(property), Values.node(object)));
        return new LookAheadIteration<Statement>() {
            @Override
            protected @Nullable Statement getNextElement() {
                return DatabaseSailConnection.translated(triples::hasNext) ? Values.statement(triples.next()) : null;
            }

            @Override
            protected void handleClose() {
                triples.close();
            }
        };
    }

    @Override
    public ValueFactory getValueFactory() {
        return Values.FACTORY;
    }
}
