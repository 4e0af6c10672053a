package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.store.Bytes;
import java.util.Arrays;

/** Remembers the numbers of recent tokens, so that a thread neither checks them again nor takes a lock for them. */
final class TokenCache {
    static final int MISSING = -1;

    private final byte[][] tokens;
    private final int[] numbers;
    private int lastSlot;

    TokenCache(int slotBits) {
        tokens = new byte[1 << slotBits][];
        numbers = new int[tokens.length];
    }

    int get(byte[] bytes, int from, int to) {
        lastSlot = (int) Bytes.hash(bytes, from, to) & (tokens.length - 1);
        byte[] token = tokens[lastSlot];
        return token != null && Arrays.equals(token, 0, token.length, bytes, from, to) ? numbers[lastSlot] : MISSING;
    }

    /** Remembers the token that {@link #get} has just missed, unless it is too long to be likely to come again. */
    void putMissed(byte[] bytes, int from, int to, int number) {
        if (to - from < 256) {
            tokens[lastSlot] = Arrays.copyOfRange(bytes, from, to);
            numbers[lastSlot] = number;
        }
    }
}
