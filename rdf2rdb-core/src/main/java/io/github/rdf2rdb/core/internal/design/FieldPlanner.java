package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.design.FieldPlan.Cardinality;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which usages of a table become fields, and of what cardinality. The others are left to {@code _statement}. */
final class FieldPlanner {
    /** PostgreSQL selects at most 1,664 columns at once, and a reference is read as two. */
    private static final int MAX_FIELDS = 800;

    /** A PostgreSQL row has to fit a page, once its longer text has moved out of line. */
    private static final int MAX_ROW_BYTES = 7800;

    private static final int TEXT_BYTES = 24;
    private static final int NUMBER_BYTES = 8;

    /** Fewer ill-formed literals than this, beside good values, are mistakes and not a field. */
    private static final int MIN_UNFIT_FIELD = 10;

    private static final Comparator<FieldPlan> FULLEST_FIRST = Comparator.comparing(
                    (FieldPlan plan) -> !plan.property().equals(Vocabulary.TYPE))
            .thenComparingLong(plan -> -plan.rows())
            .thenComparing(FieldPlan::property, NaturalOrder::compare)
            .thenComparing(FieldPlan::kind);

    private final Analysis analysis;
    private final DesignSettings settings;
    private final int[] tableOf;
    private final Pins pins;

    FieldPlanner(Analysis analysis, DesignSettings settings, Pins pins, int[] tableOf) {
        this.pins = pins;
        this.analysis = analysis;
        this.settings = settings;
        this.tableOf = tableOf;
    }

    /** The table's fields, fullest first. */
    List<FieldPlan> plan(Group group) {
        List<FieldPlan> plans = new ArrayList<>();
        Map<String, List<Usage>> unplanned = new HashMap<>();
        Usages.of(analysis, tableOf, group).forEach(usages -> unplanned.put(usages.get(0).property, usages));
        Table pinned = group.pinned();
        if (pinned != null) {
            pinned.fields().stream()
                    .collect(Collectors.groupingBy(Field::property))
                    .forEach((property, fields) -> plans.addAll(planPinned(
                            pinned, fields, Objects.requireNonNullElse(unplanned.remove(property), List.of()))));
        }
        for (List<Usage> usages : unplanned.values()) {
            List<Usage> kept = worthAField(usages);
            for (int i = 0; i < kept.size(); i++) {
                plans.add(plan(kept.get(i), i == 0));
            }
        }
        plans.sort(FULLEST_FIRST);
        return withinWidth(plans, group);
    }

    /** The pinned fields of one property, and a new one for each other kind of value that is common enough. */
    private List<FieldPlan> planPinned(Table table, List<Field> fields, List<Usage> usages) {
        PinnedFields pinnedFields = new PinnedFields(analysis.statements(), settings, pins);
        List<Usage> unclaimed = new ArrayList<>(possibleFields(usages));
        double share = pins.tolerance().share(table.name(), fields.get(0).property());
        double rare =
                share * unclaimed.stream().mapToLong(usage -> usage.values).sum();
        List<FieldPlan> plans = new ArrayList<>();
        fields.forEach(field -> plans.add(pinnedFields.plan(table, field, unclaimed)));
        if (Double.isFinite(share)) {
            unclaimed.stream().filter(usage -> isCommon(usage, rare)).forEach(usage -> plans.add(plan(usage, false)));
        }
        return plans;
    }

    /** The usages that a field could hold, commonest first. */
    private static List<Usage> possibleFields(List<Usage> usages) {
        return usages.stream()
                .filter(usage -> usage.property.equals(Vocabulary.TYPE)
                        ? usage.kind.equals(Kind.REFERENCE)
                        : usage.kind.sort() != Sort.TRIPLE_TERM)
                .sorted(Comparator.comparing((Usage usage) -> usage.kind.sort() == Sort.UNFIT)
                        .thenComparingLong(usage -> -usage.values)
                        .thenComparing(usage -> usage.kind))
                .toList();
    }

    private List<Usage> worthAField(List<Usage> usages) {
        List<Usage> possible = possibleFields(usages);
        double rare = settings.outlierShare()
                * possible.stream().mapToLong(usage -> usage.values).sum();
        return IntStream.range(0, possible.size())
                .filter(i -> i == 0 || isCommon(possible.get(i), rare))
                .mapToObj(possible::get)
                .toList();
    }

    private static boolean isCommon(Usage usage, double rare) {
        return usage.kind.list()
                || (usage.values > rare && (usage.kind.sort() != Sort.UNFIT || usage.values >= MIN_UNFIT_FIELD));
    }

    private FieldPlan plan(Usage usage, boolean primary) {
        boolean reference = usage.kind.sort() == Sort.REFERENCE;
        int target = reference ? usage.targetTable() : -1;
        return new FieldPlan(
                usage.property,
                usage.kind,
                primary,
                cardinality(usage),
                reference ? null : usage.format(analysis.statements(), settings.outlierShare()),
                target,
                reference && usage.hasTargetsOutside(target),
                usage.rows,
                null);
    }

    private Cardinality cardinality(Usage usage) {
        if (usage.kind.list()) {
            return Cardinality.LIST;
        }
        if (usage.property.equals(Vocabulary.TYPE) || settings.multiValued().contains(usage.property)) {
            return Cardinality.MANY;
        }
        if (settings.singleValued().contains(usage.property)
                || usage.values - usage.rows <= settings.outlierShare() * usage.rows) {
            return Cardinality.SINGLE;
        }
        return usage.ownsItsTargets() ? Cardinality.ONE_TO_MANY : Cardinality.MANY;
    }

    private static List<FieldPlan> withinWidth(List<FieldPlan> plans, Group group) {
        Map<String, Integer> bytesByProperty = new HashMap<>();
        plans.forEach(plan -> bytesByProperty.merge(plan.property(), rowBytes(plan), Integer::sum));
        boolean mayOverflow = group.shapes().stream()
                .anyMatch(shape -> shape.properties().stream()
                                .mapToInt(property -> bytesByProperty.getOrDefault(property, 0))
                                .sum()
                        > MAX_ROW_BYTES);
        List<FieldPlan> kept = new ArrayList<>();
        int bytes = 0;
        for (FieldPlan plan : plans) {
            boolean hasRoom = kept.size() < MAX_FIELDS && (!mayOverflow || bytes + rowBytes(plan) <= MAX_ROW_BYTES);
            if (hasRoom || plan.pinned() != null) {
                kept.add(plan);
                bytes += rowBytes(plan);
            }
        }
        return kept;
    }

    private static int rowBytes(FieldPlan plan) {
        if (plan.cardinality() != Cardinality.SINGLE) {
            return 0;
        }
        if (plan.format() == null) {
            return plan.holdsIris() ? TEXT_BYTES : NUMBER_BYTES;
        }
        return switch (plan.format().type()) {
            case STRING, BYTES, DECIMAL -> TEXT_BYTES;
            case LANG_STRING -> TEXT_BYTES + NUMBER_BYTES;
            default -> NUMBER_BYTES;
        };
    }
}
