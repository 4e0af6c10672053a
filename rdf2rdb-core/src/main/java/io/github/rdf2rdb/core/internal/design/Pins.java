package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.util.List;
import java.util.Map;

/**
 * An earlier schema whose tables, fields and names all stay.
 *
 * @param tolerance how common the values that do not fit a field must be before it is widened for them
 */
public record Pins(Schema schema, Tolerance tolerance) {
    public static final Pins NONE = new Pins(new Schema("", Map.of(), List.of(), List.of()), Tolerance.NEVER_WIDEN);

    /** A share of the values, for each table and property. */
    @FunctionalInterface
    public interface Tolerance {
        Tolerance NEVER_WIDEN = (table, property) -> Double.POSITIVE_INFINITY;

        /** A share that no values reach, so that only the setting {@code multiValued} widens the field. */
        double ON_REQUEST = Integer.MAX_VALUE;

        double share(String table, String property);
    }
}
