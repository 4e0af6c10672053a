package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.sql.Sql;

/** Where the rows of a mapping come from. */
public sealed interface LogicalTable {
    /** What follows {@code FROM}, before the alias. */
    String sql();

    /** A table or view of the database. */
    record Named(String name) implements LogicalTable {
        @Override
        public String sql() {
            return Sql.quote(name);
        }
    }

    /** The result of a {@code SELECT}, which cannot be written to. */
    record Derived(String select) implements LogicalTable {
        @Override
        public String sql() {
            return "(" + select + "\n)";
        }
    }
}
