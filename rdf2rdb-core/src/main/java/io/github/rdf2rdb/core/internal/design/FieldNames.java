package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.name.ForeignKeyNames;
import io.github.rdf2rdb.core.internal.name.JavaNames;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.core.internal.name.Scope;
import io.github.rdf2rdb.core.internal.name.Scope.Claim;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Names the fields, the inverse relations and the columns of one table. */
final class FieldNames {
    private static final List<String> KEY_COLUMNS = List.of(Table.ID, Table.IRI);

    private final Words table;
    private final Proposals proposals;
    private final Scope fields = new Scope(KEY_COLUMNS);
    private final Scope columns = new Scope(KEY_COLUMNS);
    private final Map<FieldPlan, Words> names = new HashMap<>();

    FieldNames(TableNames tables, int index, Group group, List<FieldPlan> plans, Schema pinned, Proposals proposals) {
        this.table = tables.table(index);
        this.proposals = proposals;
        Map<String, Words> byProperty = new HashMap<>();
        if (group.pinned() != null) {
            reserveIncoming(group.pinned(), pinned);
            plans.forEach(plan -> keepPinned(plan, byProperty));
        }
        String namespace = group.classIri() == null ? "" : Iris.namespace(group.classIri());
        Predicate<FieldPlan> isForeignKey = plan -> plan.target() >= 0
                && ForeignKeyNames.isForeignKey(group.classIri(), plan.property())
                && !proposals.isRenamed(plan.property());
        List<FieldPlan> primary = plans.stream()
                .filter(FieldPlan::primary)
                .sorted(Comparator.comparing((FieldPlan plan) -> !proposals.isRenamed(plan.property()))
                        .thenComparing(plan -> !plan.property().equals(Vocabulary.TYPE))
                        .thenComparing(isForeignKey::test)
                        .thenComparing(plan -> !isSpelledAsProposed(plan.property()))
                        .thenComparing(plan -> !Iris.namespace(plan.property()).equals(namespace)))
                .toList();
        settle(
                primary,
                plan -> isForeignKey.test(plan)
                        ? ForeignKeyNames.candidates(plan.property(), tables.table(plan.target()))
                        : primaryCandidates(plan));
        for (FieldPlan plan : primary) {
            proposals.requireChosenName(plan.property(), of(plan));
            byProperty.put(plan.property(), of(plan));
        }
        settle(
                plans.stream()
                        .filter(plan -> !plan.primary() && plan.pinned() == null)
                        .toList(),
                plan -> kindCandidates(
                        byProperty.getOrDefault(plan.property(), proposals.of(plan.property())), plan.kind()));
    }

    private void keepPinned(FieldPlan plan, Map<String, Words> byProperty) {
        Field field = plan.pinned();
        if (field != null) {
            proposals.requirePinnedName(field.property(), field.name());
            reserve(field.name(), field.javaName());
            field.content().columns().stream()
                    .filter(column -> !field.multiValued())
                    .forEach(columns::reserve);
            names.put(plan, Words.of(field.name()));
            byProperty.merge(
                    field.property(),
                    of(plan),
                    (a, b) -> a.key().length() <= b.key().length() ? a : b);
        }
    }

    /** The pinned fields of other tables have put inverses and columns into this one. */
    private void reserveIncoming(Table own, Schema pinned) {
        for (Table other : pinned.tables()) {
            for (Field field : other.fields()) {
                if (field.content() instanceof Content.References references
                        && references.foreignKey() != null
                        && references.foreignKey().target().equals(own.name())) {
                    reserve(
                            references.foreignKey().inverseName(),
                            references.foreignKey().inverseJavaName());
                    if (field.storage() instanceof Storage.InTarget) {
                        columns.reserve(field.ownerColumn());
                    }
                }
            }
        }
    }

    private void reserve(String name, String javaName) {
        fields.reserve(Words.of(name).key());
        fields.reserve(Words.of(javaName).key());
    }

    Words of(FieldPlan plan) {
        return Objects.requireNonNull(names.get(plan));
    }

    /** Names for the relations that lead to this table. */
    List<Words> inverses(List<Claim> claims) {
        return fields.settle(claims);
    }

    /** A column of the entity table itself. */
    String column(Words wanted) {
        return column(columns, wanted);
    }

    /** The column of a foreign key in the entity table itself. It gives way to a value that is called "authorId". */
    String keyColumn(Words field) {
        return column(columns, field.plus(Table.ID), field.plus("ref").plus(Table.ID));
    }

    static String column(Scope scope, Words wanted) {
        return column(scope, wanted, Words.of("value").plus(wanted));
    }

    private static String column(Scope scope, Words wanted, Words otherwise) {
        List<Words> candidates = List.of(wanted, otherwise);
        return SqlNames.column(
                scope.settle(new Claim(wanted.snake(), candidates, name -> List.of(SqlNames.column(name)))));
    }

    private void settle(List<FieldPlan> plans, Function<FieldPlan, List<Words>> candidates) {
        List<Words> settled = fields.settle(plans.stream()
                .map(plan -> new Claim(
                        plan.primary()
                                ? plan.property()
                                : plan.property() + " " + plan.kind().sort()
                                        + plan.kind().datatype(),
                        candidates.apply(plan),
                        JavaNames::keys))
                .toList());
        for (int i = 0; i < plans.size(); i++) {
            names.put(plans.get(i), settled.get(i));
        }
    }

    private boolean isSpelledAsProposed(String property) {
        return Iris.localName(property).equals(proposals.of(property).lowerCamel());
    }

    /** The data's own "id" of an order is its "orderId". */
    private List<Words> primaryCandidates(FieldPlan plan) {
        List<Words> candidates = new ArrayList<>(proposals.candidates(plan.property()));
        if (KEY_COLUMNS.contains(candidates.get(0).key())) {
            candidates.add(1, table.plus(candidates.get(0)));
        }
        return candidates;
    }

    private static List<Words> kindCandidates(Words property, Kind kind) {
        String word =
                switch (kind.sort()) {
                    case REFERENCE, TRIPLE_TERM -> "ref";
                    case NUMBER -> "number";
                    case FLOATING -> "double";
                    case BOOLEAN -> "flag";
                    case DATE -> "date";
                    case OFFSET_DATE_TIME -> "timestamp";
                    case LOCAL_DATE_TIME -> "localTime";
                    case BYTES -> "bytes";
                    case TEXT, UNFIT -> "text";
                };
        if (kind.list()) {
            return List.of(property.plus("list"), property.plus(word).plus("list"));
        }
        Words unit = Words.of(Iris.localName(kind.datatype()).replaceFirst("^g(?=Year$)", ""));
        return kind.sort() == Kind.Sort.UNFIT || unit.isEmpty()
                ? List.of(property.plus(word), property.plus(unit).plus(word))
                : List.of(property.plus(unit), property.plus(unit).plus(word));
    }
}
