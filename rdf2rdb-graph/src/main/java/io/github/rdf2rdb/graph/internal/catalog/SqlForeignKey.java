package io.github.rdf2rdb.graph.internal.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A foreign key. Each of its columns points at the target's column in the same place.
 *
 * @param name of the constraint, if the database tells it
 */
public record SqlForeignKey(@Nullable String name, List<String> columns, String target, List<String> targetColumns) {}
