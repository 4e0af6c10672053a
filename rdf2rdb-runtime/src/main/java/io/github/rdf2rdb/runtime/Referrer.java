package io.github.rdf2rdb.runtime;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A resource that refers to another.
 *
 * @param iri the IRI of the resource that refers
 * @param property the IRI of the property by which it does
 * @param table the name of its table, or null when the reference is a {@link Statement}
 * @param id the id of its row; null when the table is
 * @param field the name of the field that has the reference; null when the table is
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Referrer(
        String iri,
        String property,
        @Nullable String table,
        @Nullable Long id,
        @Nullable String field) implements Serializable {
    @Override
    public String toString() {
        return table == null ? iri + " by " + property : table + " " + id + " by " + field;
    }
}
