package io.github.rdf2rdb.runtime.internal.query;

/** One key of a sort order. */
public record Sort(Expression key, boolean descending) {}
