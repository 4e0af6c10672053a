package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Expression;
import java.math.BigDecimal;

/** A field that holds numbers. Arithmetic needs single values, and gives no value if an operand has none. */
public final class NumberField<E extends Entity, V extends Number> extends ValueField<E, V> {
    /** For generated code: the field that has this name in RQL. */
    public NumberField(String name) {
        super(name);
    }

    NumberField(Expression expression) {
        super(expression);
    }

    /** This plus a number. */
    public NumberField<E, V> plus(V number) {
        return combine('+', new Expression.Constant(number));
    }

    /** This plus another value of the same row. */
    public NumberField<E, V> plus(NumberField<E, V> other) {
        return combine('+', other.expression);
    }

    /** This minus a number. */
    public NumberField<E, V> minus(V number) {
        return combine('-', new Expression.Constant(number));
    }

    /** This minus another value of the same row. */
    public NumberField<E, V> minus(NumberField<E, V> other) {
        return combine('-', other.expression);
    }

    /** This times a number. */
    public NumberField<E, V> times(V number) {
        return combine('*', new Expression.Constant(number));
    }

    /** This times another value of the same row. */
    public NumberField<E, V> times(NumberField<E, V> other) {
        return combine('*', other.expression);
    }

    /** The quotient with its fraction. Dividing by zero gives no value. */
    public NumberField<E, Double> dividedBy(Number number) {
        return combine('/', new Expression.Constant(number));
    }

    /** The quotient of this and another value of the same row. Dividing by zero gives no value. */
    public NumberField<E, Double> dividedBy(NumberField<E, ?> other) {
        return combine('/', other.expression);
    }

    /** The same number as a decimal, so that it can be combined with one. */
    public NumberField<E, BigDecimal> asDecimal() {
        return combine('*', new Expression.Constant(BigDecimal.ONE));
    }

    /** The same number as a double, so that it can be combined with one. */
    public NumberField<E, Double> asDouble() {
        return dividedBy(1L);
    }

    /** The total, of a group or of one row as for {@link #count}. */
    public NumberField<E, V> sum() {
        return new NumberField<>(aggregate(Expression.Fold.SUM));
    }

    /** The mean, of a group or of one row as for {@link #count}. */
    public NumberField<E, Double> avg() {
        return new NumberField<>(aggregate(Expression.Fold.AVG));
    }

    private <R extends Number> NumberField<E, R> combine(char operator, Expression right) {
        return new NumberField<>(new Expression.Arithmetic(operator, expression, right));
    }
}
