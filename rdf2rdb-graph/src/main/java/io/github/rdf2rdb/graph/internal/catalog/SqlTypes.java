package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The natural datatype of each SQL type, as R2RML defines it. A type that it does not know is read as text. */
final class SqlTypes {
    static final String TIME = Datatypes.XSD + "time";

    private static final ValueFormat STRING = new ValueFormat(ValueType.STRING, Datatypes.STRING, 0);
    private static final ValueFormat INTEGER = new ValueFormat(ValueType.LONG, Datatypes.INTEGER, 0);
    private static final ValueFormat DECIMAL = new ValueFormat(ValueType.DECIMAL, Datatypes.DECIMAL, 0);
    private static final ValueFormat DOUBLE =
            new ValueFormat(ValueType.DOUBLE, Datatypes.DOUBLE, ValueFormat.WITH_EXPONENT);
    private static final ValueFormat BOOLEAN = new ValueFormat(ValueType.BOOLEAN, Datatypes.BOOLEAN, 0);
    private static final ValueFormat BYTES = new ValueFormat(ValueType.BYTES, Datatypes.HEX, 0);
    private static final ValueFormat DATE = new ValueFormat(ValueType.DATE, Datatypes.DATE, 0);
    private static final ValueFormat TIME_OF_DAY = new ValueFormat(ValueType.STRING, TIME, 0);
    private static final ValueFormat LOCAL = new ValueFormat(ValueType.LOCAL_DATE_TIME, Datatypes.DATE_TIME, 0);
    private static final ValueFormat ZONED = new ValueFormat(ValueType.OFFSET_DATE_TIME, Datatypes.DATE_TIME, 0);

    /** The first four follow SQLite's own rules for what a declared type means, in their order. */
    private static final List<Map.Entry<Pattern, ValueFormat>> SQLITE = List.of(
            Map.entry(Pattern.compile("(?<!PO)INT(?!ERVAL)|SERIAL"), INTEGER),
            Map.entry(Pattern.compile("CHAR|CLOB|TEXT"), STRING),
            Map.entry(Pattern.compile("BLOB|BINARY|BYTEA|IMAGE"), BYTES),
            Map.entry(Pattern.compile("REAL|FLOA|DOUB"), DOUBLE),
            Map.entry(Pattern.compile("BOOL|^BIT$"), BOOLEAN),
            Map.entry(Pattern.compile("TIMESTAMPTZ|TIMESTAMP.* WITH TIME|DATETIMEOFFSET"), ZONED),
            Map.entry(Pattern.compile("DATETIME|TIMESTAMP"), LOCAL),
            Map.entry(Pattern.compile("DATE"), DATE),
            Map.entry(Pattern.compile("TIME"), TIME_OF_DAY),
            Map.entry(Pattern.compile("NUM|DEC|MONEY"), DECIMAL));

    private SqlTypes() {}

    static Column sqlite(String name, String type) {
        String upper = type.toUpperCase(Locale.ROOT);
        ValueFormat format = SQLITE.stream()
                .filter(entry -> entry.getKey().matcher(upper).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(STRING);
        // SQLite's own functions put a space between day and time, and comparisons of text depend on that.
        return new Column(
                name, format, new Column.Declared(true, "%s", format.equals(LOCAL) ? "replace(%s, 'T', ' ')" : "%s"));
    }

    static Column postgres(String name, String type) {
        String asText = "CAST(%s AS TEXT)";
        return switch (type) {
            case "int2", "int4", "int8", "smallserial", "serial", "bigserial" -> plain(name, INTEGER);
            case "numeric" -> plain(name, DECIMAL);
            case "float8" -> plain(name, DOUBLE);
            case "bool" -> plain(name, BOOLEAN);
            case "bytea" -> plain(name, BYTES);
            case "date" -> plain(name, DATE);
            case "timestamp" -> plain(name, LOCAL);
            case "timestamptz" -> plain(name, ZONED);
            case "text", "varchar" -> plain(name, STRING);
            // By way of text, 70.22 stays 70.22 and does not become 70.22000122070312.
            case "float4" -> cast(name, DOUBLE, "CAST(" + asText + " AS FLOAT8)", type);
            case "money" -> cast(name, DECIMAL, "CAST(%s AS NUMERIC)", type);
            case "time" -> cast(name, TIME_OF_DAY, asText, type);
            case "timetz" ->
                cast(name, TIME_OF_DAY, "(CAST(CAST(%s AT TIME ZONE 'UTC' AS TIME) AS TEXT) || 'Z')", type);
            // A cast would drop the padding.
            case "bpchar" -> cast(name, STRING, "textin(bpcharout(%s))", type);
            default -> cast(name, STRING, asText, type);
        };
    }

    private static Column plain(String name, ValueFormat format) {
        return new Column(name, format, new Column.Declared(false, "%s", "%s"));
    }

    /** The driver quotes the name of a type that lies outside the search path, and no other. */
    private static Column cast(String name, ValueFormat format, String read, String type) {
        String quoted = type.startsWith("\"") ? type : Sql.quote(type);
        return new Column(name, format, new Column.Declared(false, read, "CAST(%s AS " + quoted + ")"));
    }
}
