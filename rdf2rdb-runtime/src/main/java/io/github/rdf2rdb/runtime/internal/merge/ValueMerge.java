package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The three-way merge of the values of one resource. */
final class ValueMerge {
    private final Sides sides;
    private final Removals removals;
    private final Set<String> keptBlanks;

    ValueMerge(Sides sides, Removals removals) {
        this.sides = sides;
        this.removals = removals;
        keptBlanks = removals.kept.stream().filter(Sides::isBlank).collect(Collectors.toSet());
    }

    boolean removes(String iri) {
        return removals.removed.contains(iri);
    }

    /** The values that the resource ends up with, or null if the application has deleted it and that stands. */
    @Nullable
    Description merge(Description mine, Description theirs) {
        Description merged = new Description(mine.iri, null, 0);
        if (removes(mine.iri)) {
            return merged;
        }
        if (removals.kept.contains(mine.iri)) {
            merged.cells.putAll(mine.cells);
            return merged;
        }
        Map<String, Set<Long>> loaded = sides.source.loaded(mine.iri, theirs);
        if (isDeleted(mine, theirs, loaded)) {
            if (theirs.isWithin(loaded)
                    || !sides.sourceWins(mine, "the source changed it, and the application deleted it")) {
                return null;
            }
            merged.cells.putAll(theirs.cells);
            return merged;
        }
        Set<String> properties = new LinkedHashSet<>(mine.cells.keySet());
        properties.addAll(theirs.cells.keySet());
        for (String property : properties) {
            List<Cell> cells = merge(mine, theirs, property, loaded.getOrDefault(property, Set.of()));
            merged.cells.put(property, withoutRemoved(cells, theirs.get(property)));
        }
        return merged;
    }

    private static boolean isDeleted(Description mine, Description theirs, Map<String, Set<Long>> loaded) {
        return mine.table == null
                && !loaded.isEmpty()
                && (mine.cells.isEmpty()
                        || (theirs.table != null && !mine.checksums().equals(loaded)));
    }

    private List<Cell> merge(Description mine, Description theirs, String property, Set<Long> lastLoaded) {
        List<Cell> myCells = mine.get(property);
        List<Cell> theirCells = theirs.get(property);
        Set<Long> loaded = new HashSet<>(lastLoaded);
        for (Cell cell : myCells) {
            // The way to a blank node that is kept for the application counts as the application's too.
            if (cell.mentionsAny(keptBlanks)) {
                loaded.remove(cell.term().checksum());
            }
        }
        Set<Long> theirSums = Cell.checksums(theirCells);
        if (theirSums.equals(loaded) && myCells.size() <= 1) {
            return myCells;
        }
        Set<Long> mySums = Cell.checksums(myCells);
        if (!mySums.equals(loaded) && !theirSums.equals(loaded) && !mySums.equals(theirSums)) {
            boolean bothReplacedOne =
                    loaded.stream().anyMatch(sum -> !mySums.contains(sum) && !theirSums.contains(sum));
            if (isOneValue(mine, theirs, property, bothReplacedOne)) {
                String conflict = "the source set " + mine.nameOf(property) + " to " + excerpt(theirCells)
                        + ", and the application to " + excerpt(myCells);
                return sides.sourceWins(mine, conflict) ? theirCells : myCells;
            }
        }
        // The application's values come first, so that they keep a column that has room for one.
        List<Cell> merged = new ArrayList<>();
        for (Cell cell : myCells) {
            long sum = cell.term().checksum();
            if (!loaded.contains(sum) && !theirSums.contains(sum)) {
                merged.add(cell);
            }
        }
        for (Cell cell : theirCells) {
            long sum = cell.term().checksum();
            if (mySums.contains(sum) || !loaded.contains(sum)) {
                merged.add(cell);
            }
        }
        return merged;
    }

    /** Whether two changes to a property are changes to the same value. Those to the members of a set never are. */
    private boolean isOneValue(Description mine, Description theirs, String property, boolean bothReplacedOne) {
        List<Field> before = Description.fieldsOf(mine.table, property);
        Table next = theirs.table == null ? null : sides.union.table(theirs.table.name());
        List<Field> after = Description.fieldsOf(next, property);
        if (before.stream().anyMatch(ValueMerge::isSet)) {
            return false;
        }
        boolean staysSingle = !after.isEmpty() && after.stream().noneMatch(ValueMerge::isSet);
        return staysSingle || (!before.isEmpty() && bothReplacedOne);
    }

    private static boolean isSet(Field field) {
        return field.multiValued() && !field.ordered();
    }

    /** The application's references to a resource that is removed go with it. */
    private List<Cell> withoutRemoved(List<Cell> cells, List<Cell> theirs) {
        if (sides.onConflict != OnConflict.OVERWRITE) {
            return cells;
        }
        List<Cell> remaining = new ArrayList<>();
        Set<Term> inSource = Cell.terms(theirs);
        for (Cell cell : cells) {
            if (!cell.mentionsAny(removals.removed) || inSource.contains(cell.term())) {
                remaining.add(cell);
            } else if (cell.term() instanceof Term.Sequence list) {
                List<Term> members = list.members().stream()
                        .filter(member -> member.mentions().stream().noneMatch(removals.removed::contains))
                        .toList();
                Term shorter = members.isEmpty() ? Term.Resource.NIL : new Term.Sequence(members);
                remaining.add(new Cell(shorter, cell.field(), null));
            }
        }
        return remaining;
    }

    private static String excerpt(List<Cell> cells) {
        return cells.isEmpty() ? "nothing" : Term.excerpts(List.copyOf(Cell.terms(cells)));
    }
}
