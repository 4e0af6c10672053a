package io.github.rdf2rdb.core.internal.store;

/**
 * The layout of a term that is not a resource: the sign bit, a tag, and the address of its text. A triple term has a
 * tag of its own, and its text is the numbers of its parts.
 */
final class TermBits {
    static final int TRIPLE_TAG = (1 << (Long.SIZE - 1 - Texts.ADDRESS_BITS)) - 1;

    private TermBits() {}

    static long of(int tag, long address) {
        return Long.MIN_VALUE | ((long) tag << Texts.ADDRESS_BITS) | address;
    }

    static int tag(long term) {
        return (int) (term >>> Texts.ADDRESS_BITS) & TRIPLE_TAG;
    }

    static long address(long term) {
        return term & ((1L << Texts.ADDRESS_BITS) - 1);
    }

    static boolean isLiteral(long term) {
        return term < 0 && tag(term) != TRIPLE_TAG;
    }
}
