package io.github.rdf2rdb.core.internal.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches and hashes bytes eight at a time. */
public final class Bytes {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Differs from run to run, so that no input makes the hash tables slow every time. */
    private static final long SEED = System.nanoTime() * MULTIPLIER;

    private Bytes() {}

    public static long hash(byte[] bytes, int from, int to) {
        long hash = SEED + to - from;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            hash = mix(hash ^ word(bytes, at));
        }
        long tail = 0;
        for (; at < to; at++) {
            tail = (tail << Byte.SIZE) | (bytes[at] & 0xFF);
        }
        return mix(mix(hash ^ tail));
    }

    static long mix(long value) {
        long product = value * MULTIPLIER;
        return product ^ (product >>> 29);
    }

    /** The first position of an ASCII character, or {@code to}. */
    public static int indexOf(byte[] bytes, int from, int to, char wanted) {
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long found = matches(word(bytes, at), wanted);
            if (found != 0) {
                return at + firstOf(found);
            }
        }
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }

    /** The first position of a quote, a backslash, a control character or a byte outside ASCII, or {@code to}. */
    public static int endOfPlainText(byte[] bytes, int from, int to) {
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = word(bytes, at);
            long found = matches(word, '"') | matches(word, '\\') | (((word - ONES * ' ') | word) & HIGH_BITS);
            if (found != 0) {
                return at + firstOf(found);
            }
        }
        while (at < to && bytes[at] >= ' ' && bytes[at] != '"' && bytes[at] != '\\') {
            at++;
        }
        return at;
    }

    /** How often an ASCII character occurs. */
    public static int count(byte[] bytes, int from, int to, char wanted) {
        int count = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            count += Long.bitCount(matches(word(bytes, at), wanted));
        }
        for (; at < to; at++) {
            count += bytes[at] == wanted ? 1 : 0;
        }
        return count;
    }

    private static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** The high bit of each byte that equals the character. */
    private static long matches(long word, char wanted) {
        long difference = word ^ (ONES * wanted);
        return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
    }

    private static int firstOf(long highBits) {
        return Long.numberOfTrailingZeros(highBits) >>> 3;
    }
}
