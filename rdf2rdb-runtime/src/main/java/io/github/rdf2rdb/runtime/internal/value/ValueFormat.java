package io.github.rdf2rdb.runtime.internal.value;

import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.value.Datatypes.Family;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * How one field turns literals into Java values and back. What {@link #spell} writes is part of the database format: a
 * literal that is written that way leaves no other trace.
 *
 * @param datatype the datatype of most of the field's literals; for language strings, of those without a language
 * @param scale the least number of fraction digits that a decimal or a time is written with
 */
public record ValueFormat(ValueType type, String datatype, int scale) {
    /** The scale of doubles that are written in XSD's canonical form, such as 3.0E1. */
    public static final int WITH_EXPONENT = -1;

    /** The literal's value as an instance of the type's Java class, or null if it does not fit this field. */
    public @Nullable Object parse(Literal literal) {
        String text = literal.lexical();
        if (literal.lang() != null) {
            return type == ValueType.LANG_STRING ? new LangString(text, literal.lang()) : null;
        }
        Family family = Datatypes.family(literal.datatype());
        boolean own = literal.datatype().equals(datatype);
        return switch (type) {
            case STRING -> own || family == Family.OTHER ? text : null;
            case LANG_STRING -> own || family == Family.OTHER ? new LangString(text, null) : null;
            case LONG -> {
                BigDecimal number = exactNumber(literal, family, own);
                yield number == null ? null : Numbers.exactLong(number);
            }
            case DECIMAL -> {
                BigDecimal number = exactNumber(literal, family, own);
                yield number == null ? null : Numbers.withScale(number, scale);
            }
            case DOUBLE ->
                family == Family.FLOATING || own
                        ? Numbers.parseFloating(text)
                        : losslessDouble(exactNumber(literal, family, false));
            case BOOLEAN -> family == Family.BOOLEAN ? parseBoolean(text) : null;
            case DATE -> family == Family.DATE ? Dates.parseDate(text) : null;
            case OFFSET_DATE_TIME, LOCAL_DATE_TIME -> {
                Temporal time = family == Family.DATE_TIME ? Dates.parseDateTime(text) : null;
                yield type.javaType().isInstance(time) ? time : null;
            }
            case BYTES -> family == Family.BINARY ? parseBytes(literal) : null;
        };
    }

    /** The literal that a value stands for. A number that the field's datatype cannot hold gets a wider datatype. */
    public Literal spell(Object value) {
        return switch (type) {
            case STRING, BOOLEAN -> Literal.typed(value.toString(), datatype);
            case LANG_STRING -> {
                LangString text = (LangString) value;
                yield text.lang() == null
                        ? Literal.typed(text.text(), datatype)
                        : Literal.tagged(text.text(), text.lang());
            }
            case LONG ->
                Literal.typed(
                        value.toString(),
                        Datatypes.inRange(datatype, BigDecimal.valueOf((Long) value)) ? datatype : Datatypes.INTEGER);
            case DECIMAL -> spellDecimal(Numbers.withScale((BigDecimal) value, scale));
            case DOUBLE ->
                Literal.typed(
                        scale == WITH_EXPONENT
                                ? Numbers.spellWithExponent((Double) value)
                                : Numbers.spell((Double) value),
                        datatype);
            case DATE -> Literal.typed(Dates.spell((LocalDate) value), datatype);
            case OFFSET_DATE_TIME -> Literal.typed(Dates.spell((OffsetDateTime) value, scale), datatype);
            case LOCAL_DATE_TIME -> Literal.typed(Dates.spell((LocalDateTime) value, scale), datatype);
            case BYTES ->
                Literal.typed(
                        datatype.equals(Datatypes.HEX)
                                ? HexFormat.of().withUpperCase().formatHex((byte[]) value)
                                : Base64.getEncoder().encodeToString((byte[]) value),
                        datatype);
        };
    }

    private Literal spellDecimal(BigDecimal number) {
        String written = datatype;
        if (Datatypes.family(datatype) == Family.INTEGER) {
            if (number.scale() > 0) {
                written = Datatypes.DECIMAL;
            } else if (!Datatypes.inRange(datatype, number)) {
                written = Datatypes.INTEGER;
            }
        }
        return Literal.typed(number.toPlainString(), written);
    }

    private static @Nullable BigDecimal exactNumber(Literal literal, Family family, boolean own) {
        if (family != Family.INTEGER && family != Family.DECIMAL && !own) {
            return null;
        }
        BigDecimal number = Numbers.parseExact(literal.lexical(), family != Family.INTEGER);
        return number != null && Datatypes.inRange(literal.datatype(), number) ? number : null;
    }

    private static @Nullable Double losslessDouble(@Nullable BigDecimal number) {
        if (number == null) {
            return null;
        }
        double nearest = number.doubleValue();
        return Double.isFinite(nearest) && Numbers.decimalOf(nearest).compareTo(number) == 0 ? nearest : null;
    }

    private static @Nullable Boolean parseBoolean(String text) {
        return switch (text) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> null;
        };
    }

    private static byte @Nullable [] parseBytes(Literal literal) {
        try {
            return literal.datatype().equals(Datatypes.HEX)
                    ? HexFormat.of().parseHex(literal.lexical())
                    : Base64.getDecoder().decode(literal.lexical().replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
