package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.Operator;

/** A field that holds text, with or without a language. Text compares and sorts by code point. */
public final class TextField<E extends Entity> extends ValueField<E, String> {
    /** For generated code: the field that has this name in RQL. */
    public TextField(String name) {
        super(name);
    }

    TextField(Expression expression) {
        super(expression);
    }

    /** Matches the whole text. {@code *} stands for any run of characters, and every other character for itself. */
    public Filter<E> like(String pattern) {
        return compare(Operator.LIKE, pattern);
    }

    /** The same as {@link #like}, ignoring case. */
    public Filter<E> ilike(String pattern) {
        return compare(Operator.ILIKE, pattern);
    }

    /** Holds when a regular expression in RE2 syntax occurs anywhere in the text. */
    public Filter<E> regex(String pattern) {
        return compare(Operator.REGEX, pattern);
    }

    /** Holds for text in a language: {@code en} takes in {@code en-GB}, and {@code *} any language. */
    public Filter<E> lang(String range) {
        return compare(Operator.LANG, range);
    }
}
