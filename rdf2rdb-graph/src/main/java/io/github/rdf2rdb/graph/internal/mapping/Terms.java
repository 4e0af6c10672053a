package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Converts between Jena's terms and the text that a database holds for them. */
public final class Terms {
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]+(-[a-zA-Z0-9]+)*(--(ltr|rtl))?");

    private Terms() {}

    public static Node resource(String stored) {
        return stored.startsWith(Table.BLANK_PREFIX)
                ? NodeFactory.createBlankNode(stored.substring(Table.BLANK_PREFIX.length()))
                : NodeFactory.createURI(stored);
    }

    /** The text of an IRI or blank node; null for any other term, and for text that no database can hold. */
    public static @Nullable String stored(Node term) {
        String text = term.isBlank() ? Table.BLANK_PREFIX + term.getBlankNodeLabel() : null;
        if (term.isURI() && !term.getURI().startsWith(Table.BLANK_PREFIX)) {
            text = term.getURI();
        }
        return text != null && StorableText.replace(text).equals(text) ? text : null;
    }

    public static Node node(Literal literal) {
        String lang = literal.lang();
        if (lang != null && !lang.isEmpty()) {
            return NodeFactory.createLiteralLang(literal.lexical(), wellFormed(lang));
        }
        if (lang != null || literal.datatype().equals(Datatypes.STRING)) {
            return NodeFactory.createLiteralString(literal.lexical());
        }
        return NodeFactory.createLiteralDT(
                literal.lexical(), TypeMapper.getInstance().getSafeTypeByName(literal.datatype()));
    }

    /** Plain SQL can store a tag such as {@code en_GB}, which no RDF syntax can write. */
    private static String wellFormed(String lang) {
        if (LANGUAGE.matcher(lang).matches()) {
            return lang;
        }
        String mended = lang.replaceAll("[^a-zA-Z0-9]+", "-").replaceAll("^-|-$", "");
        return LANGUAGE.matcher(mended).matches() ? mended : "und";
    }

    public static Literal literal(Node term) {
        String lang = term.getLiteralLanguage();
        if (lang.isEmpty()) {
            return Literal.typed(term.getLiteralLexicalForm(), term.getLiteralDatatypeURI());
        }
        return Literal.tagged(
                term.getLiteralLexicalForm(),
                term.getLiteralBaseDirection() == null
                        ? lang
                        : lang + "--" + term.getLiteralBaseDirection().direction());
    }

    /** False only if two term maps, neither of them a reference, never make the same term. */
    public static boolean mayMeet(TermMap one, TermMap other) {
        if (makesLiterals(one) != makesLiterals(other)) {
            return false;
        }
        if (one instanceof TermMap.Constant a && other instanceof TermMap.Constant b) {
            return a.term().equals(b.term());
        }
        if (one instanceof TermMap.Template a && other instanceof TermMap.Template b) {
            String first = a.texts().get(0);
            String second = b.texts().get(0);
            return a.like().isBlank() == b.like().isBlank()
                    && (a.like().isLiteral() || Templates.separators(a.texts()).equals(Templates.separators(b.texts())))
                    && (first.startsWith(second) || second.startsWith(first));
        }
        if (one instanceof TermMap.Value a && other instanceof TermMap.Value b) {
            ValueFormat first = a.column().format();
            ValueFormat second = b.column().format();
            return first.datatype().equals(second.datatype())
                    || first.type() == second.type()
                    || (first.type().isNumber() && second.type().isNumber());
        }
        return true;
    }

    public static boolean makesLiterals(TermMap term) {
        return term instanceof TermMap.Value
                || (term instanceof TermMap.Constant constant && constant.term().isLiteral())
                || (term instanceof TermMap.Template template && template.like().isLiteral());
    }
}
