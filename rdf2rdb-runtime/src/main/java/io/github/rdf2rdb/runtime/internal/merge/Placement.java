package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shares out the values of one property of one row among its fields. What fits none is left for {@code _statement}. */
final class Placement {
    /**
     * One value as a field stores it.
     *
     * @param stored what the value's columns get; for a reference, the target's id or else its IRI
     */
    record Placed(Term term, Object stored, @Nullable Spelling spelling) {}

    /** A list's members are placed one by one, in order. */
    final IdentityHashMap<Field, List<Placed>> fields = new IdentityHashMap<>();
    /** The values of each field, where a list is one. */
    final IdentityHashMap<Field, Set<Term>> terms = new IdentityHashMap<>();

    final Set<Term> statements = new LinkedHashSet<>();

    private final Dialect dialect;
    private final Function<String, Contents.@Nullable Key> rows;
    private final Set<List<Object>> taken = new HashSet<>();

    /** {@code rows} finds the row that a resource has after the update. */
    Placement(
            Dialect dialect,
            Function<String, Contents.@Nullable Key> rows,
            @Nullable Table table,
            String property,
            List<Cell> cells) {
        this.dialect = dialect;
        this.rows = rows;
        List<Field> candidates = Description.fieldsOf(table, property);
        Set<Term> seen = new HashSet<>();
        if (table != null && property.equals(Description.TYPE)) {
            table.impliedClasses().forEach(implied -> seen.add(new Term.Resource(implied)));
        }
        for (Cell cell : cells) {
            if (seen.add(cell.term())) {
                candidates.sort(Comparator.comparingInt(field -> rank(field, cell)));
                if (candidates.stream().noneMatch(field -> place(field, cell.term()))) {
                    statements.add(cell.term());
                }
            }
        }
    }

    /** A value prefers the field that it comes from, and then one of its own datatype. Text takes almost anything. */
    private static int rank(Field field, Cell cell) {
        if (cell.field() != null && cell.field().name().equals(field.name())) {
            return 0;
        }
        if (field.content() instanceof Content.Values values && cell.term() instanceof Term.Value value) {
            ValueFormat format = values.format();
            return format.datatype().equals(value.literal().datatype())
                    ? 1
                    : format.type().isText() ? 3 : 2;
        }
        return field.ordered() ? 1 : 2;
    }

    private boolean place(Field field, Term term) {
        if ((field.ordered() || !field.multiValued()) && terms.containsKey(field)) {
            return false;
        }
        List<Placed> placed = field.ordered() ? storeList(field, term) : storeOne(field, term);
        if (placed == null) {
            return false;
        }
        fields.computeIfAbsent(field, unused -> new ArrayList<>()).addAll(placed);
        terms.computeIfAbsent(field, unused -> new HashSet<>()).add(term);
        return true;
    }

    /** A set has each value once, however it is spelled. */
    private @Nullable List<Placed> storeOne(Field field, Term term) {
        Placed placed = store(field, term);
        return placed != null && (!field.multiValued() || taken.add(List.of(field.name(), identity(field, placed))))
                ? List.of(placed)
                : null;
    }

    /** {@code _lexical} has one spelling per value, so a list that spells a value in two ways does not fit. */
    private @Nullable List<Placed> storeList(Field field, Term term) {
        if (!(term instanceof Term.Sequence list)) {
            return term.equals(Term.Resource.NIL) ? List.of() : null;
        }
        List<Placed> members = new ArrayList<>();
        Map<Object, Term> spellings = new HashMap<>();
        for (Term member : list.members()) {
            Placed placed = store(field, member);
            if (placed == null
                    || !spellings
                            .computeIfAbsent(identity(field, placed), unused -> member)
                            .equals(member)) {
                return null;
            }
            members.add(placed);
        }
        return members;
    }

    private Object identity(Field field, Placed placed) {
        return field.content() instanceof Content.Values values
                ? new ValueColumns(dialect, values.format()).key(placed.stored)
                : placed.stored;
    }

    private @Nullable Placed store(Field field, Term term) {
        if (field.content() instanceof Content.Values values) {
            ValueColumns.Stored stored = term instanceof Term.Value value
                    ? new ValueColumns(dialect, values.format()).storeLiteral(value.literal())
                    : null;
            return stored == null ? null : new Placed(term, stored.value(), stored.spelling());
        }
        if (!(term instanceof Term.Resource resource)) {
            return null;
        }
        Content.References references = (Content.References) field.content();
        Contents.Key row = rows.apply(resource.iri());
        if (row != null
                && references.foreignKey() != null
                && row.table().name().equals(references.foreignKey().target())) {
            return new Placed(term, row.id(), null);
        }
        return references.iriColumn() == null ? null : new Placed(term, resource.iri(), null);
    }
}
