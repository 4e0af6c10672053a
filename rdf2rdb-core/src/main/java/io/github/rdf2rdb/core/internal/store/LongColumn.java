package io.github.rdf2rdb.core.internal.store;

import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of longs, off the heap unless it is known to be small. One thread at a time may grow it. */
final class LongColumn {
    private static final int PAGE_BITS = 15;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;

    private final Memory memory;
    private final long @Nullable [] onHeap;
    private LongBuffer[] pages = new LongBuffer[16];
    private int pageCount;

    LongColumn(Memory memory) {
        this(memory, null);
    }

    private LongColumn(Memory memory, long @Nullable [] onHeap) {
        this.memory = memory;
        this.onHeap = onHeap;
    }

    /** A column that does not grow. A plain array is much quicker to read until the JIT has warmed up. */
    static LongColumn ofLength(int length, Memory memory) {
        if (memory.sparesHeap((long) length * Long.BYTES)) {
            return new LongColumn(memory, new long[length]);
        }
        LongColumn column = new LongColumn(memory);
        column.growTo(length);
        return column;
    }

    private void growTo(long length) {
        while ((long) pageCount * PAGE_LENGTH < length) {
            if (pageCount == pages.length) {
                pages = Arrays.copyOf(pages, pageCount * 2);
            }
            pages[pageCount++] = memory.allocate(PAGE_LENGTH * Long.BYTES).asLongBuffer();
        }
    }

    long get(int index) {
        return onHeap != null ? onHeap[index] : pages[index >>> PAGE_BITS].get(index & (PAGE_LENGTH - 1));
    }

    void set(int index, long value) {
        if (onHeap != null) {
            onHeap[index] = value;
        } else {
            pages[index >>> PAGE_BITS].put(index & (PAGE_LENGTH - 1), value);
        }
    }

    /** Writes the first {@code count} values from {@code index} on, growing as needed. */
    void setAll(int index, long[] values, int count) {
        growTo((long) index + count);
        int done = 0;
        while (done < count) {
            int offset = (index + done) & (PAGE_LENGTH - 1);
            int length = Math.min(count - done, PAGE_LENGTH - offset);
            pages[(index + done) >>> PAGE_BITS].put(offset, values, done, length);
            done += length;
        }
    }
}
