package io.github.rdf2rdb.runtime.internal.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The lexical forms of {@code xsd:date} and {@code xsd:dateTime}, read by hand because a formatter is far slower. */
public final class Dates {
    /** PostgreSQL starts in 4713 BC, and longer years would not sort as text in SQLite. */
    public static final int MIN_YEAR = -4700;

    public static final int MAX_YEAR = 9999;

    private static final int DATE_LENGTH = "0000-00-00".length();
    private static final int TIME_LENGTH = "T00:00:00".length();
    private static final int NANO_DIGITS = 9;
    private static final int MAX_OFFSET_MINUTES = 14 * 60;

    private Dates() {}

    /** The day, without any time zone that follows it, or null if the text is not a storable date. */
    public static @Nullable LocalDate parseDate(String text) {
        int end = dateEnd(text);
        LocalDate date = leadingDate(text);
        return date == null || (text.length() > end && offset(text, end) == null) ? null : date;
    }

    /** An {@link OffsetDateTime} if the text has a time zone, else a {@link LocalDateTime}; null if not storable. */
    public static @Nullable Temporal parseDateTime(String text) {
        LocalDate date = leadingDate(text);
        int at = dateEnd(text);
        if (date == null || !matches(text, at, "Tdd:dd:dd")) {
            return null;
        }
        int hour = number(text, at + 1, 2);
        int minute = number(text, at + 4, 2);
        int second = number(text, at + 7, 2);
        at += TIME_LENGTH;
        int nanos = 0;
        if (matches(text, at, ".d")) {
            int start = ++at;
            while (matches(text, at, "d")) {
                at++;
            }
            for (int i = start; i < start + NANO_DIGITS; i++) {
                nanos = nanos * 10 + (i < at ? text.charAt(i) - '0' : 0);
            }
        }
        boolean endOfDay = hour == 24 && minute == 0 && second == 0 && nanos == 0;
        if ((hour > 23 && !endOfDay) || minute > 59 || second > 59) {
            return null;
        }
        LocalDateTime local = endOfDay ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute, second, nanos);
        if (at == text.length()) {
            return local.getYear() > MAX_YEAR ? null : local;
        }
        ZoneOffset offset = offset(text, at);
        if (offset == null) {
            return null;
        }
        OffsetDateTime time = local.atOffset(offset);
        boolean tooLate = local.getYear() >= MAX_YEAR
                && Math.max(
                                local.getYear(),
                                time.withOffsetSameInstant(ZoneOffset.UTC).getYear())
                        > MAX_YEAR;
        return tooLate ? null : time;
    }

    public static String spell(LocalDate date) {
        String text = date.toString();
        return text.charAt(0) == '+' ? text.substring(1) : text;
    }

    /** Writes the seconds, and as few fraction digits as are needed but at least {@code scale}. */
    public static String spell(LocalDateTime time, int scale) {
        StringBuilder text = new StringBuilder(32).append(spell(time.toLocalDate()));
        twoDigits(text.append('T'), time.getHour());
        twoDigits(text.append(':'), time.getMinute());
        twoDigits(text.append(':'), time.getSecond());
        int nanos = time.get(ChronoField.NANO_OF_SECOND);
        if (nanos > 0 || scale > 0) {
            String fraction = Integer.toString(1_000_000_000 + nanos);
            int end = fraction.length();
            while (end > scale + 1 && fraction.charAt(end - 1) == '0') {
                end--;
            }
            text.append('.').append(fraction, 1, end);
        }
        return text.toString();
    }

    public static String spell(OffsetDateTime time, int scale) {
        int seconds = time.getOffset().getTotalSeconds();
        boolean expressible = seconds % 60 == 0 && Math.abs(seconds) <= MAX_OFFSET_MINUTES * 60;
        OffsetDateTime written = expressible ? time : time.withOffsetSameInstant(ZoneOffset.UTC);
        return spell(written.toLocalDateTime(), scale) + written.getOffset().getId();
    }

    private static void twoDigits(StringBuilder text, int number) {
        text.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
    }

    private static int dateEnd(String text) {
        return text.startsWith("-") ? DATE_LENGTH + 1 : DATE_LENGTH;
    }

    private static @Nullable LocalDate leadingDate(String text) {
        int at = dateEnd(text) - DATE_LENGTH;
        if (!matches(text, at, "dddd-dd-dd")) {
            return null;
        }
        int year = at == 0 ? number(text, at, 4) : -number(text, at, 4);
        try {
            return year < MIN_YEAR ? null : LocalDate.of(year, number(text, at + 5, 2), number(text, at + 8, 2));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The time zone that fills the rest of the text, or null. */
    private static @Nullable ZoneOffset offset(String text, int at) {
        int length = text.length() - at;
        if (length == 1 && text.charAt(at) == 'Z') {
            return ZoneOffset.UTC;
        }
        boolean east = matches(text, at, "+dd:dd");
        if (length != 6 || !(east || matches(text, at, "-dd:dd")) || number(text, at + 4, 2) > 59) {
            return null;
        }
        int minutes = number(text, at + 1, 2) * 60 + number(text, at + 4, 2);
        return minutes > MAX_OFFSET_MINUTES ? null : ZoneOffset.ofTotalSeconds((east ? minutes : -minutes) * 60);
    }

    /** In a shape, {@code d} stands for any digit and every other character for itself. */
    private static boolean matches(String text, int at, String shape) {
        if (at + shape.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < shape.length(); i++) {
            char c = text.charAt(at + i);
            if (shape.charAt(i) == 'd' ? c < '0' || c > '9' : c != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int at, int digits) {
        int number = 0;
        for (int i = at; i < at + digits; i++) {
            number = number * 10 + text.charAt(i) - '0';
        }
        return number;
    }
}
