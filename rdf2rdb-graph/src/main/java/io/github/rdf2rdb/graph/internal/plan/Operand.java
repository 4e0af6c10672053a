package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.read.Census;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAccessor;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * A SPARQL value as a SQL expression, which is NULL where SPARQL has an error.
 *
 * @param bits for an integer, how many bits are sure to hold it
 */
record Operand(ValueType type, Fragment sql, int bits) {
    static final int UNBOUNDED = Long.SIZE;
    private static final int LAST_SAFE_YEAR = 9998;

    /** The value of a variable, if its column compares as its literals do. */
    static @Nullable Operand of(MappedSession session, Bound bound) throws SQLException {
        if (!(bound.slot().map() instanceof TermMap.Value value)) {
            return null;
        }
        ValueFormat format = value.column().format();
        Census census = session.census();
        // Every spelling of a whole number has that number as its value; other spellings may say more than the column.
        if (!understood(format)
                || (format.type() != ValueType.LONG && census.hasSpellings(value))
                || census.hasIrregular(bound.slot().table(), value.column())) {
            return null;
        }
        return new Operand(format.type(), bound.column(0), UNBOUNDED);
    }

    /** Whether SPARQL gives the datatype's literals the values that the column has. */
    private static boolean understood(ValueFormat format) {
        String datatype = format.datatype();
        Datatypes.Family family = Datatypes.family(datatype);
        return switch (format.type()) {
            case STRING, LANG_STRING -> datatype.equals(Datatypes.STRING);
            case LONG, DECIMAL -> family == Datatypes.Family.INTEGER || family == Datatypes.Family.DECIMAL;
            case DOUBLE -> datatype.equals(Datatypes.DOUBLE);
            case BOOLEAN -> datatype.equals(Datatypes.BOOLEAN);
            case DATE -> datatype.equals(Datatypes.DATE);
            case LOCAL_DATE_TIME, OFFSET_DATE_TIME -> datatype.equals(Datatypes.DATE_TIME);
            case BYTES -> false;
        };
    }

    /** A constant that is to meet a value of the given type, if the database can hold it exactly. */
    static @Nullable Operand of(Dialect dialect, NodeValue constant, ValueType other) {
        if (constant.isInteger()
                && other != ValueType.DOUBLE
                && constant.getInteger().bitLength() < Long.SIZE) {
            BigInteger number = constant.getInteger();
            return new Operand(
                    ValueType.LONG, Fragment.value(ValueType.LONG, number.longValue()), number.bitLength() + 1);
        }
        ValueType type = other == ValueType.LONG ? ValueType.DECIMAL : other;
        Object value = valueOf(constant, type);
        if (value == null) {
            return null;
        }
        Object stored = dialect.narrow(type, value);
        boolean same =
                value instanceof OffsetDateTime time ? time.isEqual((OffsetDateTime) stored) : value.equals(stored);
        return same ? new Operand(type, Fragment.value(type, stored), UNBOUNDED) : null;
    }

    private static @Nullable Object valueOf(NodeValue constant, ValueType type) {
        if (!constant.isLiteral()) {
            return null;
        }
        Literal literal = Terms.literal(constant.asNode());
        return switch (type) {
            case STRING -> literal.datatype().equals(Datatypes.STRING) ? literal.lexical() : null;
            case DECIMAL -> constant.isDecimal() ? constant.getDecimal() : null;
            case DOUBLE -> {
                boolean promoted = constant.isDecimal() || literal.datatype().equals(Datatypes.DOUBLE);
                yield promoted && constant.isNumber() && Double.isFinite(constant.getDouble())
                        ? constant.getDouble()
                        : null;
            }
            case BOOLEAN -> constant.isBoolean() ? constant.getBoolean() : null;
            case DATE, LOCAL_DATE_TIME, OFFSET_DATE_TIME -> timeOf(literal, type);
            default -> null;
        };
    }

    /** Times compare plainly only if both have a time zone or neither has. */
    private static @Nullable Object timeOf(Literal literal, ValueType type) {
        ValueFormat format = new ValueFormat(type, type == ValueType.DATE ? Datatypes.DATE : Datatypes.DATE_TIME, 0);
        Object time = format.parse(literal);
        if (time == null || !format.spell(time).equals(literal)) {
            return null;
        }
        int year = LocalDate.from((TemporalAccessor) time).getYear();
        return year > 1 && year <= LAST_SAFE_YEAR ? time : null;
    }

    boolean isExactNumber() {
        return type == ValueType.LONG || type == ValueType.DECIMAL;
    }
}
