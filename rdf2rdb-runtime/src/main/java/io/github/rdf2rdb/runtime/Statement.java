package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A value of a resource that fits none of its table's fields, such as one word among numbers.
 *
 * @param property the IRI of the property
 * @param kind what the object is
 * @param object an IRI, the text of a literal, or a triple term in N-Triples
 * @param datatype the IRI of a literal's datatype
 * @param lang a literal's language tag
 */
public record Statement(
        String property,
        Kind kind,
        String object,
        @Nullable String datatype,
        @Nullable String lang) {
    /** What the object is. */
    public enum Kind {
        /** An IRI, or the label of a blank node. */
        RESOURCE,
        /** Text, with a datatype or a language. */
        LITERAL,
        /** A triple term of RDF 1.2. */
        TRIPLE
    }
}
