package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Datatypes.Family;
import io.github.rdf2rdb.runtime.internal.value.Dates;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks at the text of each literal once, and remembers in two bytes per statement what design needs to know. */
public final class Kinds {
    /** Numbers and times are not padded to more fraction digits than this. */
    public static final int MAX_SCALE = 18;

    private static final Sort[] SORTS = Sort.values();
    private static final int SCALE_MASK = 0x1F;
    private static final int ENDS_IN_ZERO = 0x20;
    private static final int FITS_LONG = 0x40;
    private static final int HAS_EXPONENT = 0x80;
    private static final int RECENT_LITERALS = 1 << 14;
    private static final int DOUBLE_DIGITS = 15;
    private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d");

    private final Statements statements;
    private final double outlierShare;
    private final byte[] sorts;
    private final byte[] details;
    private final Datatype[] datatypes;
    private final Kind[] plainKinds = new Kind[SORTS.length];
    private final Int2ObjectMap<NumberMix> numbersByProperty = new Int2ObjectOpenHashMap<>();
    private final BitSet floatingProperties = new BitSet();

    /** Statements by a hash of their object. One that repeats the property and the object is not parsed again. */
    private final int[] recentStatements = new int[RECENT_LITERALS];

    /** What the literals of one tag turned out to be. */
    private static final class Datatype {
        final String iri;
        final Family family;
        final boolean mayBeUnit;
        final Kind unfit;
        final Occurrences unfitOnes;
        int numbers;
        int texts;
        boolean floating;
        boolean anyUnfit;

        @Nullable
        Kind unit;

        Datatype(Statements statements, Statements.Tag tag) {
            iri = tag.datatype();
            family = Datatypes.family(iri);
            mayBeUnit = iri.equals(Datatypes.XSD + "gYear")
                    || !(iri.startsWith(Datatypes.XSD) || iri.startsWith(Datatypes.RDF));
            unfit = new Kind(Sort.UNFIT, iri, false);
            unfitOnes = new Occurrences(statements);
        }
    }

    /** The plain numbers of one property. */
    private static final class NumberMix {
        int exact;
        int floating;
        boolean tooPreciseForDouble;
    }

    Kinds(Statements statements, double outlierShare, Progress.Phase phase) {
        this.statements = statements;
        this.outlierShare = outlierShare;
        sorts = new byte[statements.size()];
        details = new byte[statements.size()];
        datatypes = new Datatype[statements.tagCount()];
        Arrays.setAll(datatypes, tag -> new Datatype(statements, statements.tag(tag)));
        Arrays.setAll(plainKinds, sort -> new Kind(SORTS[sort], "", false));
        for (int statement = 0; statement < sorts.length; statement++) {
            sorts[statement] = (byte) classify(statement).code();
            if ((statement & 0xFFFF) == 0xFFFF) {
                phase.advance(0x10000);
            }
        }
        settleNumbers();
    }

    public Kind of(int statement) {
        Sort sort = SORTS[sorts[statement]];
        if (sort != Sort.NUMBER && sort != Sort.FLOATING && sort != Sort.UNFIT) {
            return plainKinds[sorts[statement]];
        }
        Datatype datatype = datatypes[statements.tagOf(statements.object(statement))];
        if (sort == Sort.UNFIT) {
            return datatype.unfit;
        }
        if (datatype.mayBeUnit) {
            return datatype.unit != null ? datatype.unit : plainKinds[Sort.TEXT.code()];
        }
        return plainKinds[(floatingProperties.get(statements.predicate(statement)) ? Sort.FLOATING : sort).code()];
    }

    /** Whether a number is written as a whole number that a long holds. */
    public boolean fitsLong(int statement) {
        return (details[statement] & FITS_LONG) != 0;
    }

    /** Whether a double is written as XSD's canonical form has it, such as 1.5E0. */
    public boolean hasExponent(int statement) {
        return (details[statement] & HAS_EXPONENT) != 0;
    }

    /** How many fraction digits a number or time is written with, up to {@link #MAX_SCALE}. */
    public int fractionDigits(int statement) {
        return details[statement] & SCALE_MASK;
    }

    /** Whether the last fraction digit is a zero, which only padding would bring back. */
    public boolean isPadded(int statement) {
        return (details[statement] & ENDS_IN_ZERO) != 0;
    }

    /** One warning per datatype that has unfit literals. */
    public List<Warning> warnings() {
        return Arrays.stream(datatypes)
                .filter(datatype -> datatype.anyUnfit)
                .sorted(Comparator.comparing(datatype -> datatype.iri))
                .map(datatype -> datatype.unfitOnes.warning(statement -> describeUnfit(statement, datatype)))
                .toList();
    }

    private String describeUnfit(int statement, Datatype datatype) {
        long literal = statements.object(statement);
        String text = statements.lexical(literal);
        boolean temporal = datatype.family == Family.DATE || datatype.family == Family.DATE_TIME;
        boolean outOfRange = temporal
                ? text.matches("(-?[1-9]\\d{4,}|-\\d{4})-\\d\\d-\\d\\d.*")
                : text.length() > Numbers.MAX_LENGTH && datatype.family != Family.BINARY;
        return statements.excerpt(literal) + (outOfRange ? " is beyond what a column holds as" : " is not") + " an xsd:"
                + Iris.localName(datatype.iri) + "; kept as written";
    }

    private Sort classify(int statement) {
        long object = statements.object(statement);
        if (Statements.isResource(object)) {
            return Sort.REFERENCE;
        }
        if (statements.isTripleTerm(object)) {
            return Sort.TRIPLE_TERM;
        }
        Datatype datatype = datatypes[statements.tagOf(object)];
        if (datatype.family == Family.OTHER && !datatype.mayBeUnit) {
            return Sort.TEXT;
        }
        int slot = (int) HashCommon.mix(object) & (RECENT_LITERALS - 1);
        int earlier = recentStatements[slot];
        Sort sort;
        if (earlier < statement
                && statements.object(earlier) == object
                && statements.predicate(earlier) == statements.predicate(statement)) {
            details[statement] = details[earlier];
            sort = SORTS[sorts[earlier]];
        } else {
            recentStatements[slot] = statement;
            sort = classifyText(statement, datatype, statements.lexical(object));
        }
        count(statement, datatype, sort);
        return sort;
    }

    private Sort classifyText(int statement, Datatype datatype, String text) {
        return switch (datatype.family) {
            case INTEGER, DECIMAL -> classifyExact(statement, datatype, text);
            case FLOATING -> classifyFloating(statement, text);
            case BOOLEAN -> fits(ValueType.BOOLEAN, datatype, text) ? Sort.BOOLEAN : Sort.UNFIT;
            case BINARY -> fits(ValueType.BYTES, datatype, text) ? Sort.BYTES : Sort.UNFIT;
            case DATE -> Dates.parseDate(text) != null ? Sort.DATE : Sort.UNFIT;
            case DATE_TIME -> classifyDateTime(statement, text);
            case OTHER -> classifyCustom(statement, datatype, text);
        };
    }

    private void count(int statement, Datatype datatype, Sort sort) {
        if (sort == Sort.UNFIT) {
            datatype.anyUnfit = true;
            datatype.unfitOnes.add(statement);
        } else if (sort == Sort.TEXT) {
            datatype.texts++;
        } else if (datatype.family == Family.OTHER) {
            datatype.numbers++;
        } else if (sort == Sort.NUMBER) {
            numberMix(statement).exact++;
        } else if (sort == Sort.FLOATING) {
            numberMix(statement).floating++;
        }
    }

    private static boolean fits(ValueType type, Datatype datatype, String text) {
        return parse(type, datatype, text) != null;
    }

    private static @Nullable Object parse(ValueType type, Datatype datatype, String text) {
        return new ValueFormat(type, datatype.iri, 0).parse(Literal.typed(text, datatype.iri));
    }

    private Sort classifyExact(int statement, Datatype datatype, String text) {
        if (!(parse(ValueType.DECIMAL, datatype, text) instanceof BigDecimal number)) {
            return Sort.UNFIT;
        }
        noteNumber(statement, text, datatype.family == Family.INTEGER ? number : null);
        numberMix(statement).tooPreciseForDouble |= number.precision() > DOUBLE_DIGITS;
        return Sort.NUMBER;
    }

    private Sort classifyFloating(int statement, String text) {
        if (text.indexOf('E') >= 0) {
            details[statement] = (byte) HAS_EXPONENT;
        }
        return Numbers.parseFloating(text) != null ? Sort.FLOATING : Sort.UNFIT;
    }

    private Sort classifyDateTime(int statement, String text) {
        Temporal time = Dates.parseDateTime(text);
        if (time == null) {
            return Sort.UNFIT;
        }
        noteFraction(statement, text);
        return time instanceof OffsetDateTime ? Sort.OFFSET_DATE_TIME : Sort.LOCAL_DATE_TIME;
    }

    /** Digits with a leading zero are a code and not a number, except in a year. */
    private Sort classifyCustom(int statement, Datatype datatype, String text) {
        BigDecimal number = Numbers.parseExact(text, true);
        boolean floating = number == null
                && !text.isEmpty()
                && Character.isDigit(text.charAt(text.length() - 1))
                && Numbers.parseFloating(text) != null;
        boolean code = !datatype.iri.startsWith(Datatypes.XSD)
                && LEADING_ZERO.matcher(text).lookingAt();
        if ((number == null && !floating) || code) {
            return Sort.TEXT;
        }
        datatype.floating |= floating;
        noteNumber(statement, text, text.indexOf('.') < 0 ? number : null);
        return Sort.NUMBER;
    }

    private void noteNumber(int statement, String text, @Nullable BigDecimal whole) {
        noteFraction(statement, text);
        if (whole != null && Numbers.exactLong(whole) != null) {
            details[statement] = FITS_LONG;
        }
    }

    private void noteFraction(int statement, String text) {
        int point = text.indexOf('.');
        int end = point + 1;
        while (point >= 0 && end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        int digits = end - point - 1;
        if (digits > MAX_SCALE) {
            details[statement] = MAX_SCALE;
        } else if (digits > 0) {
            details[statement] = (byte) (digits | (text.charAt(end - 1) == '0' ? ENDS_IN_ZERO : 0));
        }
    }

    private NumberMix numberMix(int statement) {
        return numbersByProperty.computeIfAbsent(statements.predicate(statement), property -> new NumberMix());
    }

    private void settleNumbers() {
        for (Datatype datatype : datatypes) {
            if (datatype.numbers > 0 && datatype.texts <= outlierShare * datatype.numbers) {
                datatype.unit = new Kind(datatype.floating ? Sort.FLOATING : Sort.NUMBER, datatype.iri, false);
            }
        }
        // Exact numbers join a property's doubles where no digit is lost. Unrelated lists all share rdf:first.
        int first = statements.find(Vocabulary.FIRST);
        numbersByProperty.forEach((property, mix) -> floatingProperties.set(
                property, property != first && !mix.tooPreciseForDouble && mix.floating > outlierShare * mix.exact));
    }
}
