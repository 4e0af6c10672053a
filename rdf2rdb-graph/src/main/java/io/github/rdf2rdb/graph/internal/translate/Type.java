package io.github.rdf2rdb.graph.internal.translate;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a value is, and how far SPARQL treats it as SQL does.
 *
 * @param form tells apart values of one kind that are not written alike
 * @param unequal why SPARQL cannot tell which of these values are equal, if it cannot
 * @param unordered why SPARQL cannot sort them, if it cannot
 * @param asText the expression for the text that SQLite holds, with {@code %s} for the value
 */
record Type(
        Kind kind,
        String form,
        @Nullable String unequal,
        @Nullable String unordered,
        @Nullable String asText) {
    static final Type NULL = of(Kind.NULL);
    static final Type INTEGER = of(Kind.INTEGER);
    static final Type TEXT = of(Kind.TEXT);

    /** The form of a number that can be written in several ways, as 1.5 and 1.50 are. */
    static final String COMPUTED = "computed";

    enum Kind {
        NULL,
        INTEGER,
        DECIMAL,
        DOUBLE,
        BOOLEAN,
        TEXT,
        CHAR,
        UUID,
        DATE,
        TIMESTAMP,
        TIMESTAMPTZ,
        BYTES,
        /** A key that the graph shows only as the resource that it stands for. The form is the table. */
        KEY,
        OTHER
    }

    static Type of(Kind kind) {
        return new Type(kind, "", null, null, null);
    }

    static Type opaque(String reason) {
        return new Type(Kind.OTHER, "", reason, reason, null);
    }

    Type inForm(String newForm) {
        return new Type(kind, newForm, unequal, unordered, asText);
    }

    Type withoutOrder(@Nullable String reason) {
        return new Type(kind, form, unequal, reason, asText);
    }

    Type heldAs(String text) {
        return new Type(kind, form, unequal, unordered, text);
    }

    boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.DOUBLE;
    }

    /** Whether values of the two types are equal just when they are the same RDF term. */
    boolean sharesTermsWith(Type other) {
        return kind == other.kind
                && form.equals(other.form)
                && !form.equals(COMPUTED)
                && unequal == null
                && other.unequal == null;
    }

    void requireEquality(Object sql) {
        if (unequal != null) {
            throw Refusal.because(sql, unequal);
        }
    }

    /** For DISTINCT, GROUP BY and set operations, which compare terms and not values. */
    void requireOneTermPerValue(Object sql) {
        requireEquality(sql);
        if (form.equals(COMPUTED)) {
            throw Refusal.because(
                    sql,
                    "SPARQL tells 1.5 from 1.50, so it cannot remove duplicates among fractions that are"
                            + " computed or of mixed types. Leave out DISTINCT, or use UNION ALL");
        }
    }

    void requireOrder(Object sql) {
        requireEquality(sql);
        if (unordered != null) {
            throw Refusal.because(sql, unordered);
        }
    }

    @Override
    public String toString() {
        return kind == Kind.KEY ? "key of " + form : kind.name().toLowerCase(Locale.ROOT);
    }
}
