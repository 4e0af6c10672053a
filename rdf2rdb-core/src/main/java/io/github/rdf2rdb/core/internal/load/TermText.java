package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import java.util.HexFormat;

/** Writes a term in N-Triples, with the blank node labels of the database. */
final class TermText {
    private static final String NOT_IN_IRI = "<>\"{}|^`\\ ";
    private static final String NOT_IN_STRING = "\"\\";

    private TermText() {}

    static String of(Analysis analysis, long term) {
        Statements statements = analysis.statements();
        if (Statements.isResource(term)) {
            String iri = analysis.labels().iri((int) term);
            return statements.isBlank((int) term) ? iri : bracketed(iri);
        }
        if (statements.isTripleTerm(term)) {
            Statements.TripleTerm triple = statements.tripleTerm(term);
            return "<<( " + of(analysis, triple.subject()) + " " + of(analysis, triple.predicate()) + " "
                    + of(analysis, triple.object()) + " )>>";
        }
        Literal literal = statements.literal(term);
        String text = '"' + escape(literal.lexical(), NOT_IN_STRING) + '"';
        if (literal.lang() != null) {
            return text + "@" + literal.lang();
        }
        return literal.datatype().equals(Datatypes.STRING) ? text : text + "^^" + bracketed(literal.datatype());
    }

    private static String bracketed(String iri) {
        return "<" + escape(iri, NOT_IN_IRI) + ">";
    }

    private static String escape(String text, String forbidden) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < ' ' || forbidden.indexOf(c) >= 0 || Character.getType(c) == Character.SURROGATE) {
                escaped.append('\\')
                        .append('u')
                        .append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
