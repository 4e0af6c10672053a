package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The triples as they arrive, repeats included. An <em>entry</em> is a position in this log. */
final class StatementLog {
    private final LongColumn subjectsAndPredicates;
    private final LongColumn objects;
    private final LongColumn linesAndColumns;
    private final IntArrayList batchStarts = new IntArrayList();
    private final IntArrayList batchFiles = new IntArrayList();
    private int size;

    /** Triples of one file on their way into the log. */
    static final class Batch {
        private static final int CAPACITY = 4096;

        private final long[] subjectsAndPredicates = new long[CAPACITY];
        private final long[] objects = new long[CAPACITY];
        private final long[] linesAndColumns = new long[CAPACITY];
        private int size;

        void add(int subject, int predicate, long object, long line, long column) {
            subjectsAndPredicates[size] = ((long) subject << Integer.SIZE) | predicate;
            objects[size] = object;
            linesAndColumns[size] = (orUnknown(line) << Integer.SIZE) | orUnknown(column);
            size++;
        }

        boolean isFull() {
            return size == CAPACITY;
        }

        private static long orUnknown(long position) {
            return position < 0 || position > Integer.MAX_VALUE ? 0 : position;
        }
    }

    StatementLog(Memory memory) {
        subjectsAndPredicates = new LongColumn(memory);
        objects = new LongColumn(memory);
        linesAndColumns = new LongColumn(memory);
    }

    /** Moves the batch into the log, and leaves it empty. */
    synchronized void drain(Batch batch, int file) {
        if (batch.size == 0) {
            return;
        }
        if (size + batch.size < 0) {
            throw new Rdf2RdbException("The input has more than 2,147,483,647 triples; convert it in parts");
        }
        subjectsAndPredicates.setAll(size, batch.subjectsAndPredicates, batch.size);
        objects.setAll(size, batch.objects, batch.size);
        linesAndColumns.setAll(size, batch.linesAndColumns, batch.size);
        batchStarts.add(size);
        batchFiles.add(file);
        size += batch.size;
        batch.size = 0;
    }

    int size() {
        return size;
    }

    int subject(int entry) {
        return (int) (subjectsAndPredicates.get(entry) >>> Integer.SIZE);
    }

    int predicate(int entry) {
        return (int) subjectsAndPredicates.get(entry);
    }

    long object(int entry) {
        return objects.get(entry);
    }

    int file(int entry) {
        int found = Arrays.binarySearch(batchStarts.elements(), 0, batchStarts.size(), entry);
        return batchFiles.getInt(found >= 0 ? found : -found - 2);
    }

    int line(int entry) {
        return (int) (linesAndColumns.get(entry) >>> Integer.SIZE);
    }

    int column(int entry) {
        return (int) linesAndColumns.get(entry);
    }

    boolean standsBefore(int entry, int other) {
        int byFile = Integer.compare(file(entry), file(other));
        return byFile != 0 ? byFile < 0 : linesAndColumns.get(entry) < linesAndColumns.get(other);
    }
}
