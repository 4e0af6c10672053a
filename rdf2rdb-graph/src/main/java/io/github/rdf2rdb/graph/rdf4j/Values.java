package io.github.rdf2rdb.graph.rdf4j;

import io.github.rdf2rdb.graph.internal.mapping.Terms;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** Converts between RDF4J's values and Jena's terms. A base direction travels as the end of the language tag. */
final class Values {
    static final ValueFactory FACTORY = SimpleValueFactory.getInstance();

    private Values() {}

    /** Null matches any term. */
    static Node node(@Nullable Value value) {
        if (value instanceof IRI iri) {
            return NodeFactory.createURI(iri.stringValue());
        }
        if (value instanceof BNode blank) {
            return NodeFactory.createBlankNode(blank.getID());
        }
        if (value instanceof Literal literal) {
            return Terms.node(new io.github.rdf2rdb.runtime.internal.value.Literal(
                    literal.getLabel(),
                    literal.getDatatype().stringValue(),
                    literal.getLanguage().orElse(null)));
        }
        if (value instanceof org.eclipse.rdf4j.model.Triple triple) {
            return NodeFactory.createTripleTerm(
                    node(triple.getSubject()), node(triple.getPredicate()), node(triple.getObject()));
        }
        return Node.ANY;
    }

    static Statement statement(Triple triple) {
        return FACTORY.createStatement(
                (Resource) value(triple.getSubject()), (IRI) value(triple.getPredicate()), value(triple.getObject()));
    }

    private static Value value(Node term) {
        if (term.isURI()) {
            return FACTORY.createIRI(term.getURI());
        }
        if (term.isBlank()) {
            return FACTORY.createBNode(term.getBlankNodeLabel());
        }
        if (term.isTripleTerm()) {
            Statement parts = statement(term.getTriple());
            return FACTORY.createTriple(parts.getSubject(), parts.getPredicate(), parts.getObject());
        }
        String lang = Terms.literal(term).lang();
        return lang != null
                ? FACTORY.createLiteral(term.getLiteralLexicalForm(), lang)
                : FACTORY.createLiteral(term.getLiteralLexicalForm(), FACTORY.createIRI(term.getLiteralDatatypeURI()));
    }
}
