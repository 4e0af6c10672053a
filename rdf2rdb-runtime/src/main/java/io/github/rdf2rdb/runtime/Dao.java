package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.Changes;
import io.github.rdf2rdb.runtime.internal.entity.Finder;
import io.github.rdf2rdb.runtime.internal.entity.Store;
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
 * one. A method that takes a filter throws a {@link QueryException} if that is faulty.
 *
 * @param <E> the class of the table's rows
 */
public abstract class Dao<E extends Entity> {
    private final Finder<E> finder;
    private final Changes<E> changes;

    /** For generated code: the DAO of the binding's table. */
    protected Dao(Database<?> database, Binding<E> binding) {
        this(database.store, binding);
    }

    Dao(Store store, Binding<E> binding) {
        finder = store.finder(binding);
        changes = new Changes<>(finder);
    }

    /** The row that has this id, if any. */
    public final Optional<E> findById(long id) {
        return finder.byId(id);
    }

    /** Reads a row and keeps other transactions from changing it until this one ends. Call it inside a transaction. */
    public final Optional<E> findByIdForUpdate(long id) {
        return changes.lock(id);
    }

    /** The row of this table that has this IRI or blank node label, if any. */
    public final Optional<E> findByIri(String iri) {
        return finder.byIri(iri);
    }

    /** Every row, in the order of their ids. */
    public final List<E> findAll() {
        return query().list();
    }

    /** The rows that pass an RQL filter such as {@code pages>300;publisher.name==Hill*}, in the order of their ids. */
    public final List<E> find(String rql) {
        return where(rql).list();
    }

    /** The rows that pass a filter, in the order of their ids. */
    public final List<E> find(Filter<E> filter) {
        return where(filter).list();
    }

    /**
     * The rows whose ids are in the column {@code id} of a query's result, in its order.
     *
     * @param parameters one for each {@code ?}; an entity or a reference stands for its id
     * @throws DatabaseException if the query does not run or has no such column
     */
    public final List<E> findBySql(String sql, @Nullable Object... parameters) {
        return finder.bySql(sql, Arrays.asList(parameters));
    }

    /** The number of rows. */
    public final long count() {
        return query().count();
    }

    /** The number of rows that pass an RQL filter. */
    public final long count(String rql) {
        return where(rql).count();
    }

    /** The number of rows that pass a filter. */
    public final long count(Filter<E> filter) {
        return where(filter).count();
    }

    /** Whether any row passes an RQL filter. */
    public final boolean exists(String rql) {
        return where(rql).exists();
    }

    /** Whether any row passes a filter. */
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

    /** A query for the rows that pass an RQL filter. A blank one lets every row pass. */
    public final Query<E> where(String rql) {
        return query().where(rql);
    }

    /** A query for the rows that pass a filter. */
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
     * @throws InvalidValueException if a field cannot hold its value, or the row has another IRI
     */
    public final void update(E entity) {
        changes.update(List.of(entity), null);
    }

    /** Stores only these fields, and leaves the others as they are in the database. */
    @SafeVarargs
    public final void update(E entity, Selector<E, ?>... fields) {
        updateAll(List.of(entity), fields);
    }

    /** Updates all of the rows or none. */
    public final void updateAll(Collection<E> entities) {
        changes.update(List.copyOf(entities), null);
    }

    /** Stores only these fields, in all of the rows or in none. */
    @SafeVarargs
    public final void updateAll(Collection<E> entities, Selector<E, ?>... fields) {
        Set<String> names = new LinkedHashSet<>();
        for (Selector<E, ?> field : fields) {
            names.add(field.toString());
        }
        changes.update(List.copyOf(entities), names);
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

    /** Deletes a row, deals with the references to it as asked, and says whether it existed. */
    public final boolean delete(long id, OnDelete onDelete) {
        return changes.deleteIds(List.of(id), onDelete) > 0;
    }

    /**
     * Deletes the row that has the entity's id, or else its IRI, and says whether it existed.
     *
     * @throws StillReferencedException if other resources refer to it
     * @throws InvalidValueException if the row with that id has another IRI
     */
    public final boolean delete(E entity) {
        return delete(entity, OnDelete.REFUSE);
    }

    /** Deletes the entity's row, deals with the references to it as asked, and says whether it existed. */
    public final boolean delete(E entity, OnDelete onDelete) {
        return deleteAll(List.of(entity), onDelete) > 0;
    }

    /** Deletes all of the rows or none, and says how many existed. References among them are no obstacle. */
    public final int deleteAll(Collection<E> entities) {
        return deleteAll(entities, OnDelete.REFUSE);
    }

    /** Deletes all of the rows or none, deals with other references as asked, and says how many of the rows existed. */
    public final int deleteAll(Collection<E> entities, OnDelete onDelete) {
        return changes.delete(List.copyOf(entities), onDelete);
    }

    /** Everything that refers to this row, from any table. */
    public final List<Referrer> referrers(E entity) {
        return changes.referrers(entity);
    }
}
