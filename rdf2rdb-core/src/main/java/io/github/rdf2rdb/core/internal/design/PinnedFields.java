package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.design.FieldPlan.Cardinality;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans the fields that a pinned table has already: as they are, or widened for values that are common enough. */
final class PinnedFields {
    private final Statements statements;
    private final DesignSettings settings;
    private final Pins pins;

    PinnedFields(Statements statements, DesignSettings settings, Pins pins) {
        this.statements = statements;
        this.settings = settings;
        this.pins = pins;
    }

    /** Takes the usage that the field stands for out of {@code unclaimed}, if there is one. */
    FieldPlan plan(Table table, Field field, List<Usage> unclaimed) {
        Kind kind = kindOf(field);
        Usage usage = unclaimed.stream()
                .filter(candidate -> candidate.kind.equals(kind))
                .findFirst()
                .or(() -> unclaimed.stream()
                        .filter(candidate -> holdsNumbersOf(table, field, candidate.kind))
                        .findFirst())
                .orElse(null);
        unclaimed.remove(usage);
        double share = pins.tolerance().share(table.name(), field.property());
        ValueFormat format = null;
        int target = -1;
        boolean holdsIris = false;
        if (field.content() instanceof Content.Values values) {
            format = usage == null || Double.isInfinite(share) ? values.format() : widen(values.format(), usage, share);
        } else if (field.content() instanceof Content.References references) {
            ForeignKey key = references.foreignKey();
            // Pinned tables come first among the groups, in their own order.
            target = key == null
                    ? -1
                    : pins.schema().tables().indexOf(pins.schema().table(key.target()));
            holdsIris = references.iriColumn() != null || (usage != null && usage.hasTargetsOutside(target));
        }
        Cardinality cardinality = cardinality(field, usage, target, share);
        return new FieldPlan(
                field.property(),
                kind,
                false,
                cardinality,
                format,
                target,
                holdsIris && cardinality != Cardinality.ONE_TO_MANY,
                Long.MAX_VALUE,
                field);
    }

    private Cardinality cardinality(Field field, @Nullable Usage usage, int target, double share) {
        if (field.storage() instanceof Storage.LinkTable link) {
            return link.ordered() ? Cardinality.LIST : Cardinality.MANY;
        }
        Cardinality pinned = field.multiValued() ? Cardinality.ONE_TO_MANY : Cardinality.SINGLE;
        if (usage == null || Double.isInfinite(share)) {
            return pinned;
        }
        boolean outgrown = field.multiValued()
                ? !usage.ownsItsTargets() || usage.hasTargetsOutside(target)
                : usage.values - usage.rows > share * usage.rows
                        && !settings.singleValued().contains(field.property());
        return outgrown || settings.multiValued().contains(field.property()) ? Cardinality.MANY : pinned;
    }

    private ValueFormat widen(ValueFormat pinned, Usage usage, double share) {
        ValueType wanted = usage.format(statements, share).type();
        boolean wider = (pinned.type() == ValueType.LONG && wanted == ValueType.DECIMAL)
                || (pinned.type() == ValueType.STRING && wanted == ValueType.LANG_STRING);
        return wider ? new ValueFormat(wanted, pinned.datatype(), pinned.scale()) : pinned;
    }

    /** A field of doubles also takes exact numbers, unless they have a field of their own. */
    private static boolean holdsNumbersOf(Table table, Field field, Kind other) {
        Kind kind = kindOf(field);
        return kind.sort() == Sort.FLOATING
                && other.equals(new Kind(Sort.NUMBER, kind.datatype(), kind.list()))
                && table.fields().stream()
                        .noneMatch(sibling -> sibling.property().equals(field.property())
                                && kindOf(sibling).equals(other));
    }

    private static Kind kindOf(Field field) {
        if (!(field.content() instanceof Content.Values values)) {
            return new Kind(Sort.REFERENCE, "", field.ordered());
        }
        String datatype = values.format().datatype();
        boolean known = Datatypes.family(datatype) != Datatypes.Family.OTHER;
        Sort sort =
                switch (values.format().type()) {
                    case STRING, LANG_STRING -> known ? Sort.UNFIT : Sort.TEXT;
                    case LONG, DECIMAL -> Sort.NUMBER;
                    case DOUBLE -> Sort.FLOATING;
                    case BOOLEAN -> Sort.BOOLEAN;
                    case DATE -> Sort.DATE;
                    case OFFSET_DATE_TIME -> Sort.OFFSET_DATE_TIME;
                    case LOCAL_DATE_TIME -> Sort.LOCAL_DATE_TIME;
                    case BYTES -> Sort.BYTES;
                };
        boolean setApart = sort == Sort.UNFIT || (values.format().type().isNumber() && !known);
        return new Kind(sort, setApart ? datatype : "", field.ordered());
    }
}
