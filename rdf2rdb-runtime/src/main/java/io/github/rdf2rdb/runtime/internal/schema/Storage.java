package io.github.rdf2rdb.runtime.internal.schema;

/** Where a field's values lie. */
public sealed interface Storage {
    /** Single-valued: columns of the owner's own row. */
    record InRow() implements Storage {}

    /**
     * Multi-valued: one row per value.
     *
     * @param ordered whether the rows are the members of a list, in the order of {@value #POSITION}, which counts from
     *     zero; otherwise they are a set
     */
    record LinkTable(String sqlName, String ownerColumn, boolean ordered) implements Storage {
        public static final String POSITION = "position";
    }

    /**
     * One-to-many: each referred row names its owner. The content is a foreign key whose column is the target's own id.
     *
     * @param sqlName the referred table
     * @param ownerColumn the nullable column that this field adds to the referred table
     */
    record InTarget(String sqlName, String ownerColumn) implements Storage {}
}
