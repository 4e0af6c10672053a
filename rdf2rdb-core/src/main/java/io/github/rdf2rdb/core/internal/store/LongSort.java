package io.github.rdf2rdb.core.internal.store;

import java.util.Arrays;

/** Sorts many short arrays without making the JIT compile the whole of the library's sort for them. */
public final class LongSort {
    private static final int MAX_INSERTION_LENGTH = 64;

    private LongSort() {}

    public static void sort(long[] values, int count) {
        if (count > MAX_INSERTION_LENGTH) {
            Arrays.sort(values, 0, count);
            return;
        }
        for (int i = 1; i < count; i++) {
            long value = values[i];
            int at = i;
            for (; at > 0 && values[at - 1] > value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }
}
