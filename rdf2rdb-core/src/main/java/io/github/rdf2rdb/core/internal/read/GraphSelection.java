package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.core.internal.store.Bytes;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.LongAdder;

/** Decides which graphs are loaded, and counts them. Any thread may ask. */
final class GraphSelection {
    static final String DEFAULT = "default";

    private static final int MAX_REMEMBERED_NAMES = 10_000;

    private final List<String> included;
    private final List<String> excluded;
    private final Set<String> matched = new HashSet<>();
    private final TreeSet<String> namesToSuggest = new TreeSet<>();
    private final LongAdder leftOut = new LongAdder();

    /** Hashes, because some dumps have a graph for every few triples. */
    private final LongOpenHashSet merged = new LongOpenHashSet();

    GraphSelection(List<String> included, List<String> excluded) {
        this.included = included.stream().map(GraphSelection::withoutBrackets).toList();
        this.excluded = excluded.stream().map(GraphSelection::withoutBrackets).toList();
    }

    /** The name of a graph that is a blank node, which no setting can select. */
    static String blank(int file, String label) {
        return "_:" + file + ":" + label;
    }

    /** Whether to load a graph that has a triple. Callers remember the answer while the graph stays the same. */
    synchronized boolean admits(String graph) {
        if (!included.isEmpty() || !excluded.isEmpty()) {
            remember(graph);
            if (excluded.contains(graph) || !(included.isEmpty() || included.contains(graph))) {
                return false;
            }
        }
        if (!graph.equals(DEFAULT)) {
            byte[] name = graph.getBytes(UTF_8);
            merged.add(Bytes.hash(name, 0, name.length));
        }
        return true;
    }

    private void remember(String graph) {
        if (included.contains(graph) || excluded.contains(graph)) {
            matched.add(graph);
        }
        if (!graph.startsWith("_:") && namesToSuggest.add(graph) && namesToSuggest.size() > MAX_REMEMBERED_NAMES) {
            namesToSuggest.pollLast();
        }
    }

    void leaveOutTriple() {
        leftOut.increment();
    }

    long leftOutTriples() {
        return leftOut.sum();
    }

    synchronized int mergedGraphs() {
        return merged.size();
    }

    /** Fails if a setting names a graph that the input does not have. */
    synchronized void checkNames() {
        check("graphs", included);
        check("excludeGraphs", excluded);
    }

    private void check(String setting, List<String> names) {
        for (String name : names) {
            if (!matched.contains(name)) {
                List<String> nearest = NearestNames.to(name, namesToSuggest, 1);
                throw new Rdf2RdbException(setting + " names " + name + ", but the input has no triple in that graph"
                        + (nearest.isEmpty() ? "" : "; did you mean " + nearest.get(0) + "?"));
            }
        }
    }

    private static String withoutBrackets(String name) {
        String text = name.strip();
        return text.startsWith("<") && text.endsWith(">") ? text.substring(1, text.length() - 1) : text;
    }
}
