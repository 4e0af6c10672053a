package io.github.rdf2rdb.runtime.internal.merge;

/**
 * What the merge does to one resource.
 *
 * @param before its row and its values now; only those of the properties that {@code after} has
 * @param after its table in the merged schema, and the values of each property that has to be written. Their fields are
 *     those that they come from.
 * @param stays whether it keeps its row, or goes on having none
 */
record Edit(Description before, Description after, boolean stays, Edit.Effect effect) {
    /** What a user would say has happened to the resource. */
    enum Effect {
        ADDED,
        CHANGED,
        REMOVED,
        /** Its values are only stored in another way. */
        NONE
    }
}
