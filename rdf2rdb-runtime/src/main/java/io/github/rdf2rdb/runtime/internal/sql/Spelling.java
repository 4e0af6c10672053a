package io.github.rdf2rdb.runtime.internal.sql;

import org.jspecify.annotations.Nullable;

/**
 * The columns {@code value}, {@code lexical} and {@code datatype} of one row of {@code _lexical}, as they are stored.
 *
 * @param key the value that the row belongs to, as its field spells it; a hash of that if it is long
 * @param lexical the original text, or null if it is the same
 * @param datatype the original datatype, or null if it is the same
 */
public record Spelling(
        String key, @Nullable String lexical, @Nullable String datatype) {
    /** Says that a list field is an empty list and not absent. It applies only while the list has no members. */
    public static final Spelling EMPTY_LIST = new Spelling("()", null, null);

    public static final String INSERT = "INSERT INTO _lexical (table_name, row_id, field, value, lexical, datatype)"
            + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING";

    /** Sets the parameters of {@link #INSERT}, for a SQL table name and a field name. */
    public Session.Binder at(String table, long rowId, String field) {
        return insert -> {
            insert.setString(1, table);
            insert.setLong(2, rowId);
            insert.setString(3, field);
            insert.setString(4, key);
            insert.setString(5, lexical);
            insert.setString(6, datatype);
        };
    }
}
