package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Condition;
import io.github.rdf2rdb.runtime.internal.query.Rql;

/**
 * A condition on the rows of one table. Filters are immutable, and are made by the generated field constants.
 *
 * @param <E> the class of the rows
 */
public final class Filter<E extends Entity> {
    final Condition condition;

    Filter(Condition condition) {
        this.condition = condition;
    }

    /**
     * The filter that an RQL text stands for. A blank text lets every row pass.
     *
     * @throws QueryException if the text is not well-formed
     */
    public static <E extends Entity> Filter<E> rql(String rql) {
        return new Filter<>(Rql.parse(rql));
    }

    /** Holds when both filters do. */
    public Filter<E> and(Filter<E> other) {
        return new Filter<>(Condition.join(true, condition, other.condition));
    }

    /** Holds when either filter does. */
    public Filter<E> or(Filter<E> other) {
        return new Filter<>(Condition.join(false, condition, other.condition));
    }

    /** The exact complement: rows without a value pass if they failed this filter. */
    public Filter<E> not() {
        return new Filter<>(new Condition.Not(condition));
    }
}
