package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.Operator;
import java.util.Arrays;

/** A field that holds literals. */
public sealed class ValueField<E extends Entity, V> extends Selector<E, V> permits NumberField, TextField {
    /** For generated code: the field that has this name in RQL. */
    public ValueField(String name) {
        this(new Expression.FieldPath(name, 0));
    }

    ValueField(Expression expression) {
        super(expression);
    }

    /** Holds when a value is less than this one. */
    public final Filter<E> lt(V value) {
        return compare(Operator.LESS, value);
    }

    /** Holds when a value is at most this one. */
    public final Filter<E> le(V value) {
        return compare(Operator.AT_MOST, value);
    }

    /** Holds when a value is greater than this one. */
    public final Filter<E> gt(V value) {
        return compare(Operator.GREATER, value);
    }

    /** Holds when a value is at least this one. */
    public final Filter<E> ge(V value) {
        return compare(Operator.AT_LEAST, value);
    }

    /** Holds when one and the same value lies within the bounds, which are included. */
    public final Filter<E> between(V low, V high) {
        return compareAll(Operator.BETWEEN, Arrays.asList(low, high));
    }

    /** Holds when this equals another value of the same row. Neither may be a field with several values. */
    public final Filter<E> eq(ValueField<E, V> other) {
        return compare(Operator.IN, other.expression);
    }

    /** The complement of {@link #eq(ValueField)}. */
    public final Filter<E> ne(ValueField<E, V> other) {
        return eq(other).not();
    }

    /** Holds when this is less than another single value of the same row. */
    public final Filter<E> lt(ValueField<E, V> other) {
        return compare(Operator.LESS, other.expression);
    }

    /** Holds when this is at most another single value of the same row. */
    public final Filter<E> le(ValueField<E, V> other) {
        return compare(Operator.AT_MOST, other.expression);
    }

    /** Holds when this is greater than another single value of the same row. */
    public final Filter<E> gt(ValueField<E, V> other) {
        return compare(Operator.GREATER, other.expression);
    }

    /** Holds when this is at least another single value of the same row. */
    public final Filter<E> ge(ValueField<E, V> other) {
        return compare(Operator.AT_LEAST, other.expression);
    }

    /** The least value, of a group or of one row as for {@link #count}. */
    public final ValueField<E, V> min() {
        return new ValueField<>(aggregate(Expression.Fold.MIN));
    }

    /** The greatest value, of a group or of one row as for {@link #count}. */
    public final ValueField<E, V> max() {
        return new ValueField<>(aggregate(Expression.Fold.MAX));
    }
}
