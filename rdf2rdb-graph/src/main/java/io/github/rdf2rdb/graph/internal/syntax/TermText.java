package io.github.rdf2rdb.graph.internal.syntax;

import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Writes one term so that a parser reads the same term back. */
public final class TermText {
    /** Writes N-Triples. */
    public static final TermText PLAIN = new TermText(Map.of(), false);

    private static final Pattern PREFIX = Pattern.compile("([A-Za-z]([\\w.-]*[\\w-])?)?");
    private static final Pattern LOCAL_NAME = Pattern.compile("(\\w([\\w.-]*[\\w-])?)?");
    private static final Pattern INTEGER = Pattern.compile("-?\\d+");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final boolean[] BARRED_IN_IRI = new boolean[128];

    static {
        Arrays.fill(BARRED_IN_IRI, 0, ' ' + 1, true);
        "<>\"{}|^`\\".chars().forEach(c -> BARRED_IN_IRI[c] = true);
    }

    private final Map<String, String> prefixByNamespace;
    private final boolean turtle;

    private TermText(Map<String, String> prefixByNamespace, boolean turtle) {
        this.prefixByNamespace = prefixByNamespace;
        this.turtle = turtle;
    }

    /** Writes Turtle, with those of the prefixes that Turtle can declare. */
    public static TermText abbreviating(Map<String, String> prefixes) {
        Map<String, String> byNamespace = new LinkedHashMap<>();
        new TreeMap<>(prefixes).forEach((prefix, namespace) -> {
            if (isPrefix(prefix) && namespace.contains(":")) {
                byNamespace.putIfAbsent(namespace, prefix);
            }
        });
        return new TermText(byNamespace, true);
    }

    /** Whether Turtle and SPARQL can declare a prefix of this name. */
    public static boolean isPrefix(String name) {
        return PREFIX.matcher(name).matches();
    }

    void declarePrefixes(StringBuilder text) {
        prefixByNamespace.forEach((namespace, prefix) -> {
            PLAIN.appendIri(text.append("@prefix ").append(prefix).append(": "), namespace);
            text.append(" .\n");
        });
    }

    public String of(Node term) {
        StringBuilder text = new StringBuilder();
        append(text, term);
        return text.toString();
    }

    public String of(Literal literal) {
        StringBuilder text = new StringBuilder();
        appendLiteral(text, literal);
        return text.toString();
    }

    String ofIri(String iri) {
        StringBuilder text = new StringBuilder();
        appendIri(text, iri);
        return text.toString();
    }

    public String of(Triple triple) {
        return of(triple.getSubject()) + " " + of(triple.getPredicate()) + " " + of(triple.getObject());
    }

    void append(StringBuilder text, Node term) {
        if (term.isURI()) {
            appendIri(text, term.getURI());
        } else if (term.isLiteral()) {
            appendLiteral(text, Terms.literal(term));
        } else if (term.isBlank()) {
            appendLabel(text, term.getBlankNodeLabel());
        } else if (term.isTripleTerm()) {
            text.append("<<( ").append(of(term.getTriple())).append(" )>>");
        } else {
            text.append(term);
        }
    }

    private void appendIri(StringBuilder text, String iri) {
        if (turtle && (appendBriefly(text, iri, "_") || appendBriefly(text, iri, "/#:"))) {
            return;
        }
        text.append('<');
        int start = 0;
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            if (c < BARRED_IN_IRI.length && BARRED_IN_IRI[c]) {
                escape(text.append(iri, start, i), c);
                start = i + 1;
            }
        }
        (start == 0 ? text.append(iri) : text.append(iri, start, iri.length())).append('>');
    }

    private boolean appendBriefly(StringBuilder text, String iri, String separators) {
        int cut = iri.length();
        while (cut > 0 && separators.indexOf(iri.charAt(cut - 1)) < 0) {
            cut--;
        }
        String prefix = prefixByNamespace.get(iri.substring(0, cut));
        if (prefix == null || !LOCAL_NAME.matcher(iri).region(cut, iri.length()).matches()) {
            return false;
        }
        text.append(prefix).append(':').append(iri, cut, iri.length());
        return true;
    }

    /** Different labels stay different: an underscore only ever starts an escape. */
    private static void appendLabel(StringBuilder text, String label) {
        text.append(label.isEmpty() ? "_:_" : "_:");
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            if (c < BARRED_IN_IRI.length && (Character.isLetterOrDigit(c) || (c == '-' && i > 0))) {
                text.append(c);
            } else if (c < BARRED_IN_IRI.length) {
                text.append('_').append(HEX.toHexDigits((byte) c));
            } else {
                text.append("_u").append(HEX.toHexDigits(c));
            }
        }
    }

    private void appendLiteral(StringBuilder text, Literal literal) {
        if (turtle && hasShortForm(literal)) {
            text.append(literal.lexical());
            return;
        }
        appendString(text, literal.lexical());
        if (literal.lang() != null) {
            text.append('@').append(literal.lang());
        } else if (!literal.datatype().equals(Datatypes.STRING)) {
            appendIri(text.append("^^"), literal.datatype());
        }
    }

    private static boolean hasShortForm(Literal literal) {
        String lexical = literal.lexical();
        return switch (literal.datatype()) {
            case Datatypes.INTEGER -> INTEGER.matcher(lexical).matches();
            case Datatypes.DECIMAL -> DECIMAL.matcher(lexical).matches();
            case Datatypes.BOOLEAN -> lexical.equals("true") || lexical.equals("false");
            default -> false;
        };
    }

    private static void appendString(StringBuilder text, String value) {
        text.append('"');
        int start = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || (c >= Character.MIN_SURROGATE && needsEscape(value, i))) {
                text.append(value, start, i);
                int shortForm = "\"\\\n\r\t".indexOf(c);
                if (shortForm >= 0) {
                    text.append('\\').append("\"\\nrt".charAt(shortForm));
                } else {
                    escape(text, c);
                }
                start = i + 1;
            }
        }
        (start == 0 ? text.append(value) : text.append(value, start, value.length())).append('"');
    }

    /** Half of a surrogate pair has no UTF-8 form, and parsers take a raw U+FFFD for a decoding error. */
    private static boolean needsEscape(String value, int at) {
        char c = value.charAt(at);
        if (Character.isHighSurrogate(c)) {
            return at + 1 == value.length() || !Character.isLowSurrogate(value.charAt(at + 1));
        }
        if (Character.isLowSurrogate(c)) {
            return at == 0 || !Character.isHighSurrogate(value.charAt(at - 1));
        }
        return c >= StorableText.REPLACEMENT;
    }

    private static void escape(StringBuilder text, char c) {
        text.append('\\').append('u').append(HEX.toHexDigits(c));
    }
}
