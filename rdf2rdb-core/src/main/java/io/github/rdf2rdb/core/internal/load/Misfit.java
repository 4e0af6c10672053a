package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Warning;

/**
 * The values of one property that its fields in one table could not take: second values, and values of another kind.
 *
 * @param example says what is wrong with the first of them, and counts them all
 */
public record Misfit(String table, String property, Warning example) {}
