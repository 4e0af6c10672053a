package io.github.rdf2rdb.runtime.internal.schema;

/**
 * The part of a reference that points at a row by id.
 *
 * @param target the name of the referred table
 * @param inverseName what the target calls the rows that refer to it; unique among its fields and inverses. It stands
 *     for one row when the field is stored in the target, and for many otherwise.
 * @param inverseJavaName the same, made safe as {@link Field#javaName} is
 */
public record ForeignKey(String target, String column, String inverseName, String inverseJavaName) {}
