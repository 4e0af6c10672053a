package io.github.rdf2rdb.graph.internal.catalog;

import java.util.List;

/** A foreign key. Each of its columns points at the target's column in the same place. */
public record SqlForeignKey(List<String> columns, String target, List<String> targetColumns) {}
