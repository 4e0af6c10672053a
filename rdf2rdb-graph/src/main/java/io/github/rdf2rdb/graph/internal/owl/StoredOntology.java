package io.github.rdf2rdb.graph.internal.owl;

import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Describes the vocabulary that a database made by rdf2rdb was loaded with. Its tables are a way to store that, so
 * what is said here is read from the triples: it is true of them now, and no promise for later ones.
 */
public final class StoredOntology {
    private static final List<String> RESERVED = List.of(Datatypes.RDF, RDFS.uri, OWL2.NS, Datatypes.XSD);

    private final MappedSession session;
    private final OwlText owl;
    private final Map<Node, Set<String>> classes = new HashMap<>();

    private StoredOntology(MappedSession session, String iri) {
        this.session = session;
        this.owl = new OwlText(iri, session.mapping().prefixes());
    }

    public static String of(MappedSession session, String ontologyIri) throws SQLException {
        StoredOntology ontology = new StoredOntology(session, ontologyIri);
        ontology.describeClasses();
        List<String> properties = session.mapping().triplesMaps().stream()
                .flatMap(map -> map.rules().stream().map(Rule::property))
                .filter(StoredOntology::isOwn)
                .map(Node::getURI)
                .distinct()
                .sorted()
                .toList();
        for (String property : properties) {
            ontology.describeProperty(property);
        }
        return ontology.owl.toString();
    }

    private static boolean isOwn(Node term) {
        return term.isURI() && RESERVED.stream().noneMatch(term.getURI()::startsWith);
    }

    private void describeClasses() throws SQLException {
        Set<String> all = new TreeSet<>();
        for (Triple triple : PatternScan.of(session, null, RDF.Nodes.type, null).toList()) {
            if (isOwn(triple.getObject())) {
                all.add(triple.getObject().getURI());
                classes.computeIfAbsent(triple.getSubject(), subject -> new TreeSet<>())
                        .add(triple.getObject().getURI());
            }
        }
        all.forEach(type -> owl.describe(type, List.of("a owl:Class")));
    }

    private void describeProperty(String property) throws SQLException {
        List<Triple> triples = PatternScan.of(session, null, NodeFactory.createURI(property), null)
                .toList();
        List<Node> subjects =
                triples.stream().map(Triple::getSubject).distinct().toList();
        List<Node> objects = triples.stream().map(Triple::getObject).toList();
        boolean values = objects.stream().anyMatch(Node::isLiteral);
        if (triples.isEmpty() || (values && !objects.stream().allMatch(Node::isLiteral))) {
            // The only kind of property that may have both values and references.
            owl.describe(property, List.of("a owl:AnnotationProperty"));
            return;
        }
        List<String> facts = new ArrayList<>(List.of((values ? "a owl:DatatypeProperty" : "a owl:ObjectProperty")
                + (subjects.size() == triples.size() ? ", owl:FunctionalProperty" : "")));
        sharedClasses(subjects).forEach(type -> facts.add("rdfs:domain " + owl.name(type)));
        if (values) {
            List<String> datatypes =
                    objects.stream().map(Node::getLiteralDatatypeURI).distinct().toList();
            facts.add(owl.range(datatypes.size() == 1 ? datatypes.get(0) : RDFS.Literal.getURI()));
        } else {
            sharedClasses(objects).forEach(type -> facts.add("rdfs:range " + owl.name(type)));
        }
        owl.describe(property, facts);
    }

    private Set<String> sharedClasses(List<Node> resources) {
        Set<String> shared = new TreeSet<>(classes.getOrDefault(resources.get(0), Set.of()));
        resources.forEach(resource -> shared.retainAll(classes.getOrDefault(resource, Set.of())));
        return shared;
    }
}
