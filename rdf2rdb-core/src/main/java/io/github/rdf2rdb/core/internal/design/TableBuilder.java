package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.design.FieldPlan.Cardinality;
import io.github.rdf2rdb.core.internal.name.JavaNames;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.core.internal.name.Scope;
import io.github.rdf2rdb.core.internal.name.Scope.Claim;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts plans and names together into the schema's tables. */
final class TableBuilder {
    /** What a person puts right after the keys. */
    private static final List<String> LEADING_FIELDS = List.of("name", "title", "label", "prefLabel");

    private static final Comparator<Field> READING_ORDER = Comparator.comparing(
                    (Field field) -> !LEADING_FIELDS.contains(field.name()))
            .thenComparing(Field::name, NaturalOrder::compare);

    private final List<Group> groups;
    private final List<List<FieldPlan>> plans;
    private final TableNames tableNames;
    private final DesignSettings settings;
    private final Ontology ontology;
    private final List<FieldNames> fieldNames = new ArrayList<>();
    private final Map<Relation, Words> inverseNames = new HashMap<>();
    private final Map<Relation, List<String>> columns = new HashMap<>();

    /** A field, and the table that it belongs to. */
    private record Relation(int owner, FieldPlan plan) {}

    TableBuilder(
            List<Group> groups,
            List<List<FieldPlan>> plans,
            TableNames tableNames,
            Schema pinned,
            Proposals proposals,
            DesignSettings settings,
            Ontology ontology) {
        this.groups = groups;
        this.plans = plans;
        this.tableNames = tableNames;
        this.settings = settings;
        this.ontology = ontology;
        List<Relation> relations = new ArrayList<>();
        for (int table = 0; table < groups.size(); table++) {
            fieldNames.add(new FieldNames(tableNames, table, groups.get(table), plans.get(table), pinned, proposals));
            for (FieldPlan plan : plans.get(table)) {
                relations.add(new Relation(table, plan));
            }
        }
        relations.stream()
                .filter(relation -> relation.plan.target() >= 0 && relation.plan.pinned() == null)
                .collect(Collectors.groupingBy(relation -> relation.plan.target()))
                .forEach(this::nameInverses);
        // A table's own fields choose their columns before other tables add theirs, and values before references.
        relations.sort(
                Comparator.comparing((Relation relation) -> relation.plan.cardinality() == Cardinality.ONE_TO_MANY)
                        .thenComparing(relation -> relation.plan.format() == null));
        relations.forEach(relation -> columns.put(relation, nameColumns(relation)));
    }

    Table build(int table) {
        Group group = groups.get(table);
        return new Table(
                tableNames.name(table),
                tableNames.javaName(table),
                tableNames.className(table),
                tableNames.sqlName(table),
                group.classIri(),
                group.impliedClasses(),
                Optional.ofNullable(group.classIri())
                        .flatMap(ontology::comment)
                        .orElse(group.pinned() == null ? null : group.pinned().comment()),
                plans.get(table).stream()
                        .map(plan -> field(new Relation(table, plan)))
                        .sorted(READING_ORDER)
                        .toList());
    }

    private Words name(Relation relation) {
        return fieldNames.get(relation.owner).of(relation.plan);
    }

    private void nameInverses(int target, List<Relation> incoming) {
        Map<Integer, Long> countByOwner =
                incoming.stream().collect(Collectors.groupingBy(Relation::owner, Collectors.counting()));
        List<Words> names = fieldNames
                .get(target)
                .inverses(incoming.stream()
                        .map(relation -> inverseClaim(relation, countByOwner.getOrDefault(relation.owner, 0L) == 1))
                        .toList());
        for (int i = 0; i < incoming.size(); i++) {
            inverseNames.put(incoming.get(i), names.get(i));
        }
    }

    /** A vendor has "offers" and "offersByPublisher"; a page has a "book"; a concept is "narrowerOf" another. */
    private Claim inverseClaim(Relation relation, boolean onlyOneFromOwner) {
        Words owner = tableNames.table(relation.owner);
        Words field = TableNames.withoutHas(name(relation));
        boolean obvious = relation.owner != relation.plan.target()
                && (onlyOneFromOwner || field.equals(tableNames.table(relation.plan.target())));
        List<Words> candidates = new ArrayList<>();
        if (relation.plan.cardinality() == Cardinality.ONE_TO_MANY) {
            boolean endsInOf = field.words().size() > 1 && field.last().equals("of");
            if (obvious) {
                candidates.add(owner);
            }
            boolean participle = field.last().matches(".{2,}[^e]ed");
            candidates.add(endsInOf ? field.slice(0, field.words().size() - 1) : field.plus(participle ? "by" : "of"));
            candidates.add(Words.of("owning").plus(owner));
            candidates.add(owner.plus("by").plus(field));
        } else {
            if (obvious) {
                candidates.add(owner.plural());
            }
            candidates.add(owner.plural().plus("by").plus(field));
        }
        return new Claim(owner.snake() + " " + name(relation).snake(), candidates, JavaNames::keys);
    }

    /** The owner's column, and then the value's. */
    private List<String> nameColumns(Relation relation) {
        FieldPlan plan = relation.plan;
        Field pinned = plan.pinned();
        boolean staysPut = pinned != null
                && (plan.cardinality() == Cardinality.MANY)
                        == (pinned.storage() instanceof Storage.LinkTable && !pinned.ordered());
        List<String> named = new ArrayList<>();
        if (pinned != null && staysPut) {
            named.add(pinned.ownerColumn());
            named.addAll(pinned.content().columns());
        }
        if (plan.cardinality() == Cardinality.ONE_TO_MANY) {
            if (staysPut) {
                return named;
            }
            Words inverse = Objects.requireNonNull(inverseNames.get(relation));
            return List.of(fieldNames.get(plan.target()).column(inverse.plus(Table.ID)), Table.ID);
        }
        Words name = name(relation);
        List<Words> wanted = new ArrayList<>();
        if (plan.format() != null) {
            wanted.add(name);
            if (plan.format().type() == ValueType.LANG_STRING) {
                wanted.add(name.plus("lang"));
            }
        }
        if (plan.target() >= 0) {
            wanted.add(name.plus(Table.ID));
        }
        if (plan.holdsIris()) {
            wanted.add(name.plus(Table.IRI));
        }
        boolean inRow = plan.cardinality() == Cardinality.SINGLE;
        Scope linkColumns =
                new Scope(plan.cardinality() == Cardinality.LIST ? List.of(Storage.LinkTable.POSITION) : List.of());
        named.forEach(linkColumns::reserve);
        if (named.isEmpty()) {
            named.add(
                    inRow
                            ? Table.ID
                            : FieldNames.column(
                                    linkColumns,
                                    tableNames.table(relation.owner).plus(Table.ID)));
        }
        // Widening only ever adds a column after those that a field has.
        for (Words column : wanted.subList(named.size() - 1, wanted.size())) {
            FieldNames own = fieldNames.get(relation.owner);
            if (!inRow) {
                named.add(FieldNames.column(linkColumns, column));
            } else {
                named.add(column.equals(name.plus(Table.ID)) ? own.keyColumn(name) : own.column(column));
            }
        }
        return named;
    }

    private Field field(Relation relation) {
        FieldPlan plan = relation.plan;
        Words name = name(relation);
        List<String> named = Objects.requireNonNull(columns.get(relation));
        Field pinned = plan.pinned();
        Storage storage =
                switch (plan.cardinality()) {
                    case SINGLE -> new Storage.InRow();
                    case ONE_TO_MANY -> new Storage.InTarget(tableNames.sqlName(plan.target()), named.get(0));
                    case MANY, LIST ->
                        pinned != null && pinned.storage() instanceof Storage.LinkTable link
                                ? link
                                : new Storage.LinkTable(
                                        SqlNames.linkTable(tableNames.sqlName(relation.owner), name),
                                        named.get(0),
                                        plan.cardinality() == Cardinality.LIST);
                };
        return new Field(
                pinned == null ? name.lowerCamel() : pinned.name(),
                pinned == null ? JavaNames.field(name) : pinned.javaName(),
                plan.property(),
                ontology.comment(plan.property()).orElse(pinned == null ? null : pinned.comment()),
                content(relation, named.subList(1, named.size())),
                storage,
                plan.format() != null && settings.indexes().contains(plan.property()));
    }

    private Content content(Relation relation, List<String> named) {
        FieldPlan plan = relation.plan;
        if (plan.format() != null) {
            return new Content.Values(plan.format(), named.get(0), named.size() > 1 ? named.get(1) : null);
        }
        return new Content.References(
                plan.target() < 0 ? null : foreignKey(relation, named.get(0)),
                plan.holdsIris() ? named.get(named.size() - 1) : null);
    }

    private ForeignKey foreignKey(Relation relation, String column) {
        String target = tableNames.name(relation.plan.target());
        Field pinned = relation.plan.pinned();
        if (pinned != null) {
            ForeignKey key = Objects.requireNonNull(((Content.References) pinned.content()).foreignKey());
            return new ForeignKey(target, column, key.inverseName(), key.inverseJavaName());
        }
        Words inverse = Objects.requireNonNull(inverseNames.get(relation));
        return new ForeignKey(target, column, inverse.lowerCamel(), JavaNames.field(inverse));
    }
}
