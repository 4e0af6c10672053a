package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.Dates;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Fits values into SQLite's four storage classes so that plain SQL reads them and sorts them by value. */
final class SqliteValues {
    /** Every decimal of this many digits survives a trip through a double. */
    private static final int SAFE_DIGITS = 15;

    /** Starts the key of a time before year 0, and sorts before every digit. */
    private static final String EARLY = "!";

    private static final int YEAR_SHIFT = 10_000;
    private static final int YEAR_END = "-0000".length();

    private SqliteValues() {}

    static String columnType(ValueType type) {
        return switch (type) {
            case STRING, LANG_STRING -> "TEXT";
            case LONG -> "INTEGER";
            case DECIMAL -> "DECIMAL";
            case DOUBLE -> "REAL";
            case BOOLEAN -> "BOOLEAN";
            case DATE -> "DATE";
            case OFFSET_DATE_TIME, LOCAL_DATE_TIME -> "DATETIME";
            case BYTES -> "BLOB";
        };
    }

    static Object narrow(ValueType type, Object value) {
        return switch (type) {
            case STRING -> StorableText.replace((String) value);
            case DECIMAL -> narrow((BigDecimal) value);
            case DOUBLE -> (Double) value == 0 ? (Object) 0.0 : value;
            case OFFSET_DATE_TIME -> ((OffsetDateTime) value).withOffsetSameInstant(ZoneOffset.UTC);
            default -> value;
        };
    }

    /**
     * A decimal that no double can hold becomes a neighbouring double that has more than 15 digits. That tells a reader
     * to look for the rest, and keeps it on the right side of every shorter number.
     */
    private static BigDecimal narrow(BigDecimal number) {
        boolean shortAndModerate = number.precision() <= SAFE_DIGITS && number.scale() >= 0 && number.scale() < 300;
        if (shortAndModerate || Numbers.exactLong(number) != null) {
            return number;
        }
        double magnitude = Math.min(Math.max(Math.abs(number.doubleValue()), Double.MIN_NORMAL), Double.MAX_VALUE);
        double nearest = Math.copySign(magnitude, number.signum());
        BigDecimal stored = decimalOf(nearest);
        int side = number.compareTo(stored);
        while (side != 0 && !hasManyDigits(stored)) {
            nearest = side > 0 ? Math.nextUp(nearest) : Math.nextDown(nearest);
            stored = decimalOf(nearest);
        }
        return stored;
    }

    /** SQLite turns a whole double into an integer, digit for digit. */
    static BigDecimal decimalOf(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 0x1p63;
        return whole ? BigDecimal.valueOf((long) number) : Numbers.decimalOf(number);
    }

    private static boolean hasManyDigits(BigDecimal number) {
        return number.precision() > SAFE_DIGITS && number.stripTrailingZeros().precision() > SAFE_DIGITS;
    }

    static boolean mayBeNarrowed(ValueType type, Object stored) {
        return switch (type) {
            case STRING -> ((String) stored).indexOf(StorableText.REPLACEMENT) >= 0;
            case DECIMAL -> hasManyDigits((BigDecimal) stored);
            case DOUBLE -> (Double) stored == 0;
            case OFFSET_DATE_TIME -> true;
            default -> false;
        };
    }

    /** The value as a Long, Double, String or byte array. */
    static Object encode(ValueType type, Object stored) {
        return switch (type) {
            case STRING, LANG_STRING, LONG, BYTES -> stored;
            case DECIMAL -> {
                Long whole = Numbers.exactLong((BigDecimal) stored);
                yield whole != null ? (Object) whole : (Object) ((BigDecimal) stored).doubleValue();
            }
            // SQLite stores NaN as NULL. As text it sorts last, as in PostgreSQL.
            case DOUBLE -> ((Double) stored).isNaN() ? "NaN" : stored;
            case BOOLEAN -> (Boolean) stored ? 1L : 0L;
            case DATE -> Dates.spell((LocalDate) stored);
            case LOCAL_DATE_TIME -> Dates.spell((LocalDateTime) stored, 0);
            // "+" sorts before the point of a fraction; "Z" would sort after it.
            case OFFSET_DATE_TIME -> Dates.spell(((OffsetDateTime) stored).toLocalDateTime(), 0) + "+00:00";
        };
    }

    static @Nullable Object read(ResultSet row, int index, ValueType type) throws SQLException {
        if (type.isText()) {
            return row.getString(index);
        }
        Object cell = row.getObject(index);
        if (cell == null) {
            return null;
        }
        Object value = decode(type, cell);
        if (value == null) {
            throw new SQLDataException("Column " + row.getMetaData().getColumnName(index) + " holds '" + cell
                    + "', which is not a " + type.javaType().getSimpleName() + "; correct it with an UPDATE");
        }
        return value;
    }

    /** Also reads what other programs commonly write: SQLite's own date format, and epoch milliseconds. */
    static @Nullable Object decode(ValueType type, Object cell) {
        Long whole = cell instanceof Integer || cell instanceof Long ? ((Number) cell).longValue() : null;
        return switch (type) {
            case STRING, LANG_STRING -> cell.toString();
            case LONG -> whole;
            case DECIMAL -> {
                if (whole != null) {
                    yield BigDecimal.valueOf(whole);
                }
                yield cell instanceof Double number && Double.isFinite(number) ? decimalOf(number) : null;
            }
            case DOUBLE ->
                cell instanceof Number number
                        ? Double.valueOf(number.doubleValue())
                        : Numbers.parseFloating(cell.toString());
            case BOOLEAN -> {
                if (whole != null) {
                    yield whole != 0;
                }
                yield (cell.equals("true") || cell.equals("false")) ? Boolean.valueOf(cell.equals("true")) : null;
            }
            case DATE, LOCAL_DATE_TIME, OFFSET_DATE_TIME -> decodeTime(type, cell, whole);
            case BYTES -> cell instanceof byte[] ? cell : cell.toString().getBytes(StandardCharsets.UTF_8);
        };
    }

    private static @Nullable Object decodeTime(ValueType type, Object cell, @Nullable Long epochMillis) {
        Temporal time;
        if (epochMillis != null) {
            time = Instant.ofEpochMilli(epochMillis).atOffset(ZoneOffset.UTC);
        } else {
            String text = withoutKey(cell.toString());
            LocalDate date = Dates.parseDate(text);
            if (date != null && type == ValueType.DATE) {
                return date;
            }
            time = date != null ? date.atStartOfDay() : Dates.parseDateTime(text.replace(' ', 'T'));
        }
        if (time == null) {
            return null;
        }
        return switch (type) {
            case DATE -> LocalDate.from(time);
            case LOCAL_DATE_TIME -> LocalDateTime.from(time);
            default -> time instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : time;
        };
    }

    /** Text that sorts as the stored time does. Years before 0 would sort backwards, so theirs are counted upwards. */
    static String timeKey(ValueType type, Object stored) {
        String text = (String) encode(type, stored);
        return text.startsWith("-")
                ? EARLY + (YEAR_SHIFT + Integer.parseInt(text, 0, YEAR_END, 10)) + text.substring(YEAR_END)
                : text;
    }

    private static String withoutKey(String text) {
        if (!text.startsWith(EARLY) || !text.matches("!\\d{4}-.*")) {
            return text;
        }
        int year = YEAR_SHIFT - Integer.parseInt(text, 1, YEAR_END, 10);
        return "-" + Integer.toString(YEAR_SHIFT + year).substring(1) + text.substring(YEAR_END);
    }
}
