package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.syntax.TermText;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Triples to remove and to add in one transaction, as the ChangeSet vocabulary describes them: each {@code cs:removal}
 * and {@code cs:addition} of a {@code cs:ChangeSet} is a reified triple about its {@code cs:subjectOfChange}.
 */
public record ChangeSet(List<Triple> removals, List<Triple> additions) {
    private static final String NAMESPACE = "http://purl.org/vocab/changeset/schema#";

    /** Copies the lists. */
    public ChangeSet {
        removals = List.copyOf(removals);
        additions = List.copyOf(additions);
    }

    /**
     * Reads all change sets of a graph as one.
     *
     * @throws SparqlException if there is none, or one is malformed
     */
    public static ChangeSet from(Graph description) {
        List<Triple> removals = triples(description, "removal");
        List<Triple> additions = triples(description, "addition");
        if (removals.isEmpty()
                && additions.isEmpty()
                && !description.contains(Node.ANY, RDF.Nodes.type, term("ChangeSet"))) {
            throw new SparqlException("The document has no <" + NAMESPACE + "ChangeSet>");
        }
        return new ChangeSet(removals, additions);
    }

    private static List<Triple> triples(Graph description, String property) {
        List<Triple> triples = new ArrayList<>();
        for (Triple link : description.find(Node.ANY, term(property), Node.ANY).toList()) {
            Node statement = link.getObject();
            Triple triple = statement.isTripleTerm()
                    ? statement.getTriple()
                    : Triple.create(
                            part(description, statement, RDF.Nodes.subject, property),
                            part(description, statement, RDF.Nodes.predicate, property),
                            part(description, statement, RDF.Nodes.object, property));
            Node subjectOfChange = term("subjectOfChange");
            if (triple.getSubject().isURI()
                    && description.contains(link.getSubject(), subjectOfChange, Node.ANY)
                    && !description.contains(link.getSubject(), subjectOfChange, triple.getSubject())) {
                throw new SparqlException("The cs:" + property + " " + TermText.PLAIN.of(triple)
                        + " is not about the cs:subjectOfChange; put it in a change set of its own");
            }
            triples.add(triple);
        }
        return triples;
    }

    private static Node part(Graph description, Node statement, Node part, String property) {
        List<Triple> values = description.find(statement, part, Node.ANY).toList();
        if (values.size() != 1) {
            throw new SparqlException(
                    "A cs:" + property + " needs one rdf:" + part.getLocalName() + ", and has " + values.size());
        }
        return values.get(0).getObject();
    }

    private static Node term(String name) {
        return NodeFactory.createURI(NAMESPACE + name);
    }

    /**
     * Applies the change, all or nothing. Removing a triple that is not there is no error.
     *
     * @throws WriteRejectedException if the tables cannot take it
     */
    public Feedback applyTo(DatabaseGraph graph) {
        return graph.change(removals, additions);
    }
}
