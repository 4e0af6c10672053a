package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Checks the values of fields, and writes what lies outside their owners' rows: lists and spellings. */
final class FieldWriter {

    private final Store store;
    private final Session session;
    private final Targets targets;
    private final Map<Member, List<Session.Binder>> links = new LinkedHashMap<>();
    private final List<Session.Binder> spellings = new ArrayList<>();
    private final Map<Member, Map<Long, List<Object>>> adoptions = new LinkedHashMap<>();

    FieldWriter(Store store, Session session, Targets targets) {
        this.store = store;
        this.session = session;
        this.targets = targets;
    }

    /**
     * A value as it is to be stored: a literal that has been checked, or a reference that has been resolved.
     *
     * @param present the field's values now, which are not checked again
     */
    Object check(Member member, @Nullable Object value, Collection<?> present) {
        Class<?> type = member.isReference()
                ? Ref.class
                : member.values().format().type().javaType();
        if (value == null || !type.isInstance(value)) {
            throw new InvalidValueException(
                    member.name(), "expected a " + type.getSimpleName() + ", not " + ValueText.quote(value));
        }
        if (value instanceof Ref<?> given) {
            Ref<?> ref = targets.resolve(member, given);
            if (ref.getId() == null && !present.contains(ref)) {
                Iris.check(member.name(), Objects.requireNonNull(ref.getIri()));
            }
            return ref;
        }
        String fault = ValueText.fault(value);
        if (fault != null && !present.contains(value)) {
            throw new InvalidValueException(member.name(), fault);
        }
        return value;
    }

    /** The checked values of a field. A set has each once, and no class that its table implies. */
    List<Object> checkAll(Member member, List<?> values, Collection<?> present) {
        List<Object> checked = new ArrayList<>(values.size());
        Map<Object, Object> seen = new HashMap<>();
        boolean types = member.holdsClasses();
        for (Object given : values) {
            Object value = check(member, given, present);
            if (types
                    && value instanceof Ref<?> ref
                    && member.owner().table().impliedClasses().contains(ref.getIri())) {
                continue;
            }
            // Values that the columns cannot tell apart would share one spelling.
            Object twin = values.size() == 1
                    ? null
                    : seen.put(member.isReference() ? value : storedKey(member, value), value);
            if (twin != null && !identity(twin).equals(identity(value))) {
                throw new InvalidValueException(
                        member.name(),
                        ValueText.quote(twin) + " and " + ValueText.quote(value)
                                + " are one value to the database; keep one");
            }
            if (twin == null || member.field().ordered()) {
                checked.add(value);
            }
        }
        return checked;
    }

    /** Equal for two values exactly when writing one over the other changes nothing. */
    static Object identity(Object value) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        }
        return value instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : value;
    }

    private static String storedKey(Member member, Object value) {
        return member.values().key(member.values().narrow(value));
    }

    /** What the columns get for a checked value. Whatever they cannot hold is queued for {@code _lexical}. */
    Object store(Member member, long owner, Object value) {
        if (member.isReference()) {
            return value;
        }
        ValueColumns.Stored stored = member.values().storeValue(value);
        if (stored.spelling() != null) {
            addSpelling(member, owner, stored.spelling());
        }
        return stored.value();
    }

    void addSpelling(Member member, long owner, Spelling spelling) {
        spellings.add(spelling.at(member.owner().table().sqlName(), owner, member.name()));
    }

    /** Removes a field's spellings, but for those of the values that stay. */
    void dropSpellings(Member member, long owner, List<Object> kept) throws SQLException {
        SqlDraft draft = store.draft();
        List<String> keys = member.isReference()
                ? List.of()
                : kept.stream().map(value -> storedKey(member, value)).toList();
        draft.update(
                session,
                "DELETE FROM _lexical WHERE table_name = "
                        + draft.value(member.owner().table().sqlName()) + " AND row_id = "
                        + draft.value(owner) + " AND field = " + draft.value(member.name()) + " AND NOT ("
                        + draft.among("value", keys) + ")");
    }

    /** Binds a stored value to a member's columns, and returns the next free index. */
    int bind(PreparedStatement statement, int index, Member member, @Nullable Object stored) throws SQLException {
        if (!member.isReference()) {
            return member.values().bind(statement, index, stored);
        }
        Ref<?> ref = (Ref<?>) stored;
        Long id = ref == null ? null : ref.getId();
        int next = index;
        if (member.idColumn() != null) {
            session.dialect().bind(statement, next++, ValueType.LONG, id);
        }
        if (member.iriColumn() != null) {
            statement.setString(next++, ref == null || id != null ? null : ref.getIri());
        }
        return next;
    }

    /** Sets fields of a row to stored values. */
    void updateRow(Source table, long id, Map<Member, @Nullable Object> values) throws SQLException {
        StringJoiner sql = new StringJoiner(" = ?, ", "UPDATE " + table.from() + " SET ", " = ? WHERE id = ?");
        values.keySet().forEach(member -> member.columns().forEach(sql::add));
        session.update(sql.toString(), update -> {
            int index = 1;
            for (Map.Entry<Member, @Nullable Object> value : values.entrySet()) {
                index = bind(update, index, value.getKey(), value.getValue());
            }
            update.setLong(index, id);
        });
    }

    /** Takes every value of a list from its owners. */
    void clearList(Member member, Collection<Long> owners) throws SQLException {
        SqlDraft draft = store.draft();
        String change = member.isHeldByTarget()
                ? "UPDATE " + member.holder() + " SET " + member.ownerColumn() + " = NULL"
                : "DELETE FROM " + member.holder();
        draft.update(session, change + " WHERE " + draft.among(member.ownerColumn(), owners));
    }

    /** Queues the checked values of a list that is empty in the database. */
    void fillList(Member member, long owner, List<Object> values) {
        if (member.isHeldByTarget()) {
            adoptions.computeIfAbsent(member, unused -> new LinkedHashMap<>()).put(owner, values);
            return;
        }
        List<Session.Binder> rows = links.computeIfAbsent(member, unused -> new ArrayList<>());
        for (int i = 0; i < values.size(); i++) {
            Object stored = store(member, owner, values.get(i));
            int position = i;
            rows.add(insert -> {
                insert.setLong(1, owner);
                int next = bind(insert, 2, member, stored);
                if (member.field().ordered()) {
                    insert.setLong(next, position);
                }
            });
        }
    }

    /** Writes what has been queued. The owners' rows must exist by now. */
    void flush() throws SQLException {
        for (Map.Entry<Member, List<Session.Binder>> link : links.entrySet()) {
            Member member = link.getKey();
            List<String> columns = new ArrayList<>(List.of(member.ownerColumn()));
            columns.addAll(member.columns());
            if (member.field().ordered()) {
                columns.add(Storage.LinkTable.POSITION);
            }
            session.batch(insertSql(member.holder(), columns), link.getValue());
        }
        for (Map.Entry<Member, Map<Long, List<Object>>> field : adoptions.entrySet()) {
            for (Map.Entry<Long, List<Object>> list : field.getValue().entrySet()) {
                for (Object value : list.getValue()) {
                    adopt(field.getKey(), list.getKey(), (Ref<?>) value);
                }
            }
        }
        session.batch(Spelling.INSERT, spellings);
    }

    static String insertSql(String table, List<String> columns) {
        return "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1) + ")";
    }

    /** A row names its one owner, so taking it for a second would silently remove it from the first. */
    private void adopt(Member member, long owner, Ref<?> ref) throws SQLException {
        String column = member.ownerColumn();
        int changed = session.update(
                "UPDATE " + member.holder() + " SET " + column + " = ? WHERE id = ? AND " + column + " IS NULL",
                update -> {
                    update.setLong(1, owner);
                    update.setLong(2, Objects.requireNonNull(ref.getId()));
                });
        if (changed == 0) {
            throw new ConflictException(member.name() + ": " + ref.getIri() + " can be in this field of only one "
                    + member.owner().name() + ", and another has it; remove it there first");
        }
    }
}
