package io.github.rdf2rdb.core;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Jena's isomorphism test, extended to the blank nodes within triple terms, which it does not look into. */
final class Isomorphism {
    private Isomorphism() {}

    static boolean holds(Graph a, Graph b) {
        return flatten(a).isIsomorphicWith(flatten(b));
    }

    static boolean isGround(Triple triple) {
        Node object = triple.getObject();
        return !triple.getSubject().isBlank()
                && (object.isTripleTerm() ? isGround(object.getTriple()) : !object.isBlank());
    }

    private static Graph flatten(Graph graph) {
        Graph flat = GraphMemFactory.createDefaultGraphSameTerm();
        graph.find()
                .forEach(triple ->
                        flat.add(triple.getSubject(), triple.getPredicate(), flatten(triple.getObject(), flat)));
        return flat;
    }

    private static Node flatten(Node term, Graph flat) {
        if (!term.isTripleTerm()) {
            return term;
        }
        Node standIn = NodeFactory.createBlankNode();
        Triple triple = term.getTriple();
        flat.add(standIn, NodeFactory.createURI("urn:term:subject"), triple.getSubject());
        flat.add(standIn, NodeFactory.createURI("urn:term:predicate"), triple.getPredicate());
        flat.add(standIn, NodeFactory.createURI("urn:term:object"), flatten(triple.getObject(), flat));
        return standIn;
    }
}
