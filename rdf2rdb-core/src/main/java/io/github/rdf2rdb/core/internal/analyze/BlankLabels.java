package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labels each blank node with a hash of what it says and of the path that leads to it. So a node that does not change
 * keeps its label, whatever it is called in the file, wherever it stands, and whatever happens to its siblings.
 */
public final class BlankLabels {
    /** How many steps along other blank nodes a hash looks. Changing it changes every label. */
    private static final int DEPTH = 12;

    private final Statements statements;
    private final int[] blanks;
    private final Int2IntMap indexOf = new Int2IntOpenHashMap();
    private final Int2IntMap twinNumbers = new Int2IntOpenHashMap();
    private final long[] hashes;

    /** A statement from one blank node to another, by their indexes. */
    private record Edge(int from, long predicate, int to) {}

    BlankLabels(Statements statements) {
        this.statements = statements;
        blanks = IntStream.range(0, statements.resourceCount())
                .filter(statements::isBlank)
                .toArray();
        for (int i = 0; i < blanks.length; i++) {
            indexOf.put(blanks[i], i);
        }
        hashes = new long[blanks.length];
        if (blanks.length > 0) {
            hashAll();
        }
    }

    /** The IRI of a named resource, and the label of a blank one: what the database stores for it. */
    public String iri(int resource) {
        if (!statements.isBlank(resource)) {
            return statements.iri(resource);
        }
        int twin = twinNumbers.get(resource);
        return Table.BLANK_PREFIX + "b" + HexFormat.of().toHexDigits(hashes[indexOf.get(resource)])
                + (twin == 0 ? "" : "-" + twin);
    }

    private void hashAll() {
        long[] ownValues = new long[blanks.length];
        long[] namedOwners = new long[blanks.length];
        Arrays.fill(namedOwners, Long.MAX_VALUE);
        List<Edge> edges = new ArrayList<>();
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            boolean blankSubject = statements.isBlank(subject);
            for (int statement = statements.start(subject); statement < statements.end(subject); statement++) {
                long object = statements.object(statement);
                boolean blankObject = Statements.isResource(object) && statements.isBlank((int) object);
                if (!blankSubject && !blankObject) {
                    continue;
                }
                long predicate = TermHashes.of(statements, statements.predicate(statement));
                if (!blankObject) {
                    ownValues[indexOf.get(subject)] += TermHashes.combine(predicate, TermHashes.of(statements, object));
                } else if (blankSubject) {
                    edges.add(new Edge(indexOf.get(subject), predicate, indexOf.get((int) object)));
                } else {
                    int to = indexOf.get((int) object);
                    namedOwners[to] = Math.min(
                            namedOwners[to], TermHashes.combine(predicate, TermHashes.of(statements, subject)));
                }
            }
        }
        propagate(ownValues, namedOwners, edges);
    }

    private void propagate(long[] ownValues, long[] namedOwners, List<Edge> edges) {
        long[] content = ownValues;
        long[] path = namedOwners;
        for (int round = 0; round < DEPTH; round++) {
            long[] nextContent = ownValues.clone();
            long[] nextPath = namedOwners.clone();
            for (Edge edge : edges) {
                nextContent[edge.from] += TermHashes.combine(edge.predicate, content[edge.to]);
                nextPath[edge.to] = Math.min(nextPath[edge.to], TermHashes.combine(edge.predicate, path[edge.from]));
            }
            content = nextContent;
            path = nextPath;
        }
        long[] surroundings = content;
        for (int round = 0; round < DEPTH; round++) {
            long[] next = content.clone();
            for (Edge edge : edges) {
                next[edge.to] += TermHashes.combine(edge.predicate, surroundings[edge.from]);
            }
            surroundings = next;
        }
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = TermHashes.combine(path[i], content[i]);
        }
        numberTwins(surroundings);
    }

    /** Nodes with the same hash are told apart by their surroundings, and failing that by their place in the input. */
    private void numberTwins(long[] surroundings) {
        int[] order = IntStream.range(0, blanks.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> {
            if (hashes[a] != hashes[b]) {
                return Long.compare(hashes[a], hashes[b]);
            }
            return surroundings[a] != surroundings[b]
                    ? Long.compare(surroundings[a], surroundings[b])
                    : statements.iri(blanks[a]).compareTo(statements.iri(blanks[b]));
        });
        for (int i = 1; i < order.length; i++) {
            if (hashes[order[i]] == hashes[order[i - 1]]) {
                twinNumbers.put(blanks[order[i]], Math.max(twinNumbers.get(blanks[order[i - 1]]), 1) + 1);
            }
        }
    }
}
