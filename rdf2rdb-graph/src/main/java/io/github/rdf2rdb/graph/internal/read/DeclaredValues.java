package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Dates;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads columns that rdf2rdb did not make. Nothing is guessed: a value that is not of its column's type is the literal
 * of the type that it does have, so a number in a DATE column stays a number.
 */
public final class DeclaredValues {
    private static final Pattern TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d)(:[\\d.]+)? ?(Z|[+-]\\d\\d:\\d\\d)?");
    private static final Pattern CAST_TO_TEXT = Pattern.compile("CAST\\((.*) AS TEXT\\)");
    private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    private static final Map<ValueType, ValueFormat> OWN_FORMATS = Map.of(
            ValueType.STRING, new ValueFormat(ValueType.STRING, Datatypes.STRING, 0),
            ValueType.LONG, new ValueFormat(ValueType.LONG, Datatypes.INTEGER, 0),
            ValueType.DOUBLE, new ValueFormat(ValueType.DOUBLE, Datatypes.DOUBLE, ValueFormat.WITH_EXPONENT),
            ValueType.BYTES, new ValueFormat(ValueType.BYTES, Datatypes.HEX, 0),
            ValueType.DATE, new ValueFormat(ValueType.DATE, Datatypes.DATE, 0),
            ValueType.LOCAL_DATE_TIME, new ValueFormat(ValueType.LOCAL_DATE_TIME, Datatypes.DATE_TIME, 0),
            ValueType.OFFSET_DATE_TIME, new ValueFormat(ValueType.OFFSET_DATE_TIME, Datatypes.DATE_TIME, 0));

    private DeclaredValues() {}

    /** The literal for a cell, in its canonical form; null for NULL. */
    static @Nullable Literal literal(Dialect dialect, Column column, ResultSet row, int index) throws SQLException {
        Object value = column.isLoose() ? cell(row, index) : strict(dialect, column, row, index);
        if (value == null) {
            return null;
        }
        if (column.isLoose()) {
            value = asDeclared(column.type(), value);
        }
        ValueType type = ValueType.of(value);
        return (type == column.type() ? column.format() : Objects.requireNonNull(OWN_FORMATS.get(type))).spell(value);
    }

    /** A cell as the value that finds it again in a comparison, which for a loose column may be of another type. */
    public static @Nullable Object stored(Dialect dialect, Column column, ResultSet row, int index)
            throws SQLException {
        if (!column.isLoose()) {
            return dialect.read(row, index, column.type());
        }
        Object cell = cell(row, index);
        if (cell == null) {
            return null;
        }
        Object value = asDeclared(column.type(), cell);
        return cell instanceof String && !(value instanceof LocalDate && column.type() == ValueType.DATE)
                ? cell
                : value;
    }

    /** The condition for being exactly this text, whatever the column's collation, in a form that an index serves. */
    static Fragment isText(Dialect dialect, String expression, Column.Declared declared, String text) {
        Fragment exact = Fragment.with(GraphSyntax.of(dialect).byCodePoint(expression) + " = ?", text);
        Matcher cast = CAST_TO_TEXT.matcher(expression);
        String indexed = declared.write().endsWith("\"uuid\")")
                        && cast.matches()
                        && UUID.matcher(text).matches()
                ? cast.group(1) + " = CAST(? AS uuid)"
                : expression + " = ?";
        return Fragment.with(indexed, text).then(" AND ", exact).between("(", ")");
    }

    /** A value as its column is given it in a write. */
    public static Fragment toWrite(Column column, Fragment value) {
        String write = column.declared() == null
                ? Column.Declared.OPERAND
                : column.declared().write();
        int at = write.indexOf(Column.Declared.OPERAND);
        return value.between(write.substring(0, at), write.substring(at + Column.Declared.OPERAND.length()));
    }

    /** PostgreSQL has a few values that their XSD datatype lacks, such as an infinite date. */
    private static @Nullable Object strict(Dialect dialect, Column column, ResultSet row, int index)
            throws SQLException {
        if (column.type() == ValueType.DECIMAL && row.getObject(index) instanceof Double notFinite) {
            return notFinite;
        }
        Object value = dialect.read(row, index, column.type());
        return value instanceof Temporal time && Math.abs(LocalDate.from(time).getYear()) == Year.MAX_VALUE
                ? row.getString(index)
                : value;
    }

    /** A Long, Double, String or byte array. Text that is not UTF-8 would be damaged as a String, and stays bytes. */
    private static @Nullable Object cell(ResultSet row, int index) throws SQLException {
        Object cell = row.getObject(index);
        if (cell instanceof String text && text.indexOf(StorableText.REPLACEMENT) >= 0) {
            byte[] bytes = row.getBytes(index);
            return Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8)) ? text : bytes;
        }
        return cell instanceof Integer number ? (Object) number.longValue() : cell;
    }

    private static Object asDeclared(ValueType type, Object cell) {
        return switch (type) {
            case DECIMAL -> {
                if (cell instanceof Long whole) {
                    yield BigDecimal.valueOf(whole);
                }
                yield cell instanceof Double number && Double.isFinite(number) ? Numbers.decimalOf(number) : cell;
            }
            case DOUBLE ->
                cell instanceof Long whole && (long) whole.doubleValue() == whole ? (Object) whole.doubleValue() : cell;
            case BOOLEAN -> {
                String text = cell.toString().toLowerCase(Locale.ROOT);
                boolean yes = text.equals("1") || text.equals("true");
                yield yes || text.equals("0") || text.equals("false") ? (Object) yes : cell;
            }
            case DATE, LOCAL_DATE_TIME, OFFSET_DATE_TIME ->
                cell instanceof String text ? Objects.requireNonNullElse(time(text), cell) : cell;
            default -> cell;
        };
    }

    /** A day or a moment, in the forms that SQLite's date functions read. */
    private static @Nullable Object time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return text.length() == "2000-01-01".length() ? Dates.parseDate(text) : null;
        }
        return Dates.parseDateTime(time.group(1) + "T" + time.group(2)
                + Objects.requireNonNullElse(time.group(3), ":00") + Objects.requireNonNullElse(time.group(4), ""));
    }
}
