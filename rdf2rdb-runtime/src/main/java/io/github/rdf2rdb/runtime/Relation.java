package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Condition;
import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.Operator;

/**
 * A field that holds references, or the inverse of one.
 *
 * @param <E> the class of the rows that it starts from
 * @param <T> the class of the rows that it leads to
 */
public final class Relation<E extends Entity, T extends Entity> extends Selector<E, Ref<T>> {
    /** For generated code: the relation that has this name in RQL. */
    public Relation(String name) {
        super(new Expression.FieldPath(name, 0));
    }

    private Relation(Expression expression) {
        super(expression);
    }

    /** Holds when it leads to the row that has this id. */
    public Filter<E> eq(long id) {
        return eq(Ref.<T>of(id));
    }

    /** Holds when it leads to the resource that has this IRI, whether or not that has a row. */
    public Filter<E> eq(String iri) {
        return eq(Ref.<T>of(iri));
    }

    /** Holds when it leads to this object, which must have an id or an IRI. */
    public Filter<E> eq(T entity) {
        return eq(Ref.to(entity));
    }

    /** Holds when two single-valued relations of a row lead to the same resource. */
    public Filter<E> eq(Relation<E, ?> other) {
        return compare(Operator.IN, other.expression);
    }

    /** The complement of {@link #eq(long)}. */
    public Filter<E> ne(long id) {
        return eq(id).not();
    }

    /** The complement of {@link #eq(String)}. */
    public Filter<E> ne(String iri) {
        return eq(iri).not();
    }

    /** The complement of {@link #eq(Entity)}. */
    public Filter<E> ne(T entity) {
        return eq(entity).not();
    }

    /** Holds when one and the same related row passes the whole filter. */
    public Filter<E> any(Filter<T> filter) {
        return new Filter<>(new Condition.Any(path(), filter.condition));
    }

    /** The path through this relation to a field of the related rows. */
    public <V> ValueField<E, V> to(ValueField<T, V> field) {
        return new ValueField<>(field.expression.behind(path()));
    }

    /** The path through this relation to a number of the related rows. */
    public <V extends Number> NumberField<E, V> to(NumberField<T, V> field) {
        return new NumberField<>(field.expression.behind(path()));
    }

    /** The path through this relation to a text of the related rows. */
    public TextField<E> to(TextField<T> field) {
        return new TextField<>(field.expression.behind(path()));
    }

    /** The path through this relation and then through one of the related rows. */
    public <U extends Entity> Relation<E, U> to(Relation<T, U> relation) {
        return new Relation<>(relation.expression.behind(path()));
    }

    Expression.FieldPath path() {
        return (Expression.FieldPath) expression;
    }
}
