package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Fills templates with values, and takes terms apart into values again. */
public final class Templates {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final char FIRST_UCS_CHAR = 0xA0;

    private Templates() {}

    public static Node fill(TermMap.Template template, List<String> values) {
        Node like = template.like();
        StringBuilder text = new StringBuilder(template.texts().get(0));
        for (int i = 0; i < values.size(); i++) {
            text.append(like.isLiteral() ? values.get(i) : encode(values.get(i)))
                    .append(template.texts().get(i + 1));
        }
        if (like.isLiteral()) {
            Literal model = Terms.literal(like);
            return Terms.node(new Literal(text.toString(), model.datatype(), model.lang()));
        }
        return like.isBlank() ? NodeFactory.createBlankNode(text.toString()) : NodeFactory.createURI(text.toString());
    }

    /** Whether different values always give different terms, so that {@link #split} can undo {@link #fill}. */
    public static boolean invertible(TermMap.Template template) {
        List<String> texts = template.texts();
        for (int i = 1; i < texts.size() - 1; i++) {
            boolean afterNumber = template.columns().get(i - 1).type() == ValueType.LONG
                    && texts.get(i).matches("(?s)\\D.*");
            boolean separated =
                    afterNumber || !separators(texts.subList(i, i + 1)).isEmpty();
            if (template.like().isLiteral() || !separated) {
                return false;
            }
        }
        return true;
    }

    /** The characters of the texts that no encoded value can have. */
    static String separators(List<String> texts) {
        StringBuilder separators = new StringBuilder();
        texts.forEach(text ->
                text.chars().filter(c -> c != '%' && !unreserved((char) c)).forEach(separators::appendCodePoint));
        return separators.toString();
    }

    /** The values that make the term in an invertible template, or null if there are none. */
    public static @Nullable List<String> split(TermMap.Template template, Node term) {
        String text = textOf(term);
        List<String> texts = template.texts();
        String last = texts.get(texts.size() - 1);
        if (text == null || !text.startsWith(texts.get(0))) {
            return null;
        }
        List<String> values = new ArrayList<>();
        int at = texts.get(0).length();
        for (int i = 1; i < texts.size(); i++) {
            // The sign of a number is no separator.
            int from = template.columns().get(i - 1).type() == ValueType.LONG && text.startsWith("-", at) ? at + 1 : at;
            int end = i == texts.size() - 1 ? text.length() - last.length() : text.indexOf(texts.get(i), from);
            if (end < at) {
                return null;
            }
            String value = text.substring(at, end);
            values.add(template.like().isLiteral() ? value : decode(value));
            at = end + texts.get(i).length();
        }
        return fill(template, values).equals(term) ? values : null;
    }

    private static @Nullable String textOf(Node term) {
        if (term.isLiteral()) {
            return term.getLiteralLexicalForm();
        }
        if (term.isBlank()) {
            return term.getBlankNodeLabel();
        }
        return term.isURI() ? term.getURI() : null;
    }

    /** The IRI-safe form of R2RML. */
    public static String encode(String value) {
        StringBuilder safe = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (unreserved(c)) {
                safe.append(c);
            } else {
                for (byte octet : String.valueOf(c).getBytes(StandardCharsets.UTF_8)) {
                    safe.append('%').append(HEX.toHexDigits(octet));
                }
            }
        }
        return safe.toString();
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            // The caller fills the template again, and so sees that this text is not one of its terms.
            return value;
        }
    }

    private static boolean unreserved(char c) {
        return c >= FIRST_UCS_CHAR || Character.isLetterOrDigit(c) || "-._~".indexOf(c) >= 0;
    }
}
