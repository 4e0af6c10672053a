package io.github.rdf2rdb.runtime.internal.value;

import io.github.rdf2rdb.runtime.LangString;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values as they are written in JSON, RQL and cursors, and the bounds within which a column holds them. */
public final class ValueText {
    private static final Pattern WITHOUT_SECONDS = Pattern.compile("(T\\d\\d:\\d\\d)(?=$|[Z+-])");
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8}){0,30}(--(ltr|rtl))?");
    private static final int MAX_SHOWN = 60;

    private ValueText() {}

    /** The value that a text stands for, or null. A time without an offset is in UTC, and a day is its start. */
    public static @Nullable Object parse(ValueType type, String text) {
        try {
            return switch (type) {
                case STRING -> text;
                case LANG_STRING -> new LangString(text, null);
                case LONG -> {
                    BigDecimal number = (BigDecimal) parse(ValueType.DECIMAL, text);
                    yield number == null ? null : Numbers.exactLong(number);
                }
                case DECIMAL -> {
                    BigDecimal number = Numbers.parseFloating(text) == null ? null : new BigDecimal(text);
                    yield number == null || fault(number) != null ? null : number;
                }
                case DOUBLE -> Numbers.parseFloating(text.replace("Infinity", "INF"));
                case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
                case DATE -> Dates.parseDate(text);
                case OFFSET_DATE_TIME, LOCAL_DATE_TIME -> parseTime(type, text);
                case BYTES -> Base64.getDecoder().decode(text);
            };
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable Object parseTime(ValueType type, String text) {
        Temporal time = Dates.parseDateTime(
                text.contains("T") ? WITHOUT_SECONDS.matcher(text).replaceFirst("$1:00") : text + "T00:00:00");
        if (time instanceof LocalDateTime local && type == ValueType.OFFSET_DATE_TIME) {
            return local.atOffset(ZoneOffset.UTC);
        }
        return type.javaType().isInstance(time) ? time : null;
    }

    public static String write(Object value) {
        if (value instanceof OffsetDateTime time) {
            return Dates.spell(time, 0);
        }
        if (value instanceof LocalDateTime time) {
            return Dates.spell(time, 0);
        }
        return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value.toString();
    }

    /** What a message asks for in place of a text that does not parse. */
    public static String expected(ValueType type) {
        return switch (type) {
            case STRING, LANG_STRING -> "text";
            case LONG -> "a whole number of at most 64 bits";
            case DECIMAL, DOUBLE -> "a number";
            case BOOLEAN -> "true or false";
            case DATE -> "a date such as 2021-03-04";
            case OFFSET_DATE_TIME -> "a time such as 2021-03-04T10:30:00Z";
            case LOCAL_DATE_TIME -> "a time without an offset, such as 2021-03-04T10:30:00";
            case BYTES -> "Base64";
        };
    }

    /** Why a column cannot hold the value, or null if it can. */
    public static @Nullable String fault(Object value) {
        if (value instanceof BigDecimal number) {
            long digits = Math.max(number.precision() - (long) number.scale(), 1) + Math.max(number.scale(), 0);
            return digits + 2 > Numbers.MAX_LENGTH ? "the number has too many digits" : null;
        }
        if (value instanceof Temporal time) {
            int year = LocalDate.from(time).getYear();
            if (year == Dates.MAX_YEAR && time instanceof OffsetDateTime zoned) {
                year = Math.max(
                        year, zoned.withOffsetSameInstant(ZoneOffset.UTC).getYear());
            }
            return year < Dates.MIN_YEAR || year > Dates.MAX_YEAR
                    ? "the year must lie between " + Dates.MIN_YEAR + " and " + Dates.MAX_YEAR
                    : null;
        }
        if (value instanceof LangString text
                && text.lang() != null
                && !LANGUAGE.matcher(text.lang()).matches()) {
            return quote(text.lang()) + " is not a language tag such as en or pt-BR";
        }
        return null;
    }

    /** The start of a user's value, for a message. */
    public static String quote(@Nullable Object value) {
        String text = String.valueOf(value);
        return "'" + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "'";
    }
}
