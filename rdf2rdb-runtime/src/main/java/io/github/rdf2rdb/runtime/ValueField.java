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

    public final Filter<E> lt(V value) {
        return compare(Operator.LESS, value);
    }

    public final Filter<E> le(V value) {
        return compare(Operator.AT_MOST, value);
    }

    public final Filter<E> gt(V value) {
        return compare(Operator.GREATER, value);
    }

    public final Filter<E> ge(V value) {
        return compare(Operator.AT_LEAST, value);
    }

    /** Holds when one and the same value lies within the bounds, which are included. */
    public final Filter<E> between(V low, V high) {
        return compareAll(Operator.BETWEEN, Arrays.asList(low, high));
    }

    /** Compares with another field of the same row. Both must have a single value, here and in the methods below. */
    public final Filter<E> eq(ValueField<E, V> other) {
        return compare(Operator.IN, other.expression);
    }

    public final Filter<E> ne(ValueField<E, V> other) {
        return eq(other).not();
    }

    public final Filter<E> lt(ValueField<E, V> other) {
        return compare(Operator.LESS, other.expression);
    }

    public final Filter<E> le(ValueField<E, V> other) {
        return compare(Operator.AT_MOST, other.expression);
    }

    public final Filter<E> gt(ValueField<E, V> other) {
        return compare(Operator.GREATER, other.expression);
    }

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
