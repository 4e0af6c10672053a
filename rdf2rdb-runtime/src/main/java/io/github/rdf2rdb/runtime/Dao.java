package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.Changes;
import io.github.rdf2rdb.runtime.internal.entity.Finder;
import io.github.rdf2rdb.runtime.internal.query.Condition;
import io.github.rdf2rdb.runtime.internal.query.Request;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one table. It is thread-safe. Each write is atomic, and part of the thread's transaction if there is
 * one.
 */
public abstract class Dao<E extends Entity> {
    private final Finder<E> finder;
    private final Changes<E> changes;

    protected Dao(Database<?> database, Mapping<E> mapping) {
        finder = database.store.finder(mapping);
        changes = new Changes<>(finder);
    }

    public final Optional<E> findById(long id) {
        return finder.byId(id);
    }

    /** Reads a row and keeps other transactions from changing it until this one ends. Call it inside a transaction. */
    public final Optional<E> findByIdForUpdate(long id) {
        return changes.lock(id);
    }

    public final Optional<E> findByIri(String iri) {
        return finder.byIri(iri);
    }

    /** Every row, in the order of their ids. */
    public final List<E> findAll() {
        return query().list();
    }

    /** The rows that pass an RQL filter, such as {@code pages>300;publisher.name==Hill*}. */
    public final List<E> find(String rql) {
        return where(rql).list();
    }

    public final List<E> find(Filter<E> filter) {
        return where(filter).list();
    }

    /** The rows whose ids are in the column {@code id} of a query's result, in its order. */
    public final List<E> findBySql(String sql, @Nullable Object... parameters) {
        return finder.bySql(sql, Arrays.asList(parameters));
    }

    public final long count() {
        return query().count();
    }

    public final long count(String rql) {
        return where(rql).count();
    }

    public final long count(Filter<E> filter) {
        return where(filter).count();
    }

    public final boolean exists(String rql) {
        return where(rql).exists();
    }

    public final boolean exists(Filter<E> filter) {
        return where(filter).exists();
    }

    /** Every row, in constant memory. Close the stream unless it is read to its end. */
    public final Stream<E> stream() {
        return query().stream();
    }

    /** A query for all rows, to be narrowed, sorted, paged or grouped. */
    public final Query<E> query() {
        return new Query<>(finder, Request.ALL);
    }

    public final Query<E> where(String rql) {
        return query().where(rql);
    }

    public final Query<E> where(Filter<E> filter) {
        return query().where(filter);
    }

    /** Loads a relation of rows that have been read already, as {@link Query#with} does. */
    public final void load(Collection<E> entities, Relation<E, ?> relation) {
        finder.load(List.copyOf(entities), Request.ALL.with(List.of(relation.expression), Condition.TRUE));
    }

    /**
     * Adds a row, and any new objects that it refers to. The database chooses the id, whatever the entity has.
     *
     * @return the same object, now with its id and IRI
     * @throws ConflictException if a row of any table has its IRI
     * @throws InvalidValueException if a field cannot hold its value
     */
    public final E insert(E entity) {
        changes.insert(List.of(entity));
        return entity;
    }

    /** Adds all of the rows or none. This is far quicker than adding them one by one. */
    public final void insertAll(Collection<E> entities) {
        changes.insert(List.copyOf(entities));
    }

    /**
     * Stores the entity's fields in the row that has its id, or else its IRI. Only values that differ are written.
     *
     * @throws NotFoundException if there is no such row
     */
    public final void update(E entity) {
        changes.update(List.of(entity), null);
    }

    /** Stores only these fields, and leaves the others as they are in the database. */
    @SafeVarargs
    public final void update(E entity, Selector<E, ?>... fields) {
        Set<String> names = new LinkedHashSet<>();
        for (Selector<E, ?> field : fields) {
            names.add(field.toString());
        }
        changes.update(List.of(entity), names);
    }

    /** Updates all of the rows or none. */
    @SafeVarargs
    public final void updateAll(Collection<E> entities, Selector<E, ?>... onlyFields) {
        Set<String> names = new LinkedHashSet<>();
        for (Selector<E, ?> field : onlyFields) {
            names.add(field.toString());
        }
        changes.update(List.copyOf(entities), names.isEmpty() ? null : names);
    }

    /**
     * Deletes a row with all of its values.
     *
     * @return whether the row existed
     * @throws StillReferencedException if other resources refer to it
     */
    public final boolean delete(long id) {
        return delete(id, OnDelete.REFUSE);
    }

    public final boolean delete(long id, OnDelete onDelete) {
        return changes.deleteIds(List.of(id), onDelete) > 0;
    }

    public final boolean delete(E entity) {
        return delete(entity, OnDelete.REFUSE);
    }

    public final boolean delete(E entity, OnDelete onDelete) {
        return deleteAll(List.of(entity), onDelete) > 0;
    }

    /** Deletes all of the rows or none, and says how many existed. References among them are no obstacle. */
    public final int deleteAll(Collection<E> entities) {
        return deleteAll(entities, OnDelete.REFUSE);
    }

    public final int deleteAll(Collection<E> entities, OnDelete onDelete) {
        return changes.delete(List.copyOf(entities), onDelete);
    }

    /** Everything that refers to this row, from any table. */
    public final List<Referrer> referrers(E entity) {
        return changes.referrers(entity);
    }
}
