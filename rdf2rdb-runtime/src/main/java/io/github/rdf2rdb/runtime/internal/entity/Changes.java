package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.OnDelete;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The writes to one table. Each is one transaction, or one savepoint of the thread's. */
public final class Changes<E extends Entity> {
    private final Finder<E> finder;
    private final Store store;
    private final Source source;

    public Changes(Finder<E> finder) {
        this.finder = finder;
        store = finder.store;
        source = finder.projection.source;
    }

    public void insert(List<E> entities) {
        write(entities, true, null);
    }

    /** Writes only the named fields, or with null all that each entity knows. */
    public void update(List<E> entities, @Nullable Set<String> fields) {
        write(entities, false, fields);
    }

    /** New entities get their keys early, as others may refer to them, and lose them again if the write fails. */
    private void write(List<E> entities, boolean areNew, @Nullable Set<String> fields) {
        requireTable();
        for (E entity : entities) {
            if (!EntityType.of(entity).table().equals(source.table().name())) {
                throw new InvalidValueException(
                        "", "A row of " + EntityType.of(entity).table() + " does not belong in " + source.name());
            }
        }
        List<Runnable> undo = new ArrayList<>();
        try {
            store.write(session -> {
                Insertion insertion = new Insertion(store, session, undo);
                if (areNew) {
                    insertion.insert(entities);
                } else {
                    new Update<>(finder, session).update(entities, fields, insertion);
                }
                return session;
            });
        } catch (RuntimeException e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    public Optional<E> lock(long id) {
        requireTable();
        return store.write(session -> Optional.ofNullable(new Update<>(finder, session)
                .lock(finder.projection, List.of(id))
                .get(id)));
    }

    public int deleteIds(List<Long> ids, OnDelete onDelete) {
        requireTable();
        return store.write(session -> new Deletion(store, session).delete(source, ids, onDelete));
    }

    public int delete(List<E> entities, OnDelete onDelete) {
        requireTable();
        return store.write(session -> {
            List<Long> ids = new Update<>(finder, session).idsOf(entities);
            ids.removeIf(Objects::isNull);
            // After a rollback, SQLite gives the id of an object that was inserted to another row.
            Map<Long, String> stored = store.keysOf(session, source, Table.ID, ids);
            for (E entity : entities) {
                String iri = stored.get(entity.getId());
                if (iri != null && entity.getIri() != null && !iri.equals(entity.getIri())) {
                    throw new InvalidValueException(
                            Table.IRI,
                            source.name() + " " + entity.getId() + " is " + iri + ", not " + entity.getIri()
                                    + "; read the row again");
                }
            }
            return new Deletion(store, session).delete(source, ids, onDelete);
        });
    }

    public List<Referrer> referrers(E entity) {
        Long id = entity.getId();
        String iri = entity.getIri();
        if (id == null || iri == null || source.isView()) {
            String known = iri != null || id == null
                    ? iri
                    : finder.byId(id).map(Entity::getIri).orElse(null);
            return known == null ? List.of() : store.referrers(known, Integer.MAX_VALUE);
        }
        return store.connections().snapshot(session -> new Referrers(store, session)
                .to(source, List.of(id), List.of(iri), Integer.MAX_VALUE, any -> true));
    }

    private void requireTable() {
        if (source.isView()) {
            throw new Rdf2RdbException(source.name() + " is a view; write to the table that holds the row");
        }
    }
}
