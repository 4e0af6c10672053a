package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns the rows of one query into entities, and then adds what lies in other tables: one statement for each list, and
 * one each for exact values and for statements if any row needs them.
 */
final class Assembly<E extends Entity> {

    final List<E> entities = new ArrayList<>();
    private final Store store;
    private final Session session;
    private final Projection<E> projection;

    /** The fields of entities that hold a value which its column may have narrowed. */
    private final List<Map.Entry<Entity, Projection.Slot>> doubts = new ArrayList<>(0);

    private final List<E> described = new ArrayList<>(0);

    Assembly(Store store, Session session, Projection<E> projection) {
        this.store = store;
        this.session = session;
        this.projection = projection;
    }

    /** Reads all rows of a query that selects the projection's columns, and completes them. */
    List<E> readAll(String sql, Session.Binder binder) throws SQLException {
        session.forEach(sql, binder, this::read);
        return complete();
    }

    E read(ResultSet row) throws SQLException {
        E entity = projection.type.create();
        entity.setId(row.getLong(1));
        entity.setIri(row.getString(2));
        int index = 3;
        for (Projection.Slot slot : projection.inRow) {
            Member member = slot.member();
            Object value = member.read(row, index);
            index += member.width();
            if (value != null) {
                slot.property().set(entity, value);
                if (mayBeNarrowed(member, value)) {
                    doubts.add(Map.entry(entity, slot));
                }
            }
        }
        if (projection.withStatements && row.getInt(index) != 0) {
            described.add(entity);
        }
        EntityState.of(entity).selected = projection.selected;
        entities.add(entity);
        return entity;
    }

    private static boolean mayBeNarrowed(Member member, Object value) {
        return !member.isReference() && member.values().mayBeNarrowed(value);
    }

    List<E> complete() throws SQLException {
        if (!entities.isEmpty()) {
            for (Projection.Slot list : projection.lists) {
                readList(list);
            }
        }
        if (!doubts.isEmpty()) {
            readExactValues();
        }
        if (!described.isEmpty()) {
            readStatements();
        }
        return entities;
    }

    private void readList(Projection.Slot slot) throws SQLException {
        Member member = slot.member();
        Map<Long, List<Object>> lists = new HashMap<>();
        entities.forEach(entity -> lists.put(entity.getId(), new ArrayList<>()));
        boolean ordered = member.field().ordered();
        SqlDraft draft = store.draft();
        String owner = "h." + member.ownerColumn();
        draft.forEach(
                session,
                "SELECT " + owner + ", " + member.selectSql("h") + " FROM " + member.holder() + " h WHERE "
                        + draft.among(owner, lists.keySet())
                        + (ordered ? " ORDER BY 1, h." + Storage.LinkTable.POSITION : ""),
                row -> Objects.requireNonNull(lists.get(row.getLong(1))).add(member.read(row, 2)));
        for (E entity : entities) {
            List<Object> values = Objects.requireNonNull(lists.get(entity.getId()));
            if (!ordered) {
                values.sort(Assembly::compare);
            }
            slot.property().set(entity, values);
            for (Object value : values) {
                if (mayBeNarrowed(member, value)) {
                    doubts.add(Map.entry(entity, slot));
                    break;
                }
            }
        }
    }

    /** Gives the values of a set the same order on every database. */
    @SuppressWarnings("unchecked") // Both are of one field's type, and the types not named here are comparable.
    private static int compare(Object one, Object other) {
        if (one instanceof Ref<?> a && other instanceof Ref<?> b) {
            int byId = Long.compare(
                    Objects.requireNonNullElse(a.getId(), Long.MAX_VALUE),
                    Objects.requireNonNullElse(b.getId(), Long.MAX_VALUE));
            return byId != 0 ? byId : String.valueOf(a.getIri()).compareTo(String.valueOf(b.getIri()));
        }
        if (one instanceof byte[] bytes) {
            return Arrays.compareUnsigned(bytes, (byte[]) other);
        }
        return one instanceof LangString
                ? one.toString().compareTo(other.toString())
                : ((Comparable<Object>) one).compareTo(other);
    }

    private void readExactValues() throws SQLException {
        Set<String> tables = new HashSet<>();
        Set<Long> ids = new HashSet<>();
        for (Map.Entry<Entity, Projection.Slot> doubt : doubts) {
            tables.add(sqlName(doubt.getKey()));
            ids.add(doubt.getKey().getId());
        }
        Map<List<Object>, Spelling> spellings = new HashMap<>();
        SqlDraft draft = store.draft();
        draft.forEach(
                session,
                "SELECT table_name, row_id, field, value, lexical, datatype FROM _lexical WHERE "
                        + draft.among("table_name", tables) + " AND " + draft.among("row_id", ids),
                row -> spellings.put(
                        List.of(row.getString(1), row.getLong(2), row.getString(3), row.getString(4)),
                        new Spelling(row.getString(4), row.getString(5), row.getString(6))));
        if (spellings.isEmpty()) {
            return;
        }
        for (Map.Entry<Entity, Projection.Slot> doubt : doubts) {
            Entity entity = doubt.getKey();
            Projection.Slot slot = doubt.getValue();
            Member member = slot.member();
            List<Object> exact = new ArrayList<>();
            for (Object stored : slot.property().values(entity)) {
                List<Object> key = Arrays.asList(
                        sqlName(entity),
                        entity.getId(),
                        member.name(),
                        member.values().key(stored));
                exact.add(member.values().value(stored, spellings.get(key)));
            }
            slot.property().setValues(entity, exact);
        }
    }

    private String sqlName(Entity entity) {
        Source source =
                projection.source.spansTables() ? store.catalog().source(((Row) entity).table()) : projection.source;
        return source.table().sqlName();
    }

    private void readStatements() throws SQLException {
        Map<String, List<Statement>> statements = StatementTable.read(
                store, session, described.stream().map(Entity::getIri).toList());
        for (E entity : described) {
            EntityState.of(entity).statements = List.copyOf(statements.getOrDefault(entity.getIri(), List.of()));
        }
    }
}
