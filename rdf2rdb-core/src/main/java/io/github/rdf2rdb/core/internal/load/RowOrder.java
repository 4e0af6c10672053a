package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Sorts the rows of a table: named resources by IRI, then blank nodes by label. The merge sort is a loop, because the
 * JIT spends longer on a recursive one with the comparison inlined than the sorting takes.
 */
final class RowOrder {
    private final int[] resources;
    private final boolean[] blank;
    private final byte[][] keys;

    private RowOrder(Analysis analysis, int[] resources) {
        this.resources = resources;
        blank = new boolean[resources.length];
        keys = new byte[resources.length][];
        for (int i = 0; i < resources.length; i++) {
            blank[i] = analysis.statements().isBlank(resources[i]);
            keys[i] = key(analysis, resources[i]);
        }
    }

    static int[] sort(Analysis analysis, int[] resources) {
        return new RowOrder(analysis, resources).sorted();
    }

    private static byte[] key(Analysis analysis, int resource) {
        Statements statements = analysis.statements();
        byte[] iri = statements.isBlank(resource) ? null : statements.utf8(resource);
        return iri != null ? iri : analysis.labels().iri(resource).getBytes(StandardCharsets.UTF_8);
    }

    private int[] sorted() {
        int[] order = new int[resources.length];
        Arrays.setAll(order, i -> i);
        int[] merged = new int[order.length];
        for (long width = 1; width < order.length; width *= 2) {
            for (long from = 0; from < order.length; from += 2 * width) {
                merge(order, merged, (int) from, (int) Math.min(from + width, order.length), (int)
                        Math.min(from + 2 * width, order.length));
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        for (int i = 0; i < order.length; i++) {
            order[i] = resources[order[i]];
        }
        return order;
    }

    private void merge(int[] order, int[] merged, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int next = from;
        // Resources are numbered roughly as they appear, which is often nearly the order wanted.
        boolean inOrder = middle == to || isBefore(order[middle - 1], order[middle]);
        while (!inOrder && left < middle && right < to) {
            merged[next++] = isBefore(order[right], order[left]) ? order[right++] : order[left++];
        }
        System.arraycopy(order, left, merged, next, middle - left);
        System.arraycopy(order, right, merged, next + middle - left, to - right);
    }

    private boolean isBefore(int a, int b) {
        return blank[a] != blank[b] ? blank[b] : NaturalOrder.compare(keys[a], keys[b]) < 0;
    }
}
