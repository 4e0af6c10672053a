package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.Group;
import io.github.rdf2rdb.runtime.Page;
import io.github.rdf2rdb.runtime.internal.entity.JsonOutput;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers with many rows, or with their aggregates. */
final class Lists {
    private static final List<String> LIST_PARAMETERS = List.of(
            "rql",
            "sort",
            "limit",
            "offset",
            "cursor",
            "count",
            "fields",
            "expand",
            Formats.PARAMETER,
            RowQuery.RELATION_FILTER);
    private static final List<String> GROUP_PARAMETERS =
            List.of("aggregates", "group", "rql", "sort", "limit", "offset", Formats.PARAMETER);
    private static final Formats GROUP_FORMATS =
            new Formats().add("json", MediaTypes.JSON).add("csv", MediaTypes.CSV);
    private static final Formats LIST_FORMATS = new Formats()
            .add("json", MediaTypes.JSON)
            .add("jsonl", MediaTypes.JSON_LINES)
            .add("jsonl", MediaTypes.NDJSON)
            .add("csv", MediaTypes.CSV)
            .add("html", MediaTypes.HTML);

    /** Clients refuse long headers, and the body has the cursor anyway. */
    private static final int MAX_LINK_LENGTH = 4000;

    private final Site site;
    private final Tables tables;
    private final HtmlViews views;

    Lists(Site site, Tables tables, HtmlViews views) {
        this.site = site;
        this.tables = tables;
        this.views = views;
    }

    void rows(Context context, Listing listing) throws IOException {
        Parameters parameters = Parameters.of(context).only(LIST_PARAMETERS);
        String type = LIST_FORMATS.choose(context, parameters);
        if (type.equals(MediaTypes.HTML)) {
            views.showRows(context, listing, parameters);
            return;
        }
        RowQuery query = new RowQuery(tables, listing, parameters, site.limits());
        if (type.equals(MediaTypes.JSON)) {
            Json.send(context, Json.bytes(site.read(() -> page(context, listing, parameters, query))));
        } else {
            stream(context, listing.source(), parameters, query, type);
        }
    }

    private static Map<String, @Nullable Object> page(
            Context context, Listing listing, Parameters parameters, RowQuery query) {
        Page<Row> page = query.page();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("items", page.items());
        body.put("next", page.next());
        if (parameters.flag("count")) {
            body.put("total", query.count());
        }
        if (page.next() != null) {
            linkNext(
                    context,
                    parameters.with("offset", "").with("cursor", page.next()).appendedTo(listing.path()));
        }
        return body;
    }

    private static void linkNext(Context context, String address) {
        if (address.length() <= MAX_LINK_LENGTH) {
            context.header("Link", "<" + address + ">; rel=\"next\"");
        }
    }

    private static void stream(Context context, Source source, Parameters parameters, RowQuery query, String type)
            throws IOException {
        try (Stream<Row> rows = query.stream()) {
            Csv csv = type.equals(MediaTypes.CSV)
                    ? new Csv(source, RowQuery.paths(parameters, "fields"), query.relations())
                    : null;
            startDownload(context, type, source.name() + (csv == null ? ".jsonl" : ".csv"));
            if (context.method().equals(HandlerType.HEAD)) {
                return;
            }
            OutputStream out = context.res().getOutputStream();
            if (csv != null) {
                out.write(csv.header());
            }
            for (Iterator<Row> rest = rows.iterator(); rest.hasNext(); ) {
                Row row = rest.next();
                query.relations().requireWithinLimit(List.of(row));
                if (csv == null) {
                    out.write(Json.bytes(row));
                    out.write('\n');
                } else {
                    out.write(csv.row(Json.tree(row)));
                }
            }
        }
    }

    private static void startDownload(Context context, String type, String fileName) {
        context.contentType(type.equals(MediaTypes.CSV) ? type + "; charset=utf-8" : type);
        context.header("Content-Disposition", "attachment; filename*=UTF-8''" + Addresses.encode(fileName));
    }

    void aggregates(Context context, Source source) throws IOException {
        Parameters parameters = Parameters.of(context).only(GROUP_PARAMETERS);
        String type = GROUP_FORMATS.choose(context, parameters);
        RowQuery query = new RowQuery(tables, Listing.of(source), parameters, site.limits());
        String aggregates = parameters.list("aggregates");
        List<Group<Row>> groups = query.groups(aggregates.isEmpty() ? "count()" : aggregates);
        Long next = null;
        if (groups.size() > query.pageSize()) {
            groups = groups.subList(0, (int) query.pageSize());
            next = parameters.number("offset", 0) + groups.size();
            linkNext(
                    context,
                    parameters
                            .with("offset", next.toString())
                            .appendedTo(Addresses.table(source.name()) + "/" + Addresses.AGGREGATE));
        }
        if (type.equals(MediaTypes.CSV)) {
            startDownload(context, type, source.name() + ".csv");
            writeCsv(groups, context.res().getOutputStream());
            return;
        }
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("items", groups);
        body.put("next", next);
        Json.send(context, Json.bytes(body));
    }

    private static void writeCsv(List<Group<Row>> groups, OutputStream out) throws IOException {
        if (groups.isEmpty()) {
            return;
        }
        Csv csv = new Csv(List.copyOf(groups.get(0).asMap().keySet()));
        out.write(csv.header());
        for (Group<Row> group : groups) {
            Map<String, @Nullable Object> json = new HashMap<>();
            group.asMap().forEach((key, value) -> json.put(key, JsonOutput.of(value)));
            out.write(csv.row(json));
        }
    }
}
