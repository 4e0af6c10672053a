package io.github.rdf2rdb.graph.internal.syntax;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Streams triples as N-Triples or Turtle. Jena's streaming writers are slower, and rewrite blank node labels. */
public final class TripleWriter {
    private static final int FLUSH_AT = 1 << 15;

    private final OutputStream out;
    private final boolean turtle;
    private final TermText terms;
    private final StringBuilder text = new StringBuilder(2 * FLUSH_AT);
    private @Nullable Node subject;
    private @Nullable Node property;
    private String subjectText = "";
    private final Map<Node, String> propertyTexts = new HashMap<>();

    private TripleWriter(OutputStream out, boolean turtle, TermText terms) {
        this.out = out;
        this.turtle = turtle;
        this.terms = terms;
    }

    public static TripleWriter nTriples(OutputStream out) {
        return new TripleWriter(out, false, TermText.PLAIN);
    }

    public static TripleWriter turtle(OutputStream out, Map<String, String> prefixes) {
        TermText terms = TermText.abbreviating(prefixes);
        TripleWriter writer = new TripleWriter(out, true, terms);
        terms.declarePrefixes(writer.text);
        return writer;
    }

    public void write(Triple triple) throws IOException {
        boolean sameSubject = triple.getSubject().equals(subject);
        if (!sameSubject) {
            subjectText = terms.of(triple.getSubject());
        }
        if (!turtle) {
            text.append(subjectText).append(' ').append(propertyText(triple)).append(' ');
        } else if (!sameSubject) {
            text.append(subject == null ? "\n" : " .\n\n").append(subjectText);
            text.append("\n    ").append(propertyText(triple)).append(' ');
        } else if (triple.getPredicate().equals(property)) {
            text.append(",\n        ");
        } else {
            text.append(" ;\n    ").append(propertyText(triple)).append(' ');
        }
        terms.append(text, triple.getObject());
        if (!turtle) {
            text.append(" .\n");
        }
        subject = triple.getSubject();
        property = triple.getPredicate();
        if (text.length() > FLUSH_AT) {
            drain();
        }
    }

    private String propertyText(Triple triple) {
        return propertyTexts.computeIfAbsent(
                triple.getPredicate(), term -> turtle && term.equals(RDF.Nodes.type) ? "a" : terms.of(term));
    }

    /** Ends the document and flushes the stream, which stays open. */
    public void finish() throws IOException {
        if (turtle && subject != null) {
            text.append(" .\n");
        }
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }
}
