package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inserts entities and the new ones that they lead to, with one batch of statements for each table. */
final class Insertion {
    private final Store store;
    private final Session session;
    private final List<Runnable> undo;
    private final Targets targets = new Targets();
    private final FieldWriter fields;
    private final Map<Projection<?>, List<Entity>> byTable = new LinkedHashMap<>();

    /** The IRIs that the caller chose, and the table of each. */
    private final Map<String, Source> givenIris = new HashMap<>();

    /** @param undo collects what takes the new keys away again */
    Insertion(Store store, Session session, List<Runnable> undo) {
        this.store = store;
        this.session = session;
        this.undo = undo;
        fields = new FieldWriter(store, session, targets);
    }

    void insert(List<? extends Entity> entities) throws SQLException {
        collect(entities);
        for (Map.Entry<Projection<?>, List<Entity>> table : byTable.entrySet()) {
            assignKeys(table.getKey().source, table.getValue());
        }
        checkGivenIris();
        byTable.forEach((projection, rows) -> {
            for (Projection.Slot slot : projection.slots()) {
                if (slot.member().target() != null) {
                    rows.forEach(
                            row -> targets.want(slot.member(), slot.property().values(row)));
                }
            }
        });
        byTable.forEach((projection, rows) -> rows.forEach(row -> targets.add(projection.source, row)));
        targets.lookUp(store, session);
        writeRows();
        fields.flush();
        for (Source table : new HashSet<>(givenIris.values())) {
            redirectReferences(table);
        }
    }

    private void collect(List<? extends Entity> entities) {
        Set<Entity> seen = Collections.newSetFromMap(new IdentityHashMap<>(entities.size()));
        Deque<Entity> queue = new ArrayDeque<>(entities);
        for (Entity entity = queue.poll(); entity != null; entity = queue.poll()) {
            if (seen.add(entity)) {
                Projection<?> projection = store.projection(EntityType.of(entity));
                byTable.computeIfAbsent(projection, unused -> new ArrayList<>()).add(entity);
                addNewRelatives(projection, entity, queue);
            }
        }
    }

    /** Finds the related entities that have no id. One that came as an inverse is made to refer to the entity. */
    static void addNewRelatives(Projection<?> projection, Entity entity, Collection<Entity> found) {
        for (Property field : projection.type.fields()) {
            if (field.type() == Ref.class) {
                for (Object value : field.values(entity)) {
                    if (value instanceof Ref<?> ref && ref.isLoaded() && ref.getId() == null) {
                        found.add(ref.get());
                    }
                }
            }
        }
        Map<String, List<Entity>> inverses = EntityState.of(entity).inverses;
        if (inverses == null) {
            return;
        }
        inverses.forEach((name, referrers) -> {
            for (Entity referrer : referrers) {
                if (referrer.getId() == null) {
                    Property field = EntityType.of(referrer)
                            .property(projection.source.member(name, 0).field().name(), "");
                    List<Object> values = new ArrayList<>(field.many() ? field.values(referrer) : List.of());
                    values.add(Ref.to(entity));
                    field.setValues(referrer, values);
                    found.add(referrer);
                }
            }
        });
    }

    private void assignKeys(Source table, List<Entity> rows) throws SQLException {
        long[] ids = store.syntax().newIds(session, table.table().sqlName(), rows.size());
        String prefix = Ddl.newIriPrefix(store.catalog().schema(), table.table());
        for (int i = 0; i < ids.length; i++) {
            Entity row = rows.get(i);
            Long id = row.getId();
            String iri = row.getIri();
            if (iri != null && givenIris.put(Iris.check(Table.IRI, iri), table) != null) {
                throw new ConflictException("Two of the new rows have the IRI " + iri);
            }
            undo.add(() -> {
                row.setId(id);
                row.setIri(iri);
            });
            row.setId(ids[i]);
            row.setIri(iri == null ? Iris.create(prefix) : iri);
        }
    }

    private void checkGivenIris() throws SQLException {
        if (!givenIris.isEmpty()) {
            store.syntax().lockIris(session);
            store.tablesOf(session, givenIris.keySet()).forEach((iri, table) -> {
                throw new ConflictException(table + " already has a row with the IRI " + iri
                        + "; update that row, or give this one another IRI or none");
            });
        }
    }

    /** Tables that were reached last go first, as others refer to them. A reference to a later row is set afterwards. */
    private void writeRows() throws SQLException {
        Set<String> unwritten = new HashSet<>();
        Set<Source> sources = new HashSet<>();
        byTable.keySet().forEach(projection -> sources.add(projection.source));
        boolean interlinked = byTable.keySet().stream()
                .flatMap(projection -> projection.inRow.stream())
                .anyMatch(slot -> sources.contains(slot.member().target()));
        if (interlinked) {
            byTable.values().forEach(rows -> rows.forEach(row -> unwritten.add(row.getIri())));
        }
        List<Connections.Work<?>> afterwards = new ArrayList<>();
        List<Projection<?>> order = new ArrayList<>(byTable.keySet());
        Collections.reverse(order);
        for (Projection<?> projection : order) {
            List<String> columns = new ArrayList<>(List.of(Table.ID, Table.IRI));
            projection.inRow.forEach(slot -> columns.addAll(slot.member().columns()));
            List<Session.Binder> rows = new ArrayList<>();
            for (Entity entity : Objects.requireNonNull(byTable.get(projection))) {
                unwritten.remove(entity.getIri());
                rows.add(prepareRow(projection, entity, unwritten, afterwards));
            }
            session.batch(FieldWriter.insertSql(projection.source.from(), columns), rows);
        }
        for (Connections.Work<?> work : afterwards) {
            work.run(session);
        }
    }

    private Session.Binder prepareRow(
            Projection<?> projection, Entity entity, Set<String> unwritten, List<Connections.Work<?>> afterwards)
            throws SQLException {
        long id = Objects.requireNonNull(entity.getId());
        String iri = Objects.requireNonNull(entity.getIri());
        @Nullable Object[] cells = new Object[projection.inRow.size()];
        for (int i = 0; i < cells.length; i++) {
            Member member = projection.inRow.get(i).member();
            Object given = projection.inRow.get(i).property().get(entity);
            Object value = given == null ? null : fields.store(member, id, fields.check(member, given, List.of()));
            if (value instanceof Ref<?> ref && unwritten.contains(ref.getIri())) {
                afterwards.add(same -> {
                    fields.updateRow(projection.source, id, Collections.singletonMap(member, value));
                    return same;
                });
            } else {
                cells[i] = value;
            }
        }
        for (Projection.Slot list : projection.lists) {
            List<?> values = list.property().values(entity);
            if (!values.isEmpty()) {
                fields.fillList(list.member(), id, fields.checkAll(list.member(), values, List.of()));
            }
        }
        if (!entity.statements().isEmpty()) {
            StatementTable.write(store, session, iri, entity.statements(), false);
        }
        return insert -> {
            insert.setLong(1, id);
            insert.setString(2, iri);
            int index = 3;
            for (int i = 0; i < cells.length; i++) {
                index = fields.bind(insert, index, projection.inRow.get(i).member(), cells[i]);
            }
        };
    }

    /** References that knew the new rows only by IRI now use the foreign key. */
    private void redirectReferences(Source table) throws SQLException {
        for (Member inverse : table.members()) {
            Source referrer = inverse.isInverse() ? inverse.target() : null;
            Member member =
                    referrer == null ? null : referrer.member(inverse.field().name(), 0);
            if (member != null && member.iriColumn() != null) {
                SqlDraft draft = store.draft();
                List<String> iris = givenIris.keySet().stream()
                        .filter(iri -> table.equals(givenIris.get(iri)))
                        .toList();
                draft.update(
                        session,
                        "UPDATE " + member.holder() + " AS h SET " + member.idColumn() + " = (SELECT r.id FROM "
                                + table.from()
                                + " r WHERE r.iri = h." + member.iriColumn() + "), " + member.iriColumn()
                                + " = NULL WHERE "
                                + draft.among("h." + member.iriColumn(), iris));
            }
        }
    }
}
