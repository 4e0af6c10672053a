package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.core.internal.Progress;
import java.util.Arrays;

/**
 * Sorts the log by subject and predicate, and drops repeated triples. A <em>head</em> is a predicate in the upper half
 * of a long and an entry of the log in the lower.
 */
final class Grouping {
    private static final long DROPPED = -1;
    private static final long UPPER_HALF = 0xFFFFFFFF00000000L;
    private static final int STEP = 1024;

    private final StatementLog log;
    private final Texts texts;
    private final Progress.Phase phase;
    private final int[] starts;
    private final LongColumn heads;
    private final LongColumn objects;
    private long[] subjectHeads = new long[64];
    private long[] hashes = new long[64];
    private int size;

    /** The statements of subject {@code s} are those from {@code starts[s]} to {@code starts[s + 1]}. */
    @SuppressWarnings("ArrayRecordComponent") // It is handed on once and never compared.
    record Result(int[] starts, LongColumn heads, LongColumn objects) {}

    Grouping(StatementStore store, Progress.Phase phase) {
        this.log = store.log;
        this.texts = store.texts;
        this.phase = phase;
        this.starts = new int[store.resources.size() + 1];
        this.heads = LongColumn.ofLength(log.size(), store.memory);
        this.objects = LongColumn.ofLength(log.size(), store.memory);
    }

    Result run() {
        // Short loops in methods of their own are compiled sooner than one long loop.
        for (long from = 0; from < log.size(); from += STEP) {
            count((int) from, (int) Math.min(from + STEP, log.size()));
        }
        for (int subject = 1; subject < starts.length; subject++) {
            starts[subject] += starts[subject - 1];
        }
        for (int to = log.size(); to > 0; to -= STEP) {
            distribute(Math.max(to - STEP, 0), to);
        }
        for (int subject = 0; subject < starts.length - 1; subject++) {
            compact(subject);
        }
        starts[starts.length - 1] = size;
        return new Result(starts, heads, objects);
    }

    private void count(int from, int to) {
        for (int entry = from; entry < to; entry++) {
            starts[log.subject(entry)]++;
        }
    }

    /** Fills each subject's range from its end, which leaves its start behind. */
    private void distribute(int from, int to) {
        for (int entry = to - 1; entry >= from; entry--) {
            heads.set(--starts[log.subject(entry)], ((long) log.predicate(entry) << Integer.SIZE) | entry);
        }
    }

    private void compact(int subject) {
        int first = starts[subject];
        int count = starts[subject + 1] - first;
        starts[subject] = size;
        if (subjectHeads.length < count) {
            subjectHeads = new long[count];
        }
        for (int i = 0; i < count; i++) {
            subjectHeads[i] = heads.get(first + i);
        }
        LongSort.sort(subjectHeads, count);
        int from = 0;
        while (from < count) {
            int to = endOfRun(subjectHeads, from, count);
            if (to - from > 1) {
                dropRepeats(from, to);
            }
            keep(from, to);
            from = to;
        }
        phase.advance(count);
    }

    private void keep(int from, int to) {
        for (int i = from; i < to; i++) {
            if (subjectHeads[i] != DROPPED) {
                heads.set(size, subjectHeads[i]);
                objects.set(size++, objectAt(i));
            }
        }
    }

    /** Compares only objects with the same hash, so that a million values of one property stay cheap. */
    private void dropRepeats(int from, int to) {
        int count = to - from;
        if (hashes.length < count) {
            hashes = new long[count];
        }
        for (int i = from; i < to; i++) {
            hashes[i - from] = (hash(objectAt(i)) & UPPER_HALF) | i;
        }
        LongSort.sort(hashes, count);
        int first = 0;
        while (first < count) {
            int end = endOfRun(hashes, first, count);
            for (int kept = first; kept < end - 1; kept++) {
                if (subjectHeads[(int) hashes[kept]] != DROPPED) {
                    dropEqual((int) hashes[kept], kept + 1, end);
                }
            }
            first = end;
        }
    }

    private void dropEqual(int kept, int fromHash, int toHash) {
        for (int i = fromHash; i < toHash; i++) {
            int other = (int) hashes[i];
            if (subjectHeads[other] != DROPPED && isSameTerm(objectAt(kept), objectAt(other))) {
                if (log.standsBefore((int) subjectHeads[other], (int) subjectHeads[kept])) {
                    subjectHeads[kept] = subjectHeads[other];
                }
                subjectHeads[other] = DROPPED;
            }
        }
    }

    private long objectAt(int index) {
        return log.object((int) subjectHeads[index]);
    }

    private long hash(long term) {
        if (!TermBits.isLiteral(term)) {
            return Bytes.mix(term);
        }
        byte[] text = texts.bytes(TermBits.address(term));
        return Bytes.mix(Bytes.hash(text, 0, text.length) + TermBits.tag(term));
    }

    private boolean isSameTerm(long a, long b) {
        return a == b
                || (TermBits.isLiteral(a)
                        && TermBits.isLiteral(b)
                        && TermBits.tag(a) == TermBits.tag(b)
                        && Arrays.equals(texts.bytes(TermBits.address(a)), texts.bytes(TermBits.address(b))));
    }

    /** The end of the values that share the upper half of the one at {@code from}. */
    private static int endOfRun(long[] values, int from, int count) {
        int to = from + 1;
        while (to < count && ((values[to] ^ values[from]) & UPPER_HALF) == 0) {
            to++;
        }
        return to;
    }
}
