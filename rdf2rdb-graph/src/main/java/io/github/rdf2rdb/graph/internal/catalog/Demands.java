package io.github.rdf2rdb.graph.internal.catalog;

import org.jspecify.annotations.Nullable;

/**
 * What the database demands of one column.
 *
 * @param defaultSql the expression that fills it when no value is given
 * @param generated whether the database counts it up or computes it
 */
public record Demands(boolean notNull, @Nullable String defaultSql, boolean generated) {
    public static final Demands NONE = new Demands(false, null, false);

    public Demands {
        defaultSql = generated || "NULL".equalsIgnoreCase(defaultSql) ? null : defaultSql;
    }

    /** Whether an INSERT has to give it a value. */
    public boolean mandatory() {
        return notNull && defaultSql == null && !generated;
    }
}
