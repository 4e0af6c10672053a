package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.NotFoundException;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.SelectSql;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares entities with their rows and writes what differs, so that an unchanged value keeps its spelling. */
final class Update<E extends Entity> {
    private final Finder<E> finder;
    private final Store store;
    private final Session session;
    private final Source table;
    private final Targets targets = new Targets();
    private final FieldWriter writer;

    Update(Finder<E> finder, Session session) {
        this.finder = finder;
        this.session = session;
        store = finder.store;
        table = finder.projection.source;
        writer = new FieldWriter(store, session, targets);
    }

    /** Each entity's id, or else that of the row with its IRI, or else null. */
    List<Long> idsOf(List<E> entities) throws SQLException {
        List<String> iris = new ArrayList<>();
        for (E entity : entities) {
            if (entity.getId() == null) {
                if (entity.getIri() == null) {
                    throw new InvalidValueException(Table.ID, "a row that has neither id nor IRI was never inserted");
                }
                iris.add(entity.getIri());
            }
        }
        Map<String, Long> byIri = new HashMap<>();
        store.keysOf(session, table, Table.IRI, iris).forEach((id, iri) -> byIri.put(iri, id));
        List<Long> ids = new ArrayList<>();
        entities.forEach(entity -> ids.add(entity.getId() != null ? entity.getId() : byIri.get(entity.getIri())));
        return ids;
    }

    /** Reads rows and holds them until the transaction ends. Locking in the order of ids avoids deadlocks. */
    Map<Long, E> lock(Projection<E> projection, Collection<Long> ids) throws SQLException {
        String lock = store.syntax().forUpdate(SelectSql.ROW);
        if (!lock.isEmpty()) {
            // A statement that waited for a lock would see other tables as they were before it waited.
            finder.byIds(session, finder.projection.only(Set.of()), ids, " ORDER BY 1" + lock);
        }
        return finder.byIds(session, projection, ids, "");
    }

    /**
     * @param fields the names of the only fields to write, or null for all that each entity knows
     * @param insertion adds the new entities that these refer to
     */
    void update(List<E> entities, @Nullable Set<String> fields, Insertion insertion) throws SQLException {
        for (String name : fields == null ? Set.<String>of() : fields) {
            Member member = table.member(name, 0);
            if (member.isKey() || member.isInverse()) {
                throw new InvalidValueException(name, "only the row's own fields can be updated");
            }
        }
        Projection<E> projection = finder.projection.only(fields);
        List<Long> ids = idsOf(entities);
        Map<Long, E> latest = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            if (ids.get(i) == null) {
                throw new NotFoundException(table.name() + " has no row with the IRI "
                        + entities.get(i).getIri());
            }
            latest.put(ids.get(i), entities.get(i));
        }
        Map<Long, E> stored = lock(projection, latest.keySet());
        List<Entity> relatives = new ArrayList<>();
        latest.forEach((id, entity) -> {
            matchKeys(entity, stored.get(id), id);
            Insertion.addNewRelatives(projection, entity, relatives);
        });
        if (!relatives.isEmpty()) {
            insertion.insert(relatives);
            // A new row may have taken over references that were stored as IRIs.
            stored.putAll(finder.byIds(session, projection, latest.keySet(), ""));
        }
        List<Projection.Slot> slots = projection.slots();
        for (E entity : latest.values()) {
            slots.forEach(slot -> targets.want(slot.member(), slot.property().values(entity)));
        }
        targets.lookUp(store, session);
        for (E entity : latest.values()) {
            write(entity, Objects.requireNonNull(stored.get(entity.getId())), slots, fields != null);
        }
        writer.flush();
    }

    private void matchKeys(E entity, @Nullable E stored, long id) {
        if (stored == null) {
            throw new NotFoundException(table.name() + " has no row with the id " + id);
        }
        if (entity.getIri() != null && !entity.getIri().equals(stored.getIri())) {
            throw new InvalidValueException(
                    Table.IRI, table.name() + " " + id + " is " + stored.getIri() + ", and a row's IRI cannot change");
        }
        entity.setId(id);
        entity.setIri(stored.getIri());
    }

    private void write(E entity, E stored, List<Projection.Slot> slots, boolean named) throws SQLException {
        long id = Objects.requireNonNull(entity.getId());

        Map<Member, @Nullable Object> cells = new LinkedHashMap<>();
        for (Projection.Slot slot : slots) {
            Member member = slot.member();
            List<?> present = slot.property().values(stored);
            List<?> given = slot.property().values(entity);
            if (!(named || EntityState.knows(entity, slot.property())) || present.equals(given)) {
                continue;
            }
            List<Object> wanted = writer.checkAll(member, given, new HashSet<>(present));
            List<Object> before = present.stream().map(FieldWriter::identity).toList();
            List<Object> after = wanted.stream().map(FieldWriter::identity).toList();
            Set<Object> staying = new HashSet<>(before);
            if (member.field().ordered() ? before.equals(after) : staying.equals(new HashSet<>(after))) {
                continue;
            }
            if (!member.isReference() || member.field().ordered()) {
                writer.dropSpellings(
                        member,
                        id,
                        wanted.stream()
                                .filter(value -> staying.contains(FieldWriter.identity(value)))
                                .toList());
            }
            if (!member.isMany()) {
                cells.put(member, wanted.isEmpty() ? null : writer.store(member, id, wanted.get(0)));
                continue;
            }
            writer.clearList(member, List.of(id));
            writer.fillList(member, id, wanted);
            if (wanted.isEmpty() && member.field().ordered()) {
                writer.addSpelling(member, id, Spelling.EMPTY_LIST);
            }
        }
        if (!cells.isEmpty()) {
            writer.updateRow(table, id, cells);
        }
        if (EntityState.of(entity).statementsChanged && !named) {
            StatementTable.write(store, session, Objects.requireNonNull(entity.getIri()), entity.statements(), true);
        }
    }
}
