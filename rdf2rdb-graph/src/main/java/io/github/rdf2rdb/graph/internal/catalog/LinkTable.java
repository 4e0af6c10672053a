package io.github.rdf2rdb.graph.internal.catalog;

/**
 * A table that stands for a many-to-many relation.
 *
 * @param subject the foreign key of its first column
 */
public record LinkTable(SqlTable table, SqlForeignKey subject, SqlForeignKey object) {}
