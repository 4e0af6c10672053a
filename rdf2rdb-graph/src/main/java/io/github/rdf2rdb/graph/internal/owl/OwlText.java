package io.github.rdf2rdb.graph.internal.owl;

import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/** An ontology as Turtle, one entity after another. */
final class OwlText {
    /** The XSD datatypes that OWL 2 knows. Dates and times of day are not among them. */
    private static final Pattern KNOWN = Pattern.compile(
            Pattern.quote(Datatypes.XSD)
                    + "(string|boolean|decimal|integer|long|int|short|byte|double|float|hexBinary|base64Binary|anyURI|dateTime)");

    private final TermText terms;
    private final StringBuilder text = new StringBuilder();

    OwlText(String ontologyIri, Map<String, String> ownPrefixes) {
        Map<String, String> prefixes = new TreeMap<>(ownPrefixes);
        prefixes.putAll(Map.of("owl", OWL2.NS, "rdfs", RDFS.uri, "xsd", Datatypes.XSD));
        prefixes.keySet().removeIf(prefix -> !TermText.isPrefix(prefix));
        terms = TermText.abbreviating(prefixes);
        prefixes.forEach((prefix, namespace) ->
                text.append("@prefix " + prefix + ": " + TermText.PLAIN.of(NodeFactory.createURI(namespace)) + " .\n"));
        describe(ontologyIri, List.of("a owl:Ontology"));
    }

    String name(String iri) {
        return terms.of(NodeFactory.createURI(iri));
    }

    String label(String label) {
        return "rdfs:label " + terms.of(NodeFactory.createLiteralString(label));
    }

    String range(String datatype) {
        return "rdfs:range " + (KNOWN.matcher(datatype).matches() ? name(datatype) : "rdfs:Literal");
    }

    String only(String property, String type) {
        return restriction(property, "owl:allValuesFrom " + type);
    }

    String atLeastOne(String property) {
        return restriction(property, "owl:minCardinality \"1\"^^xsd:nonNegativeInteger");
    }

    private String restriction(String property, String demand) {
        return "rdfs:subClassOf [ a owl:Restriction ; owl:onProperty " + name(property) + " ; " + demand + " ]";
    }

    void describe(String iri, List<String> facts) {
        text.append('\n')
                .append(name(iri))
                .append("\n    ")
                .append(String.join(" ;\n    ", facts))
                .append(" .\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
