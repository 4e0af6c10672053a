package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out every edit of an update, and every conflict, without writing anything. */
final class Plan {
    final Map<String, Edit> edits = new LinkedHashMap<>();
    /** The resources that gain, lose or change their row, so that references to them are stored in another way. */
    final Set<String> relocated = new HashSet<>();

    private final Sides sides;
    private final SchemaUnion union;
    private final boolean migrates;
    private final ValueMerge values;
    /** Subject, property and object of references that have lost a conflict over a row's one owner. */
    private final Set<List<String>> overruled = new HashSet<>();
    /** The resources that values of the source refer to which do not get into the database. */
    private final Deque<String> passedOver = new ArrayDeque<>();

    Plan(Sides sides) throws SQLException {
        this.sides = sides;
        union = sides.union;
        migrates = union.changes();
        Set<String> affected = new LinkedHashSet<>();
        Stream.concat(sides.fresh.subjects(), sides.live.subjects().filter(iri -> !sides.fresh.describes(iri)))
                .filter(sides.source::changed)
                .forEach(affected::add);
        values = new ValueMerge(sides, new Removals(sides, affected));
        if (migrates) {
            Set<String> reshaped = union.old.tables().stream()
                    .filter(this::isReshaped)
                    .map(Table::name)
                    .collect(Collectors.toSet());
            sides.live.subjects().filter(iri -> isStoredAnew(iri, reshaped)).forEach(affected::add);
        }
        sides.visit(affected, this::plan);
        sides.visit(settleOwners(), this::plan);
        edits.values().stream().filter(edit -> !edit.stays()).forEach(edit -> relocated.add(edit.before().iri));
        if (!relocated.isEmpty()) {
            sides.visit(sides.live.referrers(relocated), this::plan);
        }
        dropOrphans();
    }

    private boolean isReshaped(Table table) {
        Table home = union.home(table.name());
        return !Set.copyOf(table.impliedClasses()).equals(Set.copyOf(home.impliedClasses()))
                || !union.successor(table.name()).name().equals(home.name())
                || table.fields().stream().anyMatch(field -> union.kept(field) == null);
    }

    private boolean isStoredAnew(String iri, Set<String> reshaped) {
        Contents.Key mine = sides.live.key(iri);
        Contents.Key theirs = sides.fresh.key(iri);
        return mine == null
                || sides.live.hasStatements(iri)
                || reshaped.contains(mine.table().name())
                || (theirs != null
                        && !theirs.table()
                                .name()
                                .equals(union.home(mine.table().name()).name()));
    }

    private void plan(Description mine, Description theirs) throws SQLException {
        Description merged = values.merge(mine, theirs);
        if (merged == null) {
            passedOver.addAll(theirs.mentions());
            return;
        }
        if (!overruled.isEmpty()) {
            merged.cells.replaceAll((property, cells) -> cells.stream()
                    .filter(cell -> !(cell.term() instanceof Term.Resource target
                            && overruled.contains(List.of(mine.iri, property, target.iri()))))
                    .toList());
        }
        Table home = mine.table == null ? null : union.home(mine.table.name());
        boolean removed = values.removes(mine.iri);
        Table table = removed ? null : destination(mine, theirs, merged, home);
        boolean stays = isSame(table, home);
        Description before = new Description(mine.iri, mine.table, mine.id);
        Description after = new Description(mine.iri, table, 0);
        boolean changed = false;
        mine.cells.keySet().forEach(property -> merged.cells.putIfAbsent(property, List.of()));
        for (String property : merged.cells.keySet()) {
            List<Cell> cells = mine.get(property);
            boolean differs = !Cell.terms(cells).equals(Cell.terms(merged.get(property)));
            changed |= differs;
            if (differs || !stays || cells.stream().anyMatch(cell -> isStoredAnew(property, cell))) {
                before.cells.put(property, cells);
                after.cells.put(property, merged.get(property));
            }
        }
        if (!sides.conflicts.isEmpty()) {
            passedOver.addAll(theirs.mentions());
        }
        Edit.Effect effect = removed ? Edit.Effect.REMOVED : changed ? Edit.Effect.CHANGED : Edit.Effect.NONE;
        if (stays && after.cells.isEmpty()) {
            edits.remove(mine.iri);
        } else {
            edits.put(mine.iri, new Edit(before, after, stays, mine.exists() ? effect : Edit.Effect.ADDED));
        }
    }

    /** After a migration, a statement may have a field to go to, and a class may be implied or no longer. */
    private boolean isStoredAnew(String property, Cell cell) {
        return cell.mentionsAny(relocated)
                || (migrates
                        && (cell.field() == null
                                || union.kept(cell.field()) == null
                                || property.equals(Description.TYPE)));
    }

    /** The source chooses the table, unless the resource would gain or lose a class against the application's will. */
    private @Nullable Table destination(Description mine, Description theirs, Description merged, @Nullable Table home)
            throws SQLException {
        Table chosen = theirs.table == null ? null : union.table(theirs.table.name());
        if (mine.table == null || home == null) {
            return migrates || sides.source.changed(mine.iri) ? chosen : null;
        }
        if (!migrates && !sides.source.changed(mine.iri)) {
            return home;
        }
        Set<Term> classes = Cell.terms(merged.get(Description.TYPE));
        Table own = union.successor(mine.table.name());
        boolean putThereByApplication =
                implies(own, classes) && !implies(own, Cell.terms(theirs.get(Description.TYPE)));
        Table table = chosen != null && implies(chosen, classes) && !putThereByApplication
                ? chosen
                : implies(own, classes) || !implies(home, classes) ? own : home;
        if (chosen != null && !implies(chosen, classes) && !implies(table, classes)) {
            List<Term> removed = chosen.impliedClasses().stream()
                    .<Term>map(Term.Resource::new)
                    .filter(implied -> !classes.contains(implied))
                    .toList();
            String conflict = "the source has it in " + chosen.name() + ", whose rows all have the class "
                    + Term.excerpts(removed) + ", and the application removed that class";
            table = sides.sourceWins(mine, conflict) ? chosen : table;
        }
        String claim = isSame(table, home) ? null : sides.userData.claimOn(mine.iri);
        boolean moves = claim == null
                || sides.sourceWins(mine, "the source moved it to " + table.name() + ", and the application " + claim);
        return moves ? table : home;
    }

    /** Whether the table implies none but these classes. */
    private static boolean implies(Table table, Set<Term> classes) {
        return table.impliedClasses().stream().map(Term.Resource::new).allMatch(classes::contains);
    }

    private static boolean isSame(@Nullable Table a, @Nullable Table b) {
        return a == null ? b == null : b != null && a.name().equals(b.name());
    }

    /**
     * A row of a one-to-many field names one owner, so it is a conflict if the source and the application each give it
     * another. Returns the owners that lose.
     */
    private Set<String> settleOwners() throws SQLException {
        Set<String> losers = new LinkedHashSet<>();
        for (Table table : union.old.tables()) {
            for (Field field : table.fields()) {
                if (field.storage() instanceof Storage.InTarget && union.kept(field) != null) {
                    settleOwners(table, field, losers);
                }
            }
        }
        return losers;
    }

    private void settleOwners(Table table, Field field, Set<String> losers) throws SQLException {
        String property = field.property();
        ForeignKey key = Objects.requireNonNull(((Content.References) field.content()).foreignKey());
        Map<String, String> newOwners = new HashMap<>();
        List<Long> ids = new ArrayList<>();
        for (Edit edit : edits.values()) {
            if (edit.after().cells.containsKey(property) && isSame(edit.after().table, union.home(table.name()))) {
                Set<Term> gained = Cell.terms(edit.after().get(property));
                gained.removeAll(Cell.terms(edit.before().get(property)));
                for (Term term : gained) {
                    Contents.Key target =
                            term instanceof Term.Resource resource ? sides.live.key(resource.iri()) : null;
                    if (target != null && target.table().name().equals(key.target())) {
                        newOwners.put(term.mentions().get(0), edit.after().iri);
                        ids.add(target.id());
                    }
                }
            }
        }
        sides.visit(new LinkedHashSet<>(sides.live.owners(table, field, key.column(), ids)), (mine, theirs) -> {
            Edit edit = edits.get(mine.iri);
            Set<Term> own = Cell.terms(
                    (edit != null && edit.after().cells.containsKey(property) ? edit.after() : mine).get(property));
            own.removeAll(Cell.terms(theirs.get(property)));
            for (Term term : own) {
                if (term instanceof Term.Resource target && newOwners.containsKey(target.iri())) {
                    String rival = newOwners.get(target.iri());
                    String conflict = "the application put " + target.excerpt() + " in its " + field.name()
                            + ", and the source in that of <" + rival + ">";
                    String loser = sides.sourceWins(mine, conflict) ? mine.iri : rival;
                    overruled.add(List.of(loser, property, target.iri()));
                    losers.add(loser);
                }
            }
        });
    }

    /** A new blank node is not added if every reference to it has lost a conflict. */
    private void dropOrphans() {
        Map<String, Integer> references = new HashMap<>();
        if (!passedOver.isEmpty()) {
            edits.values()
                    .forEach(edit -> edit.after().mentions().forEach(iri -> references.merge(iri, 1, Integer::sum)));
        }
        while (!passedOver.isEmpty()) {
            String iri = passedOver.remove();
            Edit edit = edits.get(iri);
            if (Sides.isBlank(iri)
                    && edit != null
                    && edit.effect() == Edit.Effect.ADDED
                    && references.getOrDefault(iri, 0) == 0) {
                edits.remove(iri);
                for (String part : edit.after().mentions()) {
                    references.merge(part, -1, Integer::sum);
                    passedOver.add(part);
                }
            }
        }
    }
}
