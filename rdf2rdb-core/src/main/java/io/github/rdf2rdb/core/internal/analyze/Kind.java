package io.github.rdf2rdb.core.internal.analyze;

import java.util.Comparator;

/**
 * Values that can share a field.
 *
 * @param datatype sets apart numbers with a unit of their own, and ill-formed literals; empty for all others
 * @param list whether each value is an {@code rdf:List} of such values
 */
public record Kind(Sort sort, String datatype, boolean list) implements Comparable<Kind> {
    public static final Kind REFERENCE = new Kind(Sort.REFERENCE, "", false);

    private static final Comparator<Kind> ORDER =
            Comparator.comparing(Kind::list).thenComparing(Kind::sort).thenComparing(Kind::datatype);

    /** The broad kinds. Of two that are equally common, the earlier gets the property's plain name. */
    public enum Sort {
        REFERENCE,
        NUMBER,
        FLOATING,
        BOOLEAN,
        DATE,
        OFFSET_DATE_TIME,
        LOCAL_DATE_TIME,
        BYTES,
        TEXT,
        /** A literal whose text is not a value of its datatype, or not one that a column can hold. */
        UNFIT,
        TRIPLE_TERM;

        @SuppressWarnings("EnumOrdinal") // Packs a sort into a byte, for one run only.
        int code() {
            return ordinal();
        }
    }

    Kind asList() {
        return new Kind(sort, datatype, true);
    }

    @Override
    public int compareTo(Kind other) {
        return ORDER.compare(this, other);
    }
}
