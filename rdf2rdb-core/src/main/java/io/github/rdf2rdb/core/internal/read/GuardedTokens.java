package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerWrapper;

/** Holds the tokens of the Turtle family to the {@link Limits}, and watches how the file ends. */
final class GuardedTokens extends TokenizerWrapper {
    private final SourceText text;
    private final SyntaxErrors errors;
    private int depth;
    private int tokensLeftInDirective;
    private boolean endedProperly = true;

    GuardedTokens(Tokenizer tokens, SourceText text, SyntaxErrors errors) {
        super(tokens);
        this.text = text;
        this.errors = errors;
    }

    /** Jena lets a file end in the middle of its last term, which may be all that shows that it was cut. */
    boolean endedProperly() {
        return endedProperly;
    }

    @Override
    public Token next() {
        Token token = super.next();
        text.endTerm();
        errors.moveTo(token.getLine(), token.getColumn());
        TokenType type = token.getType();
        endedProperly = type == TokenType.DOT || type == TokenType.RBRACE || --tokensLeftInDirective == 0;
        tokensLeftInDirective = Math.max(tokensLeftInDirective, 0);
        switch (type) {
            case LBRACKET, LPAREN, LT2, L_TRIPLE, L_ANN -> {
                if (++depth > Limits.NESTING) {
                    throw Limits.nestedTooDeeply(errors.here());
                }
            }
            case RBRACKET, RPAREN, GT2, R_TRIPLE, R_ANN -> depth--;
            case KEYWORD, DIRECTIVE -> startDirective(token.getImage());
            default -> {}
        }
        return depth > 0 && type == TokenType.KEYWORD ? asLiteralIfBoolean(token) : token;
    }

    /** Jena does not know the keywords inside a triple term or a reified triple. */
    private static Token asLiteralIfBoolean(Token keyword) {
        return keyword.getImage().equals("true") || keyword.getImage().equals("false")
                ? keyword.setType(TokenType.LITERAL_DT).setSubToken2(new Token(TokenType.IRI, Datatypes.BOOLEAN))
                : keyword;
    }

    private void startDirective(String word) {
        if (word.equalsIgnoreCase("prefix")) {
            tokensLeftInDirective = 2;
        } else if (word.equalsIgnoreCase("base") || word.equalsIgnoreCase("version")) {
            tokensLeftInDirective = 1;
        }
    }
}
