package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import org.jspecify.annotations.Nullable;

/**
 * A field that has no names yet.
 *
 * @param primary whether it has most of the property's values, and so gets the property's plain name
 * @param format null for references
 * @param target the table that a reference's foreign key points to, or -1
 * @param holdsIris whether a reference also has targets elsewhere
 * @param rows how many rows have a value
 * @param pinned the field of an earlier schema whose names it keeps, if any
 */
record FieldPlan(
        String property,
        Kind kind,
        boolean primary,
        Cardinality cardinality,
        @Nullable ValueFormat format,
        int target,
        boolean holdsIris,
        long rows,
        @Nullable Field pinned) {

    enum Cardinality {
        SINGLE,
        ONE_TO_MANY,
        MANY,
        LIST
    }
}
