package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import org.jspecify.annotations.Nullable;

/**
 * The distinct triples of the input. Any number of threads may read them.
 *
 * <p>A <em>resource</em> is an IRI or a blank node, numbered densely from zero. A <em>term</em> is a resource's number,
 * or a negative number for a literal or a triple term. A <em>statement</em> is a position: those of one subject are
 * adjacent, and within them so are those of one predicate. Numbers and positions may differ from run to run, so no
 * result may depend on them. Equal literals often have the same number, but need not.
 */
public interface Statements extends AutoCloseable {
    /** The parts of an RDF 1.2 triple term. */
    record TripleTerm(int subject, int predicate, long object) {}

    /** What a literal has beside its text. */
    record Tag(String datatype, @Nullable String lang) {}

    static boolean isResource(long term) {
        return term >= 0;
    }

    int size();

    int resourceCount();

    boolean isBlank(int resource);

    /** The IRI; for a blank node a key that is unique, and the same on every run over the same files. */
    String iri(int resource);

    /** The resource with this IRI, or -1. */
    int find(String iri);

    /** The first statement about a resource. */
    int start(int subject);

    /** One past the last statement about a resource; equal to {@link #start} if it is never a subject. */
    int end(int subject);

    int predicate(int statement);

    long object(int statement);

    /** Where the triple first stands. */
    Place place(int statement);

    boolean isTripleTerm(long term);

    TripleTerm tripleTerm(long term);

    /** The dense number of a literal's {@link Tag}. It is had without touching the literal's text. */
    int tagOf(long literal);

    int tagCount();

    Tag tag(int tag);

    String lexical(long literal);

    /** The UTF-8 of {@link #iri} or {@link #lexical}, or null if the text has half a surrogate pair. */
    byte @Nullable [] utf8(long term);

    default Literal literal(long term) {
        Tag tag = tag(tagOf(term));
        return new Literal(lexical(term), tag.datatype(), tag.lang());
    }

    /** A term as a message shows it. */
    default String excerpt(long term) {
        if (isResource(term)) {
            return isBlank((int) term) ? "a blank node" : "<" + Excerpts.of(iri((int) term)) + ">";
        }
        return isTripleTerm(term) ? "a triple term" : '"' + Excerpts.of(lexical(term)) + '"';
    }

    /** Frees the memory and deletes any temporary file. */
    @Override
    void close();
}
