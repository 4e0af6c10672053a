package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labels each blank node with a hash of what it says and of the path that leads to it. So a node that does not change
 * keeps its label, whatever it is called in the file, wherever it stands, and whatever happens to its siblings. An
 * update finds rows by these labels, so they are part of the database's format.
 */
public final class BlankLabels {
    /** How many steps along other blank nodes a hash looks. Changing it changes every label. */
    private static final int DEPTH = 12;

    private static final long NO_OWNER = Long.MAX_VALUE;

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
        Arrays.fill(namedOwners, NO_OWNER);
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
        int[] firstCells = firstCells(namedOwners, edges);
        long[] content = ownValues;
        long[] path = namedOwners;
        for (int round = 0; round < DEPTH; round++) {
            long[] nextContent = ownValues.clone();
            long[] nextPath = namedOwners.clone();
            for (Edge edge : edges) {
                nextContent[edge.from] += TermHashes.combine(edge.predicate, content[edge.to]);
                nextPath[edge.to] =
                        Math.min(nextPath[edge.to], TermHashes.combine(edge.predicate, path[firstCells[edge.from]]));
            }
            content = nextContent;
            path = nextPath;
        }
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = TermHashes.combine(path[i], content[i]);
        }
        int[] twins = twins();
        long[] surroundings = content;
        for (int round = 0; round < DEPTH && twins.length > 0; round++) {
            long[] next = content.clone();
            for (Edge edge : edges) {
                next[edge.to] += TermHashes.combine(edge.predicate, surroundings[edge.from]);
            }
            surroundings = next;
            tellApart(twins, surroundings);
        }
        number(twins);
    }

    /** For a cell of a list its first cell, so that a member's path leaves out its position. For others themselves. */
    private int[] firstCells(long[] namedOwners, List<Edge> edges) {
        int rest = statements.find(Datatypes.RDF + "rest");
        int[] firstCells = IntStream.range(0, blanks.length).toArray();
        if (rest < 0) {
            return firstCells;
        }
        long predicate = TermHashes.of(statements, rest);
        int[] referrers = new int[blanks.length];
        int[] rests = new int[blanks.length];
        for (Edge edge : edges) {
            referrers[edge.to]++;
            rests[edge.from] += edge.predicate == predicate ? 1 : 0;
        }
        int[] next = firstCells.clone();
        BitSet follows = new BitSet();
        for (Edge edge : edges) {
            if (edge.predicate == predicate
                    && rests[edge.from] == 1
                    && referrers[edge.to] == 1
                    && namedOwners[edge.to] == NO_OWNER) {
                next[edge.from] = edge.to;
                follows.set(edge.to);
            }
        }
        for (int first = follows.nextClearBit(0); first < blanks.length; first = follows.nextClearBit(first + 1)) {
            for (int cell = first; next[cell] != cell; cell = next[cell]) {
                firstCells[next[cell]] = first;
            }
        }
        return firstCells;
    }

    /** The nodes that share their hash with another. */
    private int[] twins() {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap(hashes.length);
        for (long hash : hashes) {
            counts.addTo(hash, 1);
        }
        return IntStream.range(0, hashes.length)
                .filter(node -> counts.get(hashes[node]) > 1)
                .toArray();
    }

    /**
     * Adds their surroundings to the hashes of twins that differ in them. Numbers would not do: a change elsewhere could
     * swap two, and an update would then take the application's edits of one node for edits of the other.
     */
    private void tellApart(int[] twins, long[] surroundings) {
        Long2LongMap seen = new Long2LongOpenHashMap();
        LongSet differing = new LongOpenHashSet();
        for (int node : twins) {
            if (seen.getOrDefault(hashes[node], surroundings[node]) != surroundings[node]) {
                differing.add(hashes[node]);
            }
            seen.put(hashes[node], surroundings[node]);
        }
        for (int node : twins) {
            if (differing.contains(hashes[node])) {
                hashes[node] = TermHashes.combine(hashes[node], surroundings[node]);
            }
        }
    }

    /** Those that nothing tells apart are numbered by their place in the input. */
    private void number(int[] twins) {
        IntArrays.mergeSort(
                twins,
                (a, b) -> hashes[a] != hashes[b]
                        ? Long.compare(hashes[a], hashes[b])
                        : statements.iri(blanks[a]).compareTo(statements.iri(blanks[b])));
        for (int i = 1; i < twins.length; i++) {
            if (hashes[twins[i]] == hashes[twins[i - 1]]) {
                twinNumbers.put(blanks[twins[i]], Math.max(twinNumbers.get(blanks[twins[i - 1]]), 1) + 1);
            }
        }
    }
}
