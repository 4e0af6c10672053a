package io.github.rdf2rdb.core.internal.read;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the threads of one pass over the input share, beside the store. */
final class Reading {
    final ReadSettings settings;
    final Findings findings = new Findings();
    final Repairs repairs;
    final GraphSelection graphs;

    /** Whether there are threads to spare, so that parsing a file and encoding it can run side by side. */
    final boolean overlaps;

    private final Map<String, Set<String>> prefixes = new TreeMap<>();

    Reading(ReadSettings settings, int fileCount) {
        this.settings = settings;
        this.repairs = new Repairs(settings.strict(), findings);
        this.graphs = new GraphSelection(settings.graphs(), settings.excludeGraphs());
        this.overlaps = settings.threads() > fileCount;
    }

    synchronized void declare(String prefix, String namespace) {
        prefixes.computeIfAbsent(prefix, absent -> new TreeSet<>()).add(namespace);
    }

    synchronized Map<String, Set<String>> prefixes() {
        return prefixes;
    }
}
