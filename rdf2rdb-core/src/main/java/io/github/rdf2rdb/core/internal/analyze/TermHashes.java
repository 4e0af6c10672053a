package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import it.unimi.dsi.fastutil.HashCommon;

/** Hashes of terms that are the same on every run. All blank nodes hash alike. Blank node labels are made of these. */
final class TermHashes {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private TermHashes() {}

    static long of(Statements statements, long term) {
        if (Statements.isResource(term)) {
            return statements.isBlank((int) term) ? 0 : hashText(statements.iri((int) term));
        }
        if (statements.isTripleTerm(term)) {
            Statements.TripleTerm triple = statements.tripleTerm(term);
            return combine(
                    combine(of(statements, triple.subject()), of(statements, triple.predicate())),
                    of(statements, triple.object()));
        }
        Literal literal = statements.literal(term);
        return combine(
                hashText(literal.lexical()), hashText(literal.lang() == null ? literal.datatype() : literal.lang()));
    }

    private static long hashText(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash + text.charAt(i)) * GOLDEN_RATIO, 29);
        }
        return hash;
    }

    static long combine(long a, long b) {
        return HashCommon.murmurHash3(HashCommon.murmurHash3(a + GOLDEN_RATIO) + b);
    }
}
