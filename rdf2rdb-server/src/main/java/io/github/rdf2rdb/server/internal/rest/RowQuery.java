package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.Group;
import io.github.rdf2rdb.runtime.Page;
import io.github.rdf2rdb.runtime.Query;
import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Problems;
import io.github.rdf2rdb.server.internal.http.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The query that a request's parameters describe. A fault in it names the parameter that has it. */
public final class RowQuery {
    /** The start of a parameter that loads a relation with a filter, as in {@code rql.offers}. */
    static final String RELATION_FILTER = "rql.";

    private record Step(String parameter, UnaryOperator<Query<Row>> change) {}

    private final Query<Row> start;
    private final Parameters parameters;
    private final Limits limits;
    private final List<Step> steps = new ArrayList<>();
    private final Relations relations = new Relations();

    public RowQuery(Tables tables, Listing listing, Parameters parameters, Limits limits) {
        this.parameters = parameters;
        this.limits = limits;
        Source source = listing.source();
        start = tables.dao(source.name())
                .where(listing.scope())
                .maxRelated(Limits.EXPANDED_ROWS)
                .timeLimit(limits.time());
        parameters.all("rql").forEach(rql -> steps.add(new Step("rql", query -> query.where(rql))));
        addList("group", Query::groupBy);
        addList("sort", Query::orderBy);
        addList("fields", Query::select);
        addList("expand", Query::with);
        paths(parameters, "fields").forEach(path -> relations.add(source, "fields", path, false));
        paths(parameters, "expand").forEach(path -> relations.add(source, "expand", path, true));
        for (String name : parameters.names()) {
            if (name.startsWith(RELATION_FILTER)) {
                String path = name.substring(RELATION_FILTER.length());
                relations.add(source, name, path, true);
                parameters.all(name).forEach(rql -> steps.add(new Step(name, query -> query.with(path, rql))));
            }
        }
        addPaging();
    }

    private void addList(String name, BiFunction<Query<Row>, String, Query<Row>> change) {
        String list = parameters.list(name);
        if (!list.isEmpty()) {
            steps.add(new Step(name, query -> change.apply(query, list)));
        }
    }

    private void addPaging() {
        long offset = parameters.number("offset", 0);
        steps.add(new Step("offset", query -> query.offset(offset)));
        parameters.one("cursor").ifPresent(cursor -> {
            if (offset > 0) {
                throw Problem.inParameter("cursor", "cursor and offset both say where to start; keep one");
            }
            steps.add(new Step("cursor", query -> query.after(cursor)));
        });
    }

    static List<String> paths(Parameters parameters, String name) {
        return Stream.of(parameters.list(name).split(",", -1))
                .map(String::strip)
                .filter(path -> !path.isEmpty())
                .toList();
    }

    Relations relations() {
        return relations;
    }

    public long pageSize() {
        long size = parameters.number("limit", limits.defaultPageSize());
        if (size > limits.pageSize()) {
            throw Problem.inParameter(
                    "limit",
                    "limit is " + size + ", and a page holds at most " + limits.pageSize()
                            + " rows; read page by page, or stream with format=jsonl or format=csv");
        }
        return size;
    }

    public Page<Row> page() {
        Page<Row> page = run(
                query -> query.limit(pageSize()).page(), query -> query.limit(0).list());
        relations.requireWithinLimit(page.items());
        return page;
    }

    public long count() {
        return run(Query::count, query -> query.limit(0).list());
    }

    /** Every row, unless {@code limit} is given. */
    Stream<Row> stream() {
        long limit = parameters.number("limit", Long.MAX_VALUE);
        return run(query -> query.limit(limit).stream(), query -> query.limit(0).list());
    }

    /** One more group than a page holds, if there is one, to show that another page follows. */
    List<Group<Row>> groups(String aggregates) {
        return run(query -> query.limit(pageSize() + 1).aggregate(aggregates), query -> query.limit(0)
                .aggregate(aggregates));
    }

    /** The {@code probe} checks a query in the same way as the {@code work}, but reads no row. */
    private <T> T run(Function<Query<Row>, T> work, Consumer<Query<Row>> probe) {
        try {
            Query<Row> query = start;
            for (Step step : steps) {
                query = step.change.apply(query);
            }
            return work.apply(query);
        } catch (QueryException failure) {
            throw blame(failure, probe);
        }
    }

    /** The engine checks all parts at once, so they are added one by one until the same fault shows. */
    private Problem blame(QueryException failure, Consumer<Query<Row>> probe) {
        String parameter = "aggregates";
        try {
            Query<Row> query = start;
            probe.accept(query);
            for (Step step : steps) {
                parameter = step.parameter;
                query = step.change.apply(query);
                probe.accept(query);
            }
        } catch (QueryException first) {
            return Problems.of(first, parameter + ": ").with("parameter", parameter);
        }
        return Problems.of(failure, "");
    }
}
