package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.vocabulary.DC_11;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * What a write did, and everything that there is to say about it.
 *
 * @param added how many of the triples to add were stored and not there before; zero if the write was aborted
 * @param removed how many of the triples to remove were there; zero if the write was aborted
 */
public record Feedback(List<FeedbackItem> items, long added, long removed) {
    /** The namespace of the OntoAccess feedback vocabulary. */
    public static final String NAMESPACE = "http://ontoaccess.org/feedback/";

    /** Copies the items. */
    public Feedback {
        items = List.copyOf(items);
    }

    /** Whether the write was refused, and so changed nothing. */
    public boolean aborted() {
        return items.stream().anyMatch(item -> item.action() == FeedbackItem.Action.ABORT);
    }

    /** One {@code fb:FeedbackMessage}, dated now. */
    public Graph toGraph() {
        Graph graph = GraphFactory.createDefaultGraph();
        graph.getPrefixMapping()
                .setNsPrefixes(Map.of(
                        "fb", NAMESPACE, "rdf", RDF.uri, "rdfs", RDFS.uri, "xsd", Datatypes.XSD, "dc", DC_11.NS));
        Node message = NodeFactory.createBlankNode();
        graph.add(message, RDF.Nodes.type, fb("FeedbackMessage"));
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        graph.add(message, DC_11.date.asNode(), NodeFactory.createLiteralDT(now, XSDDatatype.XSDdateTime));
        items.forEach(item -> graph.add(message, fb("hasFeedback"), describe(item, graph)));
        return graph;
    }

    private static Node describe(FeedbackItem item, Graph graph) {
        Node node = NodeFactory.createBlankNode();
        graph.add(node, RDF.Nodes.type, fb(term(item.kind())));
        graph.add(node, fb("action"), fb(term(item.action())));
        graph.add(node, fb("level"), fb(term(item.level())));
        graph.add(node, fb("source"), fb(term(item.source())));
        graph.add(node, RDFS.Nodes.label, NodeFactory.createLiteralString(term(item.kind())));
        graph.add(node, RDFS.Nodes.comment, NodeFactory.createLiteralString(item.message()));
        for (Triple triple : item.triples()) {
            if (item.kind() == FeedbackItem.Kind.MISSING_TRIPLE
                    || !triple.getObject().isConcrete()) {
                graph.add(node, fb("expectedSubject"), triple.getSubject());
                graph.add(node, fb("expectedPredicate"), triple.getPredicate());
                if (triple.getObject().isConcrete()) {
                    graph.add(node, fb("expectedObject"), triple.getObject());
                }
            } else if (item.kind() == FeedbackItem.Kind.UNKNOWN_SUBJECT
                    || item.triples().size() > 1) {
                graph.add(node, fb("triples"), reify(triple, NodeFactory.createBlankNode(), graph));
            } else {
                reify(triple, node, graph);
            }
        }
        Node expected = item.expected();
        if (expected != null) {
            boolean object = item.kind() == FeedbackItem.Kind.NON_MATCHING_TRIPLE;
            graph.add(node, fb(object ? "expectedObject" : "expectedObjectDatatype"), expected);
        }
        return node;
    }

    private static Node reify(Triple triple, Node statement, Graph graph) {
        graph.add(statement, RDF.Nodes.type, RDF.Nodes.Statement);
        graph.add(statement, RDF.Nodes.subject, triple.getSubject());
        graph.add(statement, RDF.Nodes.predicate, triple.getPredicate());
        graph.add(statement, RDF.Nodes.object, triple.getObject());
        return statement;
    }

    private static Node fb(String name) {
        return NodeFactory.createURI(NAMESPACE + name);
    }

    /** The constant's name in the vocabulary: {@code MISSING_TRIPLE} is {@code MissingTriple}. */
    static String term(Enum<?> constant) {
        return Pattern.compile("_?([A-Z])([A-Z]*)")
                .matcher(constant.name())
                .replaceAll(word -> word.group(1) + word.group(2).toLowerCase(Locale.ROOT));
    }
}
