package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.syntax.TermText;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A resource in a mapping, such as a triples map or an attribute map, or a value that one of them has.
 *
 * @param line where it is mentioned
 * @param label what messages call it
 */
record Part(Document document, Node node, long line, String label) {
    private static final TermText NAMES = TermText.abbreviating(
            Arrays.stream(Language.values()).collect(Collectors.toMap(Language::prefix, Language::namespace)));

    /** The resources that pass the test, in the order of the file. */
    static List<Part> find(Document document, Predicate<Part> test) {
        return document.subjects().stream()
                .map(node -> new Part(
                        document,
                        node,
                        document.about(node).get(0).line(),
                        node.isURI()
                                ? TermText.abbreviating(document.prefixes()).of(node)
                                : "[]"))
                .filter(test)
                .toList();
    }

    static String nameOf(String property) {
        return NAMES.of(NodeFactory.createURI(property));
    }

    List<Part> all(String property) {
        return document.all(node, property).stream()
                .map(entry -> new Part(document, entry.object(), entry.line(), nameOf(property)))
                .toList();
    }

    boolean has(String property) {
        return !document.all(node, property).isEmpty();
    }

    boolean is(String type) {
        return document.hasType(node, type);
    }

    @Nullable
    Part optional(String property) {
        List<Part> values = all(property);
        if (values.size() > 1) {
            throw values.get(1).fault("is given more than once; keep one");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    Part one(String property) {
        Part value = optional(property);
        if (value == null) {
            throw fault("has no " + nameOf(property) + "; add one");
        }
        return value;
    }

    /** The line on which it is described, if it is, and otherwise the one on which it is mentioned. */
    long start() {
        return document.about(node).isEmpty()
                ? line
                : document.about(node).get(0).line();
    }

    String text() {
        if (!node.isLiteral()) {
            throw fault("has to be a string; put it in quotes");
        }
        return node.getLiteralLexicalForm();
    }

    Node iri() {
        if (!node.isURI()) {
            throw fault("has to be an IRI; write it in angle brackets or with a prefix");
        }
        return node;
    }

    /** @param complaint continues a sentence that starts with the label */
    Fault fault(String complaint) {
        return new Fault(line, label + " " + complaint);
    }
}
