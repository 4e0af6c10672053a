package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.design.FieldPlan.Cardinality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    FieldPlanner(Analysis analysis, DesignSettings settings, int[] tableOf) {
        this.analysis = analysis;
        this.settings = settings;
        this.tableOf = tableOf;
    }

    /** The table's fields, fullest first. */
    List<FieldPlan> plan(Group group) {
        List<FieldPlan> plans = new ArrayList<>();
        for (List<Usage> usages : Usages.of(analysis, tableOf, group)) {
            List<Usage> kept = worthAField(usages);
            for (int i = 0; i < kept.size(); i++) {
                plans.add(plan(kept.get(i), i == 0));
            }
        }
        plans.sort(FULLEST_FIRST);
        return withinWidth(plans, group);
    }

    private List<Usage> worthAField(List<Usage> usages) {
        boolean type = usages.get(0).property.equals(Vocabulary.TYPE);
        List<Usage> possible = usages.stream()
                .filter(usage -> type ? usage.kind.equals(Kind.REFERENCE) : usage.kind.sort() != Sort.TRIPLE_TERM)
                .sorted(Comparator.comparing((Usage usage) -> usage.kind.sort() == Sort.UNFIT)
                        .thenComparingLong(usage -> -usage.values)
                        .thenComparing(usage -> usage.kind))
                .toList();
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
                usage.rows);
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
            if (kept.size() < MAX_FIELDS && (!mayOverflow || bytes + rowBytes(plan) <= MAX_ROW_BYTES)) {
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
