package io.github.rdf2rdb.runtime.internal.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lexical forms of XSD numbers. Java's own parsers accept more, such as hexadecimal and non-ASCII digits. */
public final class Numbers {
    /** Longer numbers are not parsed: that takes quadratic time, and PostgreSQL has a limit too. */
    public static final int MAX_LENGTH = 1000;

    private static final Pattern FLOATING = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private Numbers() {}

    /** The value of an {@code xsd:decimal} form, or with {@code fractionAllowed} off of an integer form, or null. */
    public static @Nullable BigDecimal parseExact(String text, boolean fractionAllowed) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        boolean pointAllowed = fractionAllowed;
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c == '.' && pointAllowed) {
                pointAllowed = false;
            } else if (i > 0 || (c != '+' && c != '-')) {
                return null;
            }
        }
        return digits == 0 ? null : new BigDecimal(text);
    }

    public static @Nullable Double parseFloating(String text) {
        return switch (text) {
            case "NaN" -> Double.NaN;
            case "INF", "+INF" -> Double.POSITIVE_INFINITY;
            case "-INF" -> Double.NEGATIVE_INFINITY;
            default -> text.length() <= MAX_LENGTH && FLOATING.matcher(text).matches() ? Double.valueOf(text) : null;
        };
    }

    /** The shortest form that reads back as the same double. {@link Double#toString} differs between JDKs. */
    public static String spell(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "INF" : "-INF";
        }
        return NumberOutput.toString(value, true);
    }

    /** The same digits with one before the point, and an exponent. */
    static String spellWithExponent(double value) {
        if (!Double.isFinite(value)) {
            return spell(value);
        }
        BigDecimal number = decimalOf(Math.abs(value)).stripTrailingZeros();
        String digits = number.unscaledValue().toString();
        return (value < 0 ? "-" : "") + digits.charAt(0) + "." + (digits.length() > 1 ? digits.substring(1) : "0") + "E"
                + (digits.length() - 1 - number.scale());
    }

    /** The shortest decimal that reads back as the same finite double. */
    public static BigDecimal decimalOf(double value) {
        return new BigDecimal(NumberOutput.toString(value, true));
    }

    /** The number as a long, or null if it has a fraction or is too large. */
    public static @Nullable Long exactLong(BigDecimal number) {
        BigDecimal whole = number.scale() > 0 ? number.stripTrailingZeros() : number;
        if (whole.scale() > 0) {
            return null;
        }
        long digits = whole.precision() - (long) whole.scale();
        boolean fits = digits <= 18 || (digits == 19 && whole.toBigInteger().bitLength() < Long.SIZE);
        return fits ? whole.longValue() : null;
    }

    /** The same value with as few fraction digits as it needs, but at least {@code scale}. */
    public static BigDecimal withScale(BigDecimal number, int scale) {
        BigDecimal shortest = number.scale() > scale ? number.stripTrailingZeros() : number;
        return shortest.scale() < scale ? shortest.setScale(scale) : shortest;
    }
}
