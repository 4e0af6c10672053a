package io.github.rdf2rdb.core.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Orders text as people do: {@code item2} before {@code item10}. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String a, String b) {
        return compare(a.getBytes(StandardCharsets.UTF_8), b.getBytes(StandardCharsets.UTF_8));
    }

    /** Compares UTF-8 text. Of two runs of digits the longer comes later, so leading zeros count. */
    public static int compare(byte[] a, byte[] b) {
        int at = Arrays.mismatch(a, b);
        if (at < 0) {
            return 0;
        }
        int digitsInA = digitsFrom(a, at);
        int digitsInB = digitsFrom(b, at);
        boolean inNumbers = (digitsInA > 0 && digitsInB > 0) || (at > 0 && isDigit(a[at - 1]));
        if (inNumbers && digitsInA != digitsInB) {
            return digitsInA - digitsInB;
        }
        return at == a.length || at == b.length ? a.length - b.length : Byte.compareUnsigned(a[at], b[at]);
    }

    private static int digitsFrom(byte[] text, int start) {
        int end = start;
        while (end < text.length && isDigit(text[end])) {
            end++;
        }
        return end - start;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
