package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Condition;
import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.Operator;
import io.github.rdf2rdb.runtime.internal.query.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * A field, a path to one, or a value worked out from them. Where it has several values, a comparison holds when any of
 * them matches.
 *
 * @param <E> the class of the rows that it starts from
 * @param <V> the class of its values
 */
public abstract sealed class Selector<E extends Entity, V> permits ValueField, Relation {
    final Expression expression;

    Selector(Expression expression) {
        this.expression = expression;
    }

    /** Holds when a value is equal to this one, which must not be null. No character is a wildcard. */
    public final Filter<E> eq(V value) {
        return compare(Operator.IN, value);
    }

    /** The complement of {@link #eq}, so it also holds for rows without a value. */
    public final Filter<E> ne(V value) {
        return eq(value).not();
    }

    /** Holds when a value is one of these. */
    public final Filter<E> in(Collection<? extends V> values) {
        return compareAll(Operator.IN, values);
    }

    /** The complement of {@link #in}, so it also holds for rows without a value. */
    public final Filter<E> notIn(Collection<? extends V> values) {
        return in(values).not();
    }

    /** Holds when every one of these is among the row's values. */
    public final Filter<E> hasAll(Collection<? extends V> values) {
        return new Filter<>(new Condition.Junction(
                true, values.stream().map(value -> eq(value).condition).toList()));
    }

    /** Holds when the row has no value. */
    public final Filter<E> isNull() {
        return isNotNull().not();
    }

    /** Holds when the row has a value. */
    public final Filter<E> isNotNull() {
        return compareAll(Operator.PRESENT, List.of());
    }

    /** Sorts by the least value. */
    public final Order<E> asc() {
        return new Order<>(new Sort(expression, false));
    }

    /** Sorts by the greatest value. */
    public final Order<E> desc() {
        return new Order<>(new Sort(expression, true));
    }

    /** The number of values: in {@link Query#aggregate} those of a group, and elsewhere those of one row. */
    public final NumberField<E, Long> count() {
        return new NumberField<>(aggregate(Expression.Fold.COUNT));
    }

    final Expression aggregate(Expression.Fold fold) {
        return new Expression.Aggregate(fold, expression);
    }

    final Filter<E> compare(Operator operator, Object value) {
        return compareAll(operator, Collections.singletonList(value));
    }

    final Filter<E> compareAll(Operator operator, Collection<?> values) {
        List<Object> arguments = new ArrayList<>(values.size());
        for (Object value : values) {
            if (value == null) {
                throw new QueryException(this + " cannot be compared with null; use isNull()", 0);
            }
            arguments.add(value);
        }
        return new Filter<>(new Condition.Comparison(expression, operator, arguments));
    }

    /** The name in RQL, such as {@code publisher.name}. */
    @Override
    public final String toString() {
        return expression.toString();
    }
}
