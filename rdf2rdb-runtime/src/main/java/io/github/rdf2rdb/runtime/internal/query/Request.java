package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a query asks for. Each change returns a new request. */
public final class Request {
    public static final Request ALL = new Request();

    /** A longer time limit is none: it would overflow as nanoseconds, or as a driver's milliseconds. */
    private static final Duration LONGEST = Duration.ofDays(20);

    Condition where = Condition.TRUE;
    List<Sort> order = List.of();
    List<Expression> groups = List.of();
    List<Expression> selected = List.of();

    /** Relations to load, and what the rows at their ends must pass. */
    List<Condition.Any> related = List.of();

    long limit = Long.MAX_VALUE;
    long offset;

    @Nullable
    String cursor;

    private int maxRelated = Integer.MAX_VALUE;
    private @Nullable Duration timeLimit;

    private Request() {}

    /** The same rows, without order, paging or grouping. */
    public Request filterOnly() {
        Request next = new Request();
        next.where = where;
        next.timeLimit = timeLimit;
        return next;
    }

    private Request copy() {
        Request next = filterOnly();
        next.order = order;
        next.groups = groups;
        next.selected = selected;
        next.related = related;
        next.limit = limit;
        next.offset = offset;
        next.cursor = cursor;
        next.maxRelated = maxRelated;
        return next;
    }

    public Request where(Condition condition) {
        Request next = copy();
        next.where = Condition.join(true, where, condition);
        return next;
    }

    public Request orderBy(List<Sort> keys) {
        Request next = copy();
        next.order = concat(order, keys);
        return next;
    }

    public Request groupBy(List<Expression> keys) {
        Request next = copy();
        next.groups = concat(groups, keys);
        return next;
    }

    public Request select(List<Expression> paths) {
        Request next = copy();
        next.selected = concat(selected, paths);
        return next;
    }

    public Request with(List<Expression> paths, Condition filter) {
        Request next = copy();
        next.related = new ArrayList<>(related);
        paths.forEach(path -> next.related.add(new Condition.Any(Selection.pathOf(path), filter)));
        return next;
    }

    public Request limit(long rows) {
        Request next = copy();
        next.limit = notNegative("limit", rows);
        return next;
    }

    public Request offset(long rows) {
        Request next = copy();
        next.offset = notNegative("offset", rows);
        return next;
    }

    public Request after(@Nullable String newCursor) {
        Request next = copy();
        next.cursor = newCursor;
        return next;
    }

    public Request maxRelated(int rows) {
        Request next = copy();
        next.maxRelated = rows;
        return next;
    }

    public Request timeLimit(Duration time) {
        Request next = copy();
        next.timeLimit = time.compareTo(LONGEST) < 0 ? time : null;
        return next;
    }

    public long limit() {
        return limit;
    }

    public int maxRelated() {
        return maxRelated;
    }

    public @Nullable Duration timeLimit() {
        return timeLimit;
    }

    private static long notNegative(String name, long number) {
        if (number < 0) {
            throw new QueryException("The " + name + " is " + number + ", and must not be negative", 0);
        }
        return number;
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
