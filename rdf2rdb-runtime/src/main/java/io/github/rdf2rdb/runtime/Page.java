package io.github.rdf2rdb.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a query's rows.
 *
 * @param <E> the class of the rows
 * @param items the rows, in the query's order
 * @param next what to pass to {@link Query#after} for the following page; null on the last one
 */
public record Page<E>(List<E> items, @Nullable String next) {}
