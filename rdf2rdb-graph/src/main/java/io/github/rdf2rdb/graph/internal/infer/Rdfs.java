package io.github.rdf2rdb.graph.internal.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.vocabulary.RDFS;

/** The deduction rules of RDF Schema, and the definitions that make their results doubtful. */
public final class Rdfs {
    private static final int MOST_SHOWN = 20;

    private Rdfs() {}

    public static List<InferenceRule> rules() {
        return List.of(
                rule(
                        "subproperty chains",
                        "?p rdfs:subPropertyOf ?q . ?q rdfs:subPropertyOf ?r",
                        "?p rdfs:subPropertyOf ?r"),
                rule("subclass chains", "?c rdfs:subClassOf ?d . ?d rdfs:subClassOf ?e", "?c rdfs:subClassOf ?e"),
                rule("superproperties", "?p rdfs:subPropertyOf ?q . ?x ?p ?y", "?x ?q ?y"),
                rule("domains", "?p rdfs:domain ?c . ?x ?p ?y", "?x a ?c"),
                rule("ranges", "?p rdfs:range ?c . ?x ?p ?y", "?y a ?c"),
                rule("superclasses", "?c rdfs:subClassOf ?d . ?x a ?c", "?x a ?d"));
    }

    private static InferenceRule rule(String name, String condition, String action) {
        String sparql = "PREFIX rdfs: <" + RDFS.uri + "> CONSTRUCT { " + action + " } WHERE { " + condition + " }";
        return InferenceRule.parse("RDFS " + name, sparql, RDFS.uri);
    }

    /** Finds cycles and properties with several ranges, in a graph to which the rules have nothing to add. */
    public static List<String> warnings(Graph closed) {
        List<String> warnings = new ArrayList<>();
        warnings.addAll(shortened(cycles(closed, RDFS.Nodes.subClassOf, "classes")));
        warnings.addAll(shortened(cycles(closed, RDFS.Nodes.subPropertyOf, "properties")));
        warnings.addAll(shortened(severalRanges(closed)));
        return warnings;
    }

    private static SortedSet<String> cycles(Graph closed, Node below, String kind) {
        SortedSet<String> warnings = new TreeSet<>();
        closed.find(Node.ANY, below, Node.ANY)
                .filterKeep(triple -> triple.getSubject().equals(triple.getObject()))
                .forEach(loop -> {
                    Node start = loop.getSubject();
                    List<Node> members = objects(closed, start, below).stream()
                            .filter(above -> closed.contains(above, below, start))
                            .toList();
                    String relation = "rdfs:" + below.getLocalName();
                    warnings.add(
                            members.size() == 1
                                    ? names(members) + " is " + relation + " itself, a cycle that adds nothing"
                                    : "The " + kind + " " + names(members) + " form a cycle of " + relation
                                            + ", so they all mean the same. If they should not, remove one link");
                });
        return warnings;
    }

    private static SortedSet<String> severalRanges(Graph closed) {
        SortedSet<String> warnings = new TreeSet<>();
        closed.find(Node.ANY, RDFS.Nodes.range, Node.ANY).forEach(range -> {
            List<Node> ranges = objects(closed, range.getSubject(), RDFS.Nodes.range);
            if (ranges.size() > 1) {
                warnings.add(NodeFmtLib.strNT(range.getSubject()) + " has several ranges, " + names(ranges)
                        + ", so each of its values is in all of them. If either was meant, use a common superclass");
            }
        });
        return warnings;
    }

    private static List<Node> objects(Graph graph, Node subject, Node property) {
        return graph.find(subject, property, Node.ANY)
                .mapWith(Triple::getObject)
                .toList();
    }

    private static String names(List<Node> terms) {
        return String.join(
                ", ", shortened(terms.stream().map(NodeFmtLib::strNT).sorted().toList()));
    }

    private static List<String> shortened(Collection<String> all) {
        List<String> shown = all.stream().limit(MOST_SHOWN).collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > MOST_SHOWN) {
            shown.add("and " + (all.size() - MOST_SHOWN) + " more of the kind");
        }
        return shown;
    }
}
