package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Source.Cell;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns that a SELECT groups by. */
final class Grouping {
    private final Set<Cell> cells = new LinkedHashSet<>();

    void add(Cell cell, Object sql) {
        cell.type().requireOneTermPerValue(sql);
        cells.add(cell);
    }

    /** Without GROUP BY there is one group, even of no rows. */
    boolean mayBeEmpty() {
        return cells.isEmpty();
    }

    /** Lets a column be used outside an aggregate, if it has one value in each group. */
    void admit(Cell cell) {
        List<Cell> key = cell.source().primaryKey();
        if (!cells.contains(cell) && (key.isEmpty() || !cells.containsAll(key))) {
            throw Refusal.because(
                    cell.source().alias() + "." + cell.name(),
                    "it can have several values in a group. Add it to GROUP BY, or use an aggregate");
        }
        cells.add(cell);
    }

    String clause() {
        return cells.isEmpty()
                ? ""
                : cells.stream()
                        .map(cell -> cell.value().sparql())
                        .distinct()
                        .collect(Collectors.joining(" ", " GROUP BY ", ""));
    }
}
