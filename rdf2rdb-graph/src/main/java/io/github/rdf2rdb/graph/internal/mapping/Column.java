package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a logical table, and how its values are spelled.
 *
 * @param declared present for a column that rdf2rdb did not make
 */
public record Column(
        String name, ValueFormat format, @Nullable Declared declared) {
    private static final ValueFormat TEXT = new ValueFormat(ValueType.STRING, Datatypes.STRING, 0);
    private static final ValueFormat INTEGER = new ValueFormat(ValueType.LONG, Datatypes.INTEGER, 0);

    /**
     * How a column's own SQL type is turned into the format's and back. Each has {@code %s} for its operand.
     *
     * @param loose whether a value can be of another type than its column
     */
    public record Declared(boolean loose, String read, String write) {
        public static final String OPERAND = "%s";
    }

    public static Column text(String name) {
        return new Column(name, TEXT, null);
    }

    public static Column integer(String name) {
        return new Column(name, INTEGER, null);
    }

    /** The column as an expression on the row with this alias. */
    public String in(String alias) {
        String column = alias + "." + Sql.quote(name);
        return declared == null ? column : declared.read().replace(Declared.OPERAND, column);
    }

    public boolean isLoose() {
        return declared != null && declared.loose();
    }

    /** The same column, read by another expression. */
    public Column readAs(String read) {
        return declared == null
                ? this
                : new Column(name, format, new Declared(declared.loose(), read, declared.write()));
    }

    /** The type of this one column: a language string's text is plain text. */
    public ValueType type() {
        return format.type().isText() ? ValueType.STRING : format.type();
    }
}
