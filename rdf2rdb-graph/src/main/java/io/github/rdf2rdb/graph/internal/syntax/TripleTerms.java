package io.github.rdf2rdb.graph.internal.syntax;

import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;

/** The text that {@code _statement} holds for a triple term: N-Triples, with the database's blank node labels. */
public final class TripleTerms {
    private static final Pattern PLAIN_BLANK = Pattern.compile(Table.BLANK_PREFIX + "\\w[\\w-]*");

    private TripleTerms() {}

    public static String format(Node term) {
        if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            return enclose(format(triple.getSubject()), format(triple.getPredicate()), format(triple.getObject()));
        }
        return term.isBlank() ? resource(Table.BLANK_PREFIX + term.getBlankNodeLabel()) : TermText.PLAIN.of(term);
    }

    public static String enclose(String subject, String property, String object) {
        return "<<( " + subject + " " + property + " " + object + " )>>";
    }

    /** An IRI or a blank node, given as a column holds it. Between angle brackets any label can be written. */
    public static String resource(String stored) {
        return PLAIN_BLANK.matcher(stored).matches() ? stored : TermText.PLAIN.ofIri(stored);
    }

    public static Node parse(String text) {
        try {
            return next(TokenizerText.create()
                    .fromString(text)
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .build());
        } catch (RiotException | NoSuchElementException e) {
            throw new Rdf2RdbException(
                    "_statement holds " + text + ", which is not a triple term; correct it with an UPDATE", e);
        }
    }

    private static Node next(Tokenizer tokens) {
        Token token = tokens.next();
        if (token.hasType(TokenType.L_TRIPLE)) {
            Node term = NodeFactory.createTripleTerm(next(tokens), next(tokens), next(tokens));
            tokens.next();
            return term;
        }
        if (token.hasType(TokenType.BNODE)) {
            return NodeFactory.createBlankNode(token.getImage());
        }
        Node term = token.hasType(TokenType.IRI) ? Terms.resource(token.getImage()) : token.asNode();
        if (term == null) {
            throw new RiotException("Unexpected " + token);
        }
        return term;
    }
}
