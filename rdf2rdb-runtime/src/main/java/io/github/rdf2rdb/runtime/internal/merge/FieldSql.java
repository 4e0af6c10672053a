package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements that write one field of one row. */
final class FieldSql {
    private final Session session;
    private final Table table;
    private final long id;
    private final Field field;
    private final String holder;
    private final String owner;

    FieldSql(Session session, Table table, long id, Field field) {
        this.session = session;
        this.table = table;
        this.id = id;
        this.field = field;
        holder = Sql.quote(field.holder(table));
        owner = Sql.quote(field.ownerColumn());
    }

    /** Binds a stored value to the field's columns from {@code index} on, and returns the next free index. */
    static int bind(PreparedStatement statement, int index, Dialect dialect, Field field, @Nullable Object stored)
            throws SQLException {
        if (field.content() instanceof Content.Values values) {
            return new ValueColumns(dialect, values.format()).bind(statement, index, stored);
        }
        Content.References references = (Content.References) field.content();
        int next = index;
        if (references.foreignKey() != null) {
            dialect.bind(statement, next++, ValueType.LONG, stored instanceof Long ? stored : null);
        }
        if (references.iriColumn() != null) {
            dialect.bind(statement, next++, ValueType.STRING, stored instanceof String ? stored : null);
        }
        return next;
    }

    /** Removes every value of a multi-valued field. */
    void clear() throws SQLException {
        session.update(removal(), statement -> statement.setLong(1, id));
    }

    private String removal() {
        return (field.storage() instanceof Storage.InTarget
                        ? "UPDATE " + holder + " SET " + owner + " = NULL"
                        : "DELETE FROM " + holder)
                + " WHERE " + owner + " = ?";
    }

    /** Removes one value from a set, and says whether it was found: plain SQL may have written it in another form. */
    boolean remove(Object stored) throws SQLException {
        StringBuilder sql = new StringBuilder(removal());
        List<String> columns = field.content().columns();
        for (int i = 0; i < columns.size(); i++) {
            boolean indexed = columns.size() == 1 || (i == 1) == (stored instanceof String);
            sql.append(" AND ").append(Sql.quote(columns.get(i))).append(indexed ? " = ?" : " IS NOT DISTINCT FROM ?");
        }
        return session.update(sql.toString(), statement -> {
                    statement.setLong(1, id);
                    bind(statement, 2, session.dialect(), field, stored);
                })
                > 0;
    }

    /** Adds one value to a multi-valued field. That fails only if the target of a one-to-many field has an owner. */
    boolean add(Object stored, long position) throws SQLException {
        List<String> columns = new ArrayList<>(field.content().columns());
        if (field.ordered()) {
            columns.add(Storage.LinkTable.POSITION);
        }
        String sql = field.storage() instanceof Storage.InTarget
                ? "UPDATE " + holder + " SET " + owner + " = ? WHERE id = ? AND NOT EXISTS (SELECT 1 FROM "
                        + Sql.quote(table.sqlName()) + " AS _owner WHERE _owner.id = " + holder + "." + owner + ")"
                : "INSERT INTO " + holder + " (" + owner + ", " + Sql.quoteAll(columns) + ") VALUES (?"
                        + ", ?".repeat(columns.size()) + ")";
        return session.update(sql, statement -> {
                    statement.setLong(1, id);
                    int next = bind(statement, 2, session.dialect(), field, stored);
                    if (field.ordered()) {
                        statement.setLong(next, position);
                    }
                })
                > 0;
    }

    /** Makes these the field's only rows in {@code _lexical}. */
    void spell(Set<Spelling> spellings, boolean mayHaveOthers) throws SQLException {
        if (mayHaveOthers) {
            session.update("DELETE FROM _lexical WHERE table_name = ? AND row_id = ? AND field = ?", this::bindPlace);
        }
        for (Spelling spelling : spellings) {
            session.update(Spelling.INSERT, spelling.at(table.sqlName(), id, field.name()));
        }
    }

    private void bindPlace(PreparedStatement statement) throws SQLException {
        statement.setString(1, table.sqlName());
        statement.setLong(2, id);
        statement.setString(3, field.name());
    }
}
