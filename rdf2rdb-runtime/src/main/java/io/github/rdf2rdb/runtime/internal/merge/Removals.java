package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.OnConflict;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which of the resources that have gone from the source go from the database too. */
final class Removals {
    final Set<String> removed = new HashSet<>();
    /** Gone from the source, but the application needs them. */
    final Set<String> kept = new HashSet<>();

    private final Sides sides;
    private final Map<String, Description> gone = new LinkedHashMap<>();

    Removals(Sides sides, Collection<String> changed) throws SQLException {
        this.sides = sides;
        sides.visit(changed.stream().filter(iri -> !sides.fresh.describes(iri)).toList(), this::checkEdits);
        if (!gone.isEmpty()) {
            sides.visit(sides.live.referrers(gone.keySet()), this::checkReferences);
        }
        if (sides.onConflict == OnConflict.KEEP) {
            keepWhatTheKeptNeed();
        }
        removed.addAll(gone.keySet());
        removed.removeAll(kept);
    }

    private void checkEdits(Description mine, Description theirs) throws SQLException {
        gone.put(mine.iri, mine);
        Map<String, Set<Long>> loaded = sides.source.loaded(mine.iri, theirs);
        // Deleting a row with plain SQL leaves its statements behind.
        boolean edited =
                mine.table == null ? !mine.isWithin(loaded) : !mine.checksums().equals(loaded);
        String claim = edited ? "edited it" : sides.userData.claimOn(mine.iri);
        if (claim != null) {
            dispute(mine, claim);
        }
    }

    private void checkReferences(Description mine, Description theirs) {
        Map<String, Set<Long>> loaded = sides.source.loaded(mine.iri, theirs);
        mine.cells.forEach((property, cells) -> {
            Set<Term> inSource = Cell.terms(theirs.get(property));
            for (Cell cell : cells) {
                if (!loaded.getOrDefault(property, Set.of())
                                .contains(cell.term().checksum())
                        && !inSource.contains(cell.term())) {
                    cell.term().mentions().stream()
                            .map(gone::get)
                            .filter(Objects::nonNull)
                            .forEach(target ->
                                    dispute(target, "refers to it from " + mine.nameOf(property) + " of " + mine));
                }
            }
        });
    }

    private void dispute(Description resource, String claim) {
        if (!sides.sourceWins(resource, "the source removed it, and the application " + claim)) {
            kept.add(resource.iri);
        }
    }

    /** A kept resource needs what it refers to, and a kept blank node needs the blank nodes that lead to it. */
    private void keepWhatTheKeptNeed() {
        Map<String, List<String>> needs = new HashMap<>();
        gone.forEach((iri, resource) -> resource.mentions().forEach(target -> {
            needs.computeIfAbsent(iri, unused -> new ArrayList<>()).add(target);
            if (Sides.isBlank(iri) && Sides.isBlank(target) && gone.containsKey(target)) {
                needs.computeIfAbsent(target, unused -> new ArrayList<>()).add(iri);
            }
        }));
        Deque<String> waiting = new ArrayDeque<>(kept);
        while (!waiting.isEmpty()) {
            for (String needed : needs.getOrDefault(waiting.remove(), List.of())) {
                if (gone.containsKey(needed) && kept.add(needed)) {
                    waiting.add(needed);
                }
            }
        }
    }
}
