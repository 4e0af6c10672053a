package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the table, row or relation that an address names, and passes the request on by its method. */
public final class RestRoutes {
    private static final List<HandlerType> METHODS = List.of(
            HandlerType.GET,
            HandlerType.HEAD,
            HandlerType.POST,
            HandlerType.PUT,
            HandlerType.PATCH,
            HandlerType.DELETE,
            HandlerType.OPTIONS);
    private static final List<String> READ = List.of("GET", "HEAD", "OPTIONS");
    private static final List<String> OF_TABLE = List.of("GET", "HEAD", "OPTIONS", "POST");
    private static final List<String> OF_ROW = List.of("GET", "HEAD", "OPTIONS", "PUT", "PATCH", "DELETE");
    private static final Pattern ID = Pattern.compile("-?[0-9]{1,19}");

    private final Site site;
    private final Tables tables;
    private final Function<String, List<String>> otherMethods;
    private final Lists lists;
    private final Rows rows;
    private final Writes writes;

    /** {@code otherMethods} gives the methods that other routes have for a path, which these would hide from a 405. */
    public RestRoutes(Site site, Tables tables, HtmlViews views, Function<String, List<String>> otherMethods) {
        this.site = site;
        this.tables = tables;
        this.otherMethods = otherMethods;
        lists = new Lists(site, tables, views);
        rows = new Rows(site, tables, views);
        writes = new Writes(site, tables);
    }

    public void addTo(RoutesConfig routes) {
        Site.get(routes, Addresses.LOOKUP, rows::byIri);
        for (HandlerType method : METHODS) {
            routes.addHttpHandler(method, "/{table}/{id}", this::row);
            routes.addHttpHandler(method, "/{table}", this::table);
            routes.addHttpHandler(method, "/{table}/{id}/{relation}", this::relation);
        }
    }

    private void table(Context context) throws IOException {
        Source source = source(context);
        switch (method(context, source, OF_TABLE)) {
            case "GET", "HEAD" -> lists.rows(context, Listing.of(source));
            case "POST" -> writes.create(context, source);
            default -> context.status(204);
        }
    }

    private void row(Context context) throws IOException {
        Source source = source(context);
        if (context.pathParam("id").equals(Addresses.AGGREGATE)) {
            if (isRead(context, source)) {
                lists.aggregates(context, source);
            }
            return;
        }
        switch (method(context, source, OF_ROW)) {
            case "GET", "HEAD" -> rows.byId(context, source, id(context, source), Parameters.of(context));
            case "PUT" -> writes.replace(context, source, id(context, source));
            case "PATCH" -> writes.patch(context, source, id(context, source));
            case "DELETE" -> writes.delete(context, source, id(context, source));
            default -> context.status(204);
        }
    }

    private void relation(Context context) throws IOException {
        Source source = source(context);
        long id = id(context, source);
        String name = context.pathParam("relation");
        Member relation = source.find(name);
        if (relation == null || !hasAddress(relation)) {
            throw unknown(
                    source.name() + " has no relation",
                    name,
                    source.members().stream().filter(RestRoutes::hasAddress).map(Member::name));
        }
        if (!isRead(context, source)) {
            return;
        }
        if (relation.isMany()) {
            rows.find(source, id);
            lists.rows(context, Listing.related(source, id, relation));
        } else {
            rows.related(context, source, id, relation);
        }
    }

    /** Whether a member leads to a table, and so can follow a row's address. */
    public static boolean hasAddress(Member member) {
        return member.target() != null;
    }

    private Source source(Context context) {
        String name = context.pathParam("table");
        return tables.source(name).orElseThrow(() -> {
            List<String> allowed = otherMethods.apply(context.path());
            if (!allowed.isEmpty()) {
                return notAllowed(context, allowed, "This address");
            }
            if (name.equals("-")) {
                return new Problem(404, "There is no route " + context.path());
            }
            Schema schema = tables.schema();
            return unknown(
                    "There is no table or view",
                    name,
                    Stream.concat(
                            schema.tables().stream().map(Table::name),
                            schema.views().stream().map(View::name)));
        });
    }

    private static long id(Context context, Source source) {
        if (source.spansTables()) {
            throw new Problem(
                    404,
                    source.name()
                            + " is a view over several tables, whose ids overlap; read a row at the table that its "
                            + Source.TABLE + " names");
        }
        String text = context.pathParam("id");
        try {
            if (ID.matcher(text).matches()) {
                return Long.parseLong(text);
            }
        } catch (NumberFormatException e) {
            throw Rows.missing(source, text);
        }
        throw new Problem(
                404, ValueText.quote(text) + " is not an id; look an IRI up at " + Addresses.LOOKUP + "?iri=");
    }

    /** False for OPTIONS, which is answered here. */
    private boolean isRead(Context context, Source source) {
        if (method(context, source, READ).equals("OPTIONS")) {
            context.status(204);
            return false;
        }
        return true;
    }

    /** The request's method, if the address allows it. */
    private String method(Context context, Source source, List<String> ofTables) {
        boolean isView = source.isView();
        List<String> allowed = isView || site.settings().readOnly() ? READ : ofTables;
        String method = context.method().name();
        if (!allowed.contains(method)) {
            throw notAllowed(context, allowed, isView ? source.name() + " is a view, which" : "This address");
        }
        if (method.equals("OPTIONS")) {
            context.header("Allow", String.join(", ", allowed));
        }
        return method;
    }

    private static Problem notAllowed(Context context, List<String> allowed, String subject) {
        context.header("Allow", String.join(", ", allowed));
        return new Problem(
                405,
                subject + " does not take " + context.method().name() + "; it takes " + String.join(", ", allowed));
    }

    private static Problem unknown(String complaint, String name, Stream<String> known) {
        List<String> nearest = NearestNames.to(name, known.toList(), 3);
        return new Problem(
                        404,
                        complaint + " " + ValueText.quote(name)
                                + (nearest.isEmpty() ? "" : ". Did you mean " + String.join(" or ", nearest) + "?"))
                .with("suggestions", nearest);
    }
}
