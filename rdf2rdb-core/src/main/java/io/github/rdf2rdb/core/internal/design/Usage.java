package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.analyze.Kinds;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How the rows of one table use one property with values of one kind. */
final class Usage {
    final String property;
    final Kind kind;

    /** Rows that have a value, and values in all. A list is one value. */
    long rows;

    long values;

    private int lastRow = -1;
    private final Int2IntOpenHashMap countByTag = new Int2IntOpenHashMap(2);
    private final Int2IntOpenHashMap countByTargetTable = new Int2IntOpenHashMap(2);
    private final long[] paddedByScale = new long[Kinds.MAX_SCALE + 1];
    private final long[] unpaddedByScale = new long[Kinds.MAX_SCALE + 1];
    private long members;
    private long withExponent;
    private boolean allLong = true;

    /** The targets so far, until one of them comes a second time or turns out to have no row. */
    private @Nullable IntSet ownedTargets = new IntOpenHashSet(2);

    Usage(String property, Kind kind) {
        this.property = property;
        this.kind = kind;
    }

    void countValue(int row) {
        values++;
        if (row != lastRow) {
            rows++;
            lastRow = row;
        }
    }

    /** Counts a value of a row that has been passed already. */
    void countLateValue(boolean onlyOneInItsRow) {
        values++;
        rows += onlyOneInItsRow ? 1 : 0;
    }

    /** {@code table} is -1 for a target without a row. */
    void countTarget(int target, int table) {
        members++;
        countByTargetTable.addTo(table, 1);
        if (ownedTargets != null && (table < 0 || !ownedTargets.add(target))) {
            ownedTargets = null;
        }
    }

    void countLiteral(int statement, int tag, Kinds kinds) {
        members++;
        countByTag.addTo(tag, 1);
        withExponent += kinds.hasExponent(statement) ? 1 : 0;
        allLong &= kinds.fitsLong(statement);
        (kinds.isPadded(statement) ? paddedByScale : unpaddedByScale)[kinds.fractionDigits(statement)]++;
    }

    /** The table that holds at least half of the targets, or -1. */
    int targetTable() {
        Tally<Integer> tables = new Tally<>();
        countByTargetTable.forEach((table, count) -> tables.add(table, table < 0 ? 0 : count));
        return tables.commonest()
                .filter(table -> tables.count(table) * 2 >= members)
                .orElse(-1);
    }

    boolean hasTargetsOutside(int table) {
        return table < 0 || countByTargetTable.get(table) < members;
    }

    /** Whether every target is a row of one table, and has only one owner. */
    boolean ownsItsTargets() {
        return kind.equals(Kind.REFERENCE) && ownedTargets != null && countByTargetTable.size() == 1;
    }

    ValueFormat format(Statements statements, double outlierShare) {
        Tally<String> datatypes = new Tally<>();
        countByTag.forEach((tag, count) -> {
            if (statements.tag(tag).lang() == null) {
                datatypes.add(statements.tag(tag).datatype(), count);
            }
        });
        String datatype = datatypes.commonest().orElse(Datatypes.STRING);
        long tagged = members - datatypes.total();
        ValueType type =
                switch (kind.sort()) {
                    case TEXT ->
                        tagged > (kind.list() ? 0 : outlierShare * members) ? ValueType.LANG_STRING : ValueType.STRING;
                    case UNFIT -> ValueType.STRING;
                    case NUMBER -> allLong ? ValueType.LONG : ValueType.DECIMAL;
                    case FLOATING -> ValueType.DOUBLE;
                    case BOOLEAN -> ValueType.BOOLEAN;
                    case DATE -> ValueType.DATE;
                    case OFFSET_DATE_TIME -> ValueType.OFFSET_DATE_TIME;
                    case LOCAL_DATE_TIME -> ValueType.LOCAL_DATE_TIME;
                    case BYTES -> ValueType.BYTES;
                    case REFERENCE, TRIPLE_TERM -> throw new IllegalStateException(kind + " has no literals");
                };
        if (kind.sort() == Sort.FLOATING
                && kind.datatype().isEmpty()
                && Datatypes.family(datatype) != Datatypes.Family.FLOATING) {
            datatype = Datatypes.DOUBLE;
        }
        if (type == ValueType.DOUBLE) {
            return new ValueFormat(type, datatype, withExponent * 2 > members ? ValueFormat.WITH_EXPONENT : 0);
        }
        boolean scaled = Datatypes.family(datatype) != Datatypes.Family.INTEGER;
        return new ValueFormat(type, datatype, scaled ? bestScale() : 0);
    }

    /** The padding that brings back the most values as they were written: two digits for 9.50 and 10.25. */
    private int bestScale() {
        int best = 0;
        long bestCount = -1;
        long longEnough = Arrays.stream(unpaddedByScale).sum();
        for (int scale = 0; scale <= Kinds.MAX_SCALE; scale++) {
            if (longEnough + paddedByScale[scale] > bestCount) {
                best = scale;
                bestCount = longEnough + paddedByScale[scale];
            }
            longEnough -= unpaddedByScale[scale];
        }
        return best;
    }
}
