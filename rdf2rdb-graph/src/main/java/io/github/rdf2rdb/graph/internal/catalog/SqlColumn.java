package io.github.rdf2rdb.graph.internal.catalog;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import org.jspecify.annotations.Nullable;

/**
 * A column as it is declared.
 *
 * @param value how it is read, and the datatype of its literals
 * @param joined how it is compared in a join: as a foreign key is, and so that an index can serve
 * @param sqlType the name of its type; empty where SQLite has none
 * @param generated whether the database counts it up or computes it
 */
public record SqlColumn(
        Column value,
        Column joined,
        String sqlType,
        boolean nullable,
        @Nullable String defaultSql,
        boolean generated) {
    SqlColumn(Column value, String sqlType, boolean nullable, @Nullable String defaultSql, boolean generated) {
        this(value, value.readAs(Column.Declared.OPERAND), sqlType, nullable, defaultSql, generated);
    }

    /** The same column, joined by the collation of the key that it points at. */
    SqlColumn joinedBy(String collation) {
        Column collated = value.readAs(Column.Declared.OPERAND + " COLLATE " + collation);
        return new SqlColumn(value, collated, sqlType, nullable, defaultSql, generated);
    }

    public String name() {
        return value.name();
    }

    /** The IRI of its natural datatype. SQLite lets single values have another. */
    public String datatype() {
        return value.format().datatype();
    }

    /** Whether an INSERT has to give it a value. */
    public boolean mandatory() {
        return !nullable && defaultSql == null && !generated;
    }
}
