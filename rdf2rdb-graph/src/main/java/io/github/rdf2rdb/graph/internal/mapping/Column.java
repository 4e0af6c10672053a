package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;

/**
 * A column of a logical table, and how its values are spelled.
 *
 * @param asText whether the column has a type that is read and compared through a cast to text
 */
public record Column(String name, ValueFormat format, boolean asText) {
    private static final ValueFormat TEXT = new ValueFormat(ValueType.STRING, Datatypes.STRING, 0);
    private static final ValueFormat INTEGER = new ValueFormat(ValueType.LONG, Datatypes.INTEGER, 0);

    public static Column text(String name) {
        return new Column(name, TEXT, false);
    }

    public static Column integer(String name) {
        return new Column(name, INTEGER, false);
    }

    /** The column as an expression on the row with this alias. */
    public String in(String alias) {
        String column = alias + "." + Sql.quote(name);
        return asText ? "CAST(" + column + " AS TEXT)" : column;
    }

    /** The type of this one column: a language string's text is plain text. */
    public ValueType type() {
        return format.type().isText() ? ValueType.STRING : format.type();
    }
}
