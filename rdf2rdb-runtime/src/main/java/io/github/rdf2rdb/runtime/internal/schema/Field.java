package io.github.rdf2rdb.runtime.internal.schema;

import org.jspecify.annotations.Nullable;

/**
 * The values of one kind that one property has in one table. A property that mixes kinds has several fields.
 *
 * <p>Whatever the storage, a field is a set of (owner id, value) pairs: {@link #holder} names the SQL table that has
 * them, {@link #ownerColumn} the owner's id in it, and {@link #content} the value's columns.
 *
 * @param name the lowerCamel name in JSON and RQL; may hold any letter and may start with a digit
 * @param javaName an ASCII identifier that is safe as a Java field and, capitalised, after {@code get}; unique among
 *     the table's fields and inverses, even ignoring case and underscores
 * @param indexed whether the user asked for an index on a value; references always have one
 */
public record Field(
        String name,
        String javaName,
        String property,
        @Nullable String comment,
        Content content,
        Storage storage,
        boolean indexed) {

    public boolean multiValued() {
        return !(storage instanceof Storage.InRow);
    }

    /** Whether the values are the members of one {@code rdf:List}. */
    public boolean ordered() {
        return storage instanceof Storage.LinkTable link && link.ordered();
    }

    /** The SQL table that holds this field of {@code owner}. */
    public String holder(Table owner) {
        if (storage instanceof Storage.LinkTable link) {
            return link.sqlName();
        }
        return storage instanceof Storage.InTarget target ? target.sqlName() : owner.sqlName();
    }

    /** The column of the {@link #holder} that has the owner's id. */
    public String ownerColumn() {
        if (storage instanceof Storage.LinkTable link) {
            return link.ownerColumn();
        }
        return storage instanceof Storage.InTarget target ? target.ownerColumn() : Table.ID;
    }
}
