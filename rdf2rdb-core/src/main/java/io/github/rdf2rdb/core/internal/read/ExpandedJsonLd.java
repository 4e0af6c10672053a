package io.github.rdf2rdb.core.internal.read;

import com.apicatalog.jcs.Jcs;
import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;

/**
 * Turns expanded JSON-LD into triples in one walk. Titanium's own step takes quadratic time for a long list or a
 * property with many values, and drops what is malformed.
 */
final class ExpandedJsonLd {
    private static final BigDecimal SMALLEST_DOUBLE_INTEGER = BigDecimal.TEN.pow(21);

    private final Reading reading;
    private final JsonPlaces places;
    private final TermProfile profile;
    private final TripleSink sink;
    private final DecimalFormat doubles =
            new DecimalFormat("0.0##############E0", new DecimalFormatSymbols(Locale.ROOT));

    ExpandedJsonLd(Reading reading, JsonPlaces places, TermProfile profile, TripleSink sink) {
        this.reading = reading;
        this.places = places;
        this.profile = profile;
        this.sink = sink;
    }

    void emit(JsonArray document) {
        nodes(document, Quad.defaultGraphIRI);
    }

    private void nodes(JsonValue nodes, Node graph) {
        for (JsonValue node : JsonTrees.items(nodes)) {
            if (node instanceof JsonObject object && !object.containsKey("@value") && !object.containsKey("@list")) {
                node(object, graph);
            }
        }
    }

    private Node node(JsonObject object, Node graph) {
        Node subject = object.get("@id") instanceof JsonString id ? resource(id.getString()) : newBlank();
        // Sorted, so that blank nodes are numbered the same whatever the order of the keys.
        for (Map.Entry<String, JsonValue> member : new TreeMap<>(object).entrySet()) {
            JsonValue values = member.getValue();
            switch (member.getKey()) {
                case "@type" -> types(subject, values, graph);
                case "@graph" -> nodes(values, subject);
                case "@included" -> nodes(values, graph);
                case "@reverse" ->
                    values.asJsonObject().forEach((key, subjects) -> property(subject, key, subjects, true, graph));
                default -> property(subject, member.getKey(), values, false, graph);
            }
        }
        return subject;
    }

    private void types(Node subject, JsonValue types, Node graph) {
        for (JsonValue type : JsonTrees.items(types)) {
            if (type instanceof JsonString iri) {
                add(graph, subject, RDF.Nodes.type, resource(iri.getString()));
            }
        }
    }

    private void property(Node node, String key, JsonValue values, boolean isReverse, Node graph) {
        if (key.startsWith("@")) {
            return;
        }
        Node predicate = resource(key);
        if (predicate.isBlank()) {
            reading.findings.add(
                    Findings.Kind.UNDEFINED_KEY,
                    places.of(key),
                    "the key \"" + Excerpts.of(key) + "\" is a blank node, so its value is left out; give it an IRI");
        }
        for (JsonValue value : JsonTrees.items(values)) {
            Node other = term(value.asJsonObject(), graph);
            if (predicate.isURI()) {
                add(graph, isReverse ? other : node, predicate, isReverse ? node : other);
            }
        }
    }

    private Node term(JsonObject object, Node graph) {
        JsonValue value = object.get("@value");
        if (value != null) {
            return literal(object, value);
        }
        JsonValue list = object.get("@list");
        return list == null ? node(object, graph) : list(JsonTrees.items(list), graph);
    }

    private Node list(List<JsonValue> members, Node graph) {
        Node head = members.isEmpty() ? RDF.Nodes.nil : newBlank();
        Node cell = head;
        for (int i = 0; i < members.size(); i++) {
            add(graph, cell, RDF.Nodes.first, term(members.get(i).asJsonObject(), graph));
            Node next = i + 1 < members.size() ? newBlank() : RDF.Nodes.nil;
            add(graph, cell, RDF.Nodes.rest, next);
            cell = next;
        }
        return head;
    }

    private Node literal(JsonObject object, JsonValue value) {
        String type = object.getString("@type", "");
        if (type.equals("@json")) {
            return profile.typedLiteral(Jcs.canonize(JsonTrees.unmasked(value)), Datatypes.RDF + "JSON");
        }
        String datatype = type.isEmpty() ? "" : repaired(JsonMask.unmask(type));
        if (value instanceof JsonNumber number) {
            return number(number, datatype);
        }
        if (!(value instanceof JsonString string)) {
            return profile.typedLiteral(value.toString(), datatype.isEmpty() ? Datatypes.BOOLEAN : datatype);
        }
        String text = JsonMask.unmask(string.getString());
        if (object.containsKey("@direction")) {
            reading.findings.add(
                    Findings.Kind.IGNORED_DIRECTION,
                    places.of("@direction"),
                    "JSON-LD 1.1 gives @direction no meaning in RDF; the text is kept without it");
        }
        return datatype.isEmpty()
                ? NodeFactory.createLiteralLang(text, language(object))
                : profile.typedLiteral(text, datatype);
    }

    private String language(JsonObject object) {
        String tag = JsonMask.unmask(object.getString("@language", ""));
        return tag.isEmpty() || Repairs.isLanguage(tag) ? tag : reading.repairs.language(tag, places.of(tag));
    }

    private Node number(JsonNumber number, String datatype) {
        boolean isDouble = (!number.isIntegral() && number.doubleValue() % 1 != 0)
                || number.bigDecimalValue().compareTo(SMALLEST_DOUBLE_INTEGER) >= 0
                || datatype.equals(Datatypes.DOUBLE)
                || datatype.equals(Datatypes.XSD + "float");
        String text = isDouble
                ? doubles.format(number.bigDecimalValue())
                : number.bigIntegerValue().toString();
        String natural = isDouble ? Datatypes.DOUBLE : Datatypes.INTEGER;
        return profile.typedLiteral(text, datatype.isEmpty() ? natural : datatype);
    }

    private Node resource(String masked) {
        String id = JsonMask.unmask(masked);
        return id.startsWith("_:")
                ? NodeFactory.createBlankNode(id)
                : NodeFactory.createURI(profile.resolved(repaired(id)));
    }

    private String repaired(String iri) {
        String defect = IriSyntax.defect(iri);
        return defect == null ? iri : reading.repairs.iri(iri, defect, places.of(iri));
    }

    private Node newBlank() {
        return profile.createBlankNode(null, 0, 0);
    }

    private void add(Node graph, Node subject, Node predicate, Node object) {
        sink.add(graph, Triple.create(subject, predicate, object));
    }
}
