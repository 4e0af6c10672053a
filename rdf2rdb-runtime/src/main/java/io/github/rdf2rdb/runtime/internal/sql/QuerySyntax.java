package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;

/** The part of a {@link Dialect} that queries and writes need. Arguments named for values are their placeholders. */
public interface QuerySyntax {
    /** A column in a form that compares and sorts by value, whatever program wrote it. {@link Dialect#read} reads it. */
    String key(String column, ValueType type);

    /** What a {@link #key} is for a stored value. */
    Object keyOf(ValueType type, Object stored);

    /** The test that an expression is among the values that {@link #bindAll} binds. */
    String among(String expression, String values);

    /** A placeholder whose value is not worth planning the statement again for, such as a key. */
    String unplanned(String placeholder);

    /** Binds any number of longs, or of strings, to one placeholder. */
    void bindAll(PreparedStatement statement, int index, Collection<?> values) throws SQLException;

    /** The test, in which case matters, that a text matches a {@link #wildcardPattern}. */
    String wildcard(String text, String pattern);

    /** Translates a pattern in which {@code *} alone is special. */
    String wildcardPattern(String pattern);

    /** The test that a {@link #regexPattern} occurs in a text. */
    String regex(String text, String pattern);

    /** Translates a valid RE2 expression. */
    String regexPattern(String re2);

    /**
     * A decimal column with all of its digits, for {@link #compareDecimals} and {@link #exactSum}.
     *
     * @param spellings what finds the field's rows in {@code _lexical}, whose alias is {@code l}
     */
    String exactDecimal(String column, String spellings);

    /** Compares a decimal with one that is bound as text. */
    String compareDecimals(String decimal, String operator, String text);

    /** A sum without rounding errors. It may be text. */
    String exactSum(String number, ValueType type);

    /** The result of arithmetic on decimals, without the noise of binary fractions. */
    String roundedDecimal(String number);

    /** What follows a SELECT to lock its rows of one alias. */
    String forUpdate(String alias);

    /** Takes the right to write inside a transaction that other code began. It must come before any read. */
    void claimWriting(Session session) throws SQLException;

    /** Keeps other transactions from adding resources by IRI until this one ends. */
    void lockIris(Session session) throws SQLException;

    /** Ids for rows that this transaction is about to insert, in rising order. */
    long[] newIds(Session session, String sqlName, int count) throws SQLException;

    /** A query for the table name and column name of every column. */
    String listColumns();
}
