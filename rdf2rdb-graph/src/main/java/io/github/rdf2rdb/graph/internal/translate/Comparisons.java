package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.schema.Column;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.jspecify.annotations.Nullable;

/** Compares two values as the database would, after reading a constant as the type of the other side. */
final class Comparisons {
    /** The form of PostgreSQL's real, which is widened with other digits than the graph shows. */
    static final String SINGLE_PRECISION = "real";

    private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";
    private static final Pattern MOMENT = Pattern.compile(
            "(" + DAY + ")(?:[ T](\\d\\d:\\d\\d)(:\\d\\d(?:\\.\\d{1,6})?)?)?(Z|[+-]\\d\\d(?::\\d\\d)?)?");

    private Comparisons() {}

    static String of(Object sql, Operands operands, Expression left, String operator, Expression right) {
        Value one = operands.of(left);
        Value other = operands.of(right);
        String leftText = Operands.text(left);
        String rightText = Operands.text(right);
        if (rightText != null && comparesAsText(one, rightText)) {
            one = asText(one);
        } else if (leftText != null && comparesAsText(other, leftText)) {
            other = asText(other);
        } else if (rightText != null && isConvertible(operands, left)) {
            other = readAs(sql, rightText, one.type());
        } else if (leftText != null && isConvertible(operands, right)) {
            one = readAs(sql, leftText, other.type());
        }
        return of(sql, one, operator, other);
    }

    /** SQLite converts a constant to the type of a column, but not to that of any other expression. */
    private static boolean isConvertible(Operands operands, Expression other) {
        return !operands.scope().vocabulary().isSqlite() || SqlText.withoutParentheses(other) instanceof Column;
    }

    /** SQLite holds dates as text, so it compares them with a part of a date too. */
    private static boolean comparesAsText(Value value, String constant) {
        Type type = value.type();
        return type.asText() != null
                && constant.matches("(?s)\\d{4}-.*")
                && (type.kind() == Kind.TIMESTAMP || (type.kind() == Kind.DATE && !isDay(constant)));
    }

    private static boolean isDay(String text) {
        return text.matches(DAY) && XSDDatatype.XSDdate.isValid(text);
    }

    static Value asText(Value value) {
        String text = value.type().asText();
        return text == null ? value : new Value(text.replace("%s", value.sparql()), Type.TEXT, value.nullable());
    }

    static String of(Object sql, Value left, String operator, Value right) {
        if (left.type().kind() == Kind.NULL || right.type().kind() == Kind.NULL) {
            return "false";
        }
        Value one = asBooleanBeside(left, right);
        Value other = asBooleanBeside(right, left);
        for (Value side : List.of(one, other)) {
            side.type().requireEquality(sql);
            if (operator.matches("[<>]=?")) {
                side.type().requireOrder(sql);
            }
        }
        if (!areComparable(one.type(), other.type())) {
            throw Refusal.because(
                    sql,
                    "the database converts " + one.type() + " and " + other.type()
                            + " to compare them, and SPARQL does not. Compare values of one type");
        }
        if (one.type().form().equals(SINGLE_PRECISION) != other.type().form().equals(SINGLE_PRECISION)
                && !isExactAsReal(one)
                && !isExactAsReal(other)) {
            throw Refusal.because(
                    sql, "PostgreSQL widens a real with digits that the graph does not show. Cast it in a view");
        }
        return one.sparql() + " " + operator + " " + other.sparql();
    }

    private static boolean isExactAsReal(Value constant) {
        return constant.sparql().matches("-?\\d{1,5}(\\.(0+|50*|[27]5))?");
    }

    private static boolean areComparable(Type one, Type other) {
        if (one.kind() != other.kind()) {
            return one.isNumber() && other.isNumber();
        }
        return switch (one.kind()) {
            case KEY, BYTES -> one.form().equals(other.form());
            case TIMESTAMP -> Objects.equals(one.asText(), other.asText());
            default -> true;
        };
    }

    private static Value asBooleanBeside(Value value, Value other) {
        boolean flag = other.type().kind() == Kind.BOOLEAN && value.sparql().matches("[01]");
        return flag ? new Value(String.valueOf(value.sparql().equals("1")), other.type(), false) : value;
    }

    /** A string constant as a value of the type. */
    static Value readAs(Object sql, String text, Type type) {
        String term =
                switch (type.kind()) {
                    case NULL, TEXT, OTHER, KEY -> Operands.quote(text);
                    case CHAR -> text.endsWith(" ") ? null : Operands.quote(text);
                    case UUID ->
                        text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")
                                ? Operands.quote(text.toLowerCase(Locale.ROOT))
                                : null;
                    case INTEGER, DECIMAL, DOUBLE -> text.matches("-?\\d{1,9}(\\.\\d{1,6})?") ? text : null;
                    case DATE -> isDay(text) ? literal(text, Datatypes.DATE) : null;
                    case TIMESTAMP, TIMESTAMPTZ ->
                        type.asText() == null ? moment(text, type.kind() == Kind.TIMESTAMPTZ) : null;
                    case BOOLEAN, BYTES -> null;
                };
        if (term == null) {
            throw Refusal.because(
                    sql,
                    "it is not certain which " + type + " the database reads '" + text + "' as. Write a"
                            + " number or TRUE without quotes, a date as '2020-01-31', and a time as '2020-01-31 12:00:00', with an"
                            + " offset if the column has a time zone");
        }
        boolean staysText = type.kind() == Kind.TEXT || type.kind() == Kind.OTHER || type.kind() == Kind.KEY;
        return new Value(term, staysText ? Type.TEXT : type, false);
    }

    private static @Nullable String moment(String text, boolean zoned) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches() || zoned == (parts.group(4) == null)) {
            return null;
        }
        String zone = Objects.requireNonNullElse(parts.group(4), "");
        String moment = parts.group(1) + "T" + Objects.requireNonNullElse(parts.group(2), "00:00")
                + Objects.requireNonNullElse(parts.group(3), ":00") + (zone.matches(".\\d\\d") ? zone + ":00" : zone);
        return XSDDatatype.XSDdateTime.isValid(moment) ? literal(moment, Datatypes.DATE_TIME) : null;
    }

    static String literal(String text, String datatype) {
        return Operands.quote(text) + "^^<" + datatype + ">";
    }
}
