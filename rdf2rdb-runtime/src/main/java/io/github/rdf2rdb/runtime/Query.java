package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.Finder;
import io.github.rdf2rdb.runtime.internal.query.Condition;
import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.NameLists;
import io.github.rdf2rdb.runtime.internal.query.Request;
import io.github.rdf2rdb.runtime.internal.query.Rql;
import io.github.rdf2rdb.runtime.internal.query.Sort;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question about the rows of one table. It is immutable: each step returns a new query, and nothing runs until a
 * result is asked for. A fault in it is a {@link QueryException}.
 */
public final class Query<E extends Entity> {
    private final Finder<E> finder;
    private final Request request;

    Query(Finder<E> finder, Request request) {
        this.finder = finder;
        this.request = request;
    }

    private Query<E> next(Request changed) {
        return new Query<>(finder, changed);
    }

    /** Keeps the rows that pass this filter as well as any earlier one. */
    public Query<E> where(Filter<E> filter) {
        return next(request.where(filter.condition));
    }

    /** Keeps the rows that pass this RQL filter as well as any earlier one. */
    public Query<E> where(String rql) {
        return next(request.where(Rql.parse(rql)));
    }

    /** Sorts by these keys after any earlier ones. The id settles ties, so the order is always the same. */
    @SafeVarargs
    public final Query<E> orderBy(Order<E>... keys) {
        List<Sort> sorts = new ArrayList<>();
        for (Order<E> key : keys) {
            sorts.add(key.sort);
        }
        return next(request.orderBy(sorts));
    }

    /** Sorts by a list such as {@code -published,publisher.name}, where a minus means descending. */
    public Query<E> orderBy(String keys) {
        return next(request.orderBy(NameLists.sorts(keys)));
    }

    /** Gives at most this many rows or groups. */
    public Query<E> limit(long rows) {
        return next(request.limit(rows));
    }

    /** Skips this many rows or groups. A cursor takes its place. */
    public Query<E> offset(long rows) {
        return next(request.offset(rows));
    }

    /**
     * Starts after the page whose {@link Page#next} this is, however rows have come and gone since. Null starts at the
     * first page. The cursor must come from the same table and order.
     */
    public Query<E> after(@Nullable String cursor) {
        return next(request.after(cursor));
    }

    /**
     * Reads only these fields, besides the id and the IRI. A path loads the related rows with only that field. An
     * update of such a row leaves the other fields as they are, unless they have been given a value.
     */
    @SafeVarargs
    public final Query<E> select(Selector<E, ?>... fields) {
        List<Expression> paths = new ArrayList<>();
        for (Selector<E, ?> field : fields) {
            paths.add(field.expression);
        }
        return next(request.select(paths));
    }

    /** The same for a list such as {@code title,publisher.name}. */
    public Query<E> select(String fields) {
        return next(request.select(NameLists.expressions(fields)));
    }

    /** Loads the rows that a relation leads to, and those on the way, in a fixed number of statements. */
    public Query<E> with(Relation<E, ?> relation) {
        return next(request.with(List.of(relation.expression), Condition.TRUE));
    }

    /** Loads only the related rows that pass a filter. The query's own rows are the same with or without it. */
    public <T extends Entity> Query<E> with(Relation<E, T> relation, Filter<T> filter) {
        return next(request.with(List.of(relation.expression), filter.condition));
    }

    /** Loads the relations of a list such as {@code publisher,reviews.reviewer}. */
    public Query<E> with(String relations) {
        return next(request.with(NameLists.expressions(relations), Condition.TRUE));
    }

    /** Loads only the rows of a relation that pass an RQL filter. */
    public Query<E> with(String relation, String rql) {
        return next(request.with(NameLists.expressions(relation), Rql.parse(rql)));
    }

    /** Refuses the query if it would load more than this many related rows. */
    public Query<E> maxRelated(int rows) {
        return next(request.maxRelated(rows));
    }

    /** Gives up with a {@link TimeLimitException} after this long. A stream has this long for each batch of rows. */
    public Query<E> timeLimit(Duration limit) {
        return next(request.timeLimit(limit));
    }

    /** Has {@link #aggregate} give one group for each combination of these values. */
    @SafeVarargs
    public final Query<E> groupBy(Selector<E, ?>... fields) {
        List<Expression> keys = new ArrayList<>();
        for (Selector<E, ?> field : fields) {
            keys.add(field.expression);
        }
        return next(request.groupBy(keys));
    }

    /** The same for a list such as {@code tag,publisher.name}. */
    public Query<E> groupBy(String fields) {
        return next(request.groupBy(NameLists.expressions(fields)));
    }

    /** The rows, in the order asked for and then in that of their ids. */
    public List<E> list() {
        return finder.list(request);
    }

    /** The first row, if there is one. */
    public Optional<E> first() {
        return limit(Math.min(1, request.limit())).list().stream().findFirst();
    }

    /** As many rows as the limit, or 100 without one, and the cursor of the next page. */
    public Page<E> page() {
        return finder.page(request);
    }

    /** Reads any number of rows in constant memory. The stream holds a connection until it ends or is closed. */
    public Stream<E> stream() {
        return finder.stream(request);
    }

    /** The number of rows that pass the filters, whatever the limit, offset and cursor. */
    public long count() {
        return finder.count(request);
    }

    /** Whether any row passes the filters, whatever the limit, offset and cursor. */
    public boolean exists() {
        return finder.exists(request);
    }

    /** Works out aggregates for each group. The order, limit and offset apply to the groups. */
    @SafeVarargs
    public final List<Group<E>> aggregate(Selector<E, ?>... aggregates) {
        List<Expression> expressions = new ArrayList<>();
        for (Selector<E, ?> aggregate : aggregates) {
            expressions.add(aggregate.expression);
        }
        return groups(request, expressions);
    }

    /** The same for a list such as {@code count(),sum(price),min(published),max(pages),avg(pages)}. */
    public List<Group<E>> aggregate(String aggregates) {
        return groups(request, NameLists.expressions(aggregates));
    }

    /** One aggregate over all rows that pass the filters. It is empty if none of them has a value. */
    public <V> Optional<V> value(Selector<E, V> aggregate) {
        return Optional.ofNullable(groups(request.filterOnly(), List.of(aggregate.expression))
                .get(0)
                .get(aggregate));
    }

    private List<Group<E>> groups(Request grouped, List<Expression> aggregates) {
        return finder.aggregate(grouped, aggregates).stream().map(Group<E>::new).toList();
    }
}
