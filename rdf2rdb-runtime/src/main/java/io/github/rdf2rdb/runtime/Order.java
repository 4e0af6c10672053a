package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.query.Sort;

/** One key of a sort order. Rows without a value come last in both directions. */
@SuppressWarnings("UnusedTypeParameter") // It lets the compiler refuse a key of another table.
public final class Order<E extends Entity> {
    final Sort sort;

    Order(Sort sort) {
        this.sort = sort;
    }
}
