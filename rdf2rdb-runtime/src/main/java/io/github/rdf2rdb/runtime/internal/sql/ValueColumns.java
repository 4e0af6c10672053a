package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.value.Digests;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Moves the values of one field in and out of its one or two columns without loss. Every reader and writer of literals
 * goes through here, so that they all agree on when {@code _lexical} has a row and what it means.
 */
public record ValueColumns(Dialect dialect, ValueFormat format) {
    private static final int MAX_KEY_LENGTH = 64;

    /**
     * What to write for one value.
     *
     * @param value what the columns get
     * @param spelling what {@code _lexical} gets, or null if the columns say it all
     */
    public record Stored(Object value, @Nullable Spelling spelling) {}

    /** Prepares a literal for writing, or returns null if it does not fit the field. */
    public @Nullable Stored storeLiteral(Literal literal) {
        Object value = format.parse(literal);
        return value == null ? null : store(narrow(value), literal);
    }

    /** Prepares a Java value for writing. */
    public Stored storeValue(Object value) {
        Object stored = narrow(value);
        return stored.equals(value) ? new Stored(stored, null) : store(stored, format.spell(value));
    }

    private Stored store(Object stored, Literal original) {
        Literal plain = format.spell(stored);
        boolean sameText = plain.lexical().equals(original.lexical());
        boolean sameDatatype = plain.datatype().equals(original.datatype());
        if (sameText && sameDatatype) {
            return new Stored(stored, null);
        }
        return new Stored(
                stored,
                new Spelling(
                        key(stored),
                        sameText ? null : StorableText.escape(original.lexical()),
                        sameDatatype ? null : original.datatype()));
    }

    /** What the columns hold for a value, and so what a filter compares them with. */
    public Object narrow(Object value) {
        if (value instanceof LangString text) {
            return new LangString((String) dialect.narrow(ValueType.STRING, text.text()), text.lang());
        }
        return dialect.narrow(format.type(), value);
    }

    /** Whether a Java reader has to ask {@code _lexical} for the exact value. A reader of RDF terms always has to. */
    public boolean mayBeNarrowed(Object stored) {
        return stored instanceof LangString text
                ? dialect.mayBeNarrowed(ValueType.STRING, text.text())
                : dialect.mayBeNarrowed(format.type(), stored);
    }

    /** The {@link Spelling#key} of a stored value. */
    public String key(Object stored) {
        Literal plain = format.spell(stored);
        String key = format.type() == ValueType.LANG_STRING
                ? plain.lexical() + "@" + (plain.lang() == null ? "" : plain.lang())
                : plain.lexical();
        return key.length() < MAX_KEY_LENGTH ? key : Digests.hex(key);
    }

    /** The literal as it was written. A spelling counts only if it belongs to the value that is stored now. */
    public Literal literal(Object stored, @Nullable Spelling spelling) {
        Literal plain = format.spell(stored);
        if (spelling == null || !spelling.key().equals(key(stored))) {
            return plain;
        }
        return new Literal(
                spelling.lexical() == null ? plain.lexical() : StorableText.unescape(spelling.lexical()),
                spelling.datatype() == null ? plain.datatype() : spelling.datatype(),
                plain.lang());
    }

    /** The exact Java value, with whatever the columns could not hold. */
    public Object value(Object stored, @Nullable Spelling spelling) {
        Object exact = spelling == null ? null : format.parse(literal(stored, spelling));
        return exact == null ? stored : exact;
    }

    /** Binds a stored value from {@code index} on, and returns the next free index. */
    public int bind(PreparedStatement statement, int index, @Nullable Object stored) throws SQLException {
        if (format.type() != ValueType.LANG_STRING) {
            dialect.bind(statement, index, format.type(), stored);
            return index + 1;
        }
        LangString text = (LangString) stored;
        statement.setString(index, text == null ? null : text.text());
        statement.setString(index + 1, text == null ? null : text.lang());
        return index + 2;
    }

    /** Reads a stored value from the columns that start at {@code index}. */
    public @Nullable Object read(ResultSet row, int index) throws SQLException {
        if (format.type() == ValueType.LANG_STRING) {
            String text = row.getString(index);
            return text == null ? null : new LangString(text, row.getString(index + 1));
        }
        Object stored = dialect.read(row, index, format.type());
        return stored instanceof BigDecimal number ? Numbers.withScale(number, format.scale()) : stored;
    }
}
