package io.github.rdf2rdb.runtime;

/** What happens to references to a row that is being deleted. */
public enum OnDelete {
    /** Nothing is deleted, and a {@link StillReferencedException} names the referrers. */
    REFUSE,
    /** The references are removed, and the rows that held them stay. */
    DETACH,
    /**
     * Each row that refers to it by a single-valued field is deleted too, and so on. A row that has it among several
     * values only loses that value.
     */
    CASCADE
}
