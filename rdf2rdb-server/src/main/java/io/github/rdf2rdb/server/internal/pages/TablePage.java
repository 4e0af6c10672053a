package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.github.rdf2rdb.server.internal.rest.Listing;
import io.github.rdf2rdb.server.internal.rest.RowQuery;
import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows, with a filter, sorting and paging. */
final class TablePage {
    private static final int ROWS = 50;
    private static final int COLUMNS = 12;
    private static final int VALUES_PER_CELL = 3;
    private static final int CELL_LENGTH = 64;

    private final Context context;
    private final Listing listing;
    private final Source source;
    private final Parameters parameters;
    private final Html html = new Html();
    private final Labels labels;
    private final Values values;

    TablePage(Context context, Labels labels, Listing listing, Parameters parameters) {
        this.context = context;
        this.labels = labels;
        this.listing = listing;
        this.parameters = parameters;
        source = listing.source();
        values = new Values(html, labels, CELL_LENGTH);
    }

    Html render(Tables tables, Limits limits) {
        heading(tables.schema());
        form();
        try {
            long size = parameters.number("limit", Math.min(ROWS, limits.pageSize()));
            List<Member> columns = columns();
            String fields = Stream.concat(columns.stream(), Labels.namingFields(source).stream())
                    .map(Member::name)
                    .collect(Collectors.joining(","));
            RowQuery query = new RowQuery(
                    tables,
                    listing,
                    parameters.with("limit", Long.toString(size)).with("fields", fields),
                    limits);
            List<Row> rows = query.page().items();
            long total = query.count();
            bar(rows.size(), total, size);
            if (!rows.isEmpty()) {
                table(rows, columns);
            }
            downloads();
        } catch (Problem problem) {
            // The form stays, so that the filter can be mended.
            context.status(problem.status());
            html.element("p", problem.detail(), "class", "error", "role", "alert");
        }
        return html;
    }

    private void heading(Schema schema) {
        Optional<View> view = schema.views().stream()
                .filter(any -> any.name().equals(source.name()))
                .findFirst();
        String classIri =
                view.isPresent() ? view.get().classIri() : source.table().classIri();
        String comment =
                view.isPresent() ? view.get().comment() : source.table().comment();
        html.element("h1", listing.title());
        if (classIri != null) {
            html.element("p", classIri, "class", "iri");
        }
        if (comment != null) {
            html.element("p", comment);
        }
    }

    private void form() {
        String example = Labels.namingFields(source).stream()
                .map(field -> field.name() + "=ilike=*word*")
                .findFirst()
                .orElse("id<100");
        html.open("form", "action", listing.path());
        html.open(
                "input",
                "name",
                "rql",
                "value",
                String.join(";", parameters.all("rql")),
                "aria-label",
                "Filter in RQL",
                "placeholder",
                "Filter, such as " + example,
                "autocapitalize",
                "off",
                "spellcheck",
                "false");
        for (String kept : List.of("sort", "limit", "fields")) {
            parameters.all(kept).forEach(value -> html.open("input", "type", "hidden", "name", kept, "value", value));
        }
        html.element("button", "Filter").close("form");
        html.open("details").element("summary", "Fields and operators");
        html.element(
                "p", source.members().stream().map(Member::name).collect(Collectors.joining(", ")), "class", "iri");
        html.element(
                "p",
                "Compare with == != < <= > >= =in=(a,b) =out= =all= =ilike= =regex= =lang= or =isnull=true. Join with ; for"
                        + " and, and with , for or. * is a wildcard, a dot follows a relation, and text with spaces goes in quotes.",
                "class",
                "muted");
        html.close("details");
    }

    /** The first column has the label, so a single naming field needs no other. */
    private List<Member> columns() {
        if (!parameters.all("fields").isEmpty()) {
            return Stream.of(parameters.list("fields").split(",", -1))
                    .map(path -> source.find(path.strip().replaceFirst("\\..*", "")))
                    .filter(member -> member != null && !member.isInverse())
                    .map(Objects::requireNonNull)
                    .distinct()
                    .toList();
        }
        return source.members().stream()
                .filter(member -> !member.isInverse() && !member.name().equals(Table.IRI))
                .filter(member -> !member.name().equals(labelKey()))
                .limit(COLUMNS)
                .toList();
    }

    private String labelKey() {
        return Labels.namingFields(source).stream()
                .map(Member::name)
                .findFirst()
                .orElse(Table.IRI);
    }

    private void bar(int shown, long total, long size) {
        long offset = parameters.number("offset", 0);
        String range = shown == total || shown == 0
                ? ""
                : String.format(Locale.ROOT, "%,d–%,d of ", offset + 1, offset + shown);
        html.open("div", "class", "bar")
                .element("span", range + Values.count(total, "row"), "class", "muted")
                .open("nav");
        if (offset > 0) {
            html.element("a", "← Previous", "href", at(Math.max(0, offset - size)), "rel", "prev");
        }
        if (offset + shown < total) {
            html.element("a", "Next →", "href", at(offset + shown), "rel", "next");
        }
        html.close("nav", "div");
    }

    private String at(long offset) {
        return parameters
                .with("cursor", "")
                .with("offset", offset == 0 ? "" : Long.toString(offset))
                .appendedTo(listing.path());
    }

    private void table(List<Row> rows, List<Member> columns) {
        for (Row row : rows) {
            columns.forEach(column -> values.prepare(column, first(Values.of(row, column))));
        }
        html.open("div", "class", "panel").open("table").open("thead").open("tr");
        header(labelKey(), "");
        columns.forEach(column -> header(column.name(), alignment(column)));
        html.close("tr", "thead").open("tbody");
        for (Row row : rows) {
            html.open("tr").open("td").open("div");
            values.link(labels.of(source, row));
            html.close("div", "td");
            columns.forEach(column -> cell(column, Values.of(row, column)));
            html.close("tr");
        }
        html.close("tbody", "table", "div");
    }

    private void header(String name, String style) {
        String sort = parameters.list("sort");
        String state = sort.equals(name) ? "ascending" : sort.equals("-" + name) ? "descending" : "none";
        Parameters sorted =
                parameters.with("offset", "").with("cursor", "").with("sort", sort.equals(name) ? "-" + name : name);
        html.open("th", "class", style, "aria-sort", state)
                .link(sorted.appendedTo(listing.path()), name)
                .close("th");
    }

    private void cell(Member column, List<?> all) {
        html.open("td", "class", alignment(column));
        for (Object value : first(all)) {
            html.open("div");
            values.show(value);
            html.close("div");
        }
        if (all.size() > VALUES_PER_CELL) {
            html.element("div", "and " + (all.size() - VALUES_PER_CELL) + " more", "class", "muted");
        }
        html.close("td");
    }

    private static List<?> first(List<?> all) {
        return all.subList(0, Math.min(all.size(), VALUES_PER_CELL));
    }

    private static String alignment(Member column) {
        return !column.isReference() && column.values().format().type().isNumber() ? "number" : "";
    }

    private void downloads() {
        Parameters all = parameters.with("offset", "").with("limit", "").with("cursor", "");
        html.open("div", "class", "bar").open("nav");
        html.link(parameters.with("format", "json").appendedTo(listing.path()), "JSON");
        html.link(all.with("format", "csv").appendedTo(listing.path()), "CSV");
        html.link(all.with("format", "jsonl").appendedTo(listing.path()), "JSON Lines");
        html.close("nav", "div");
    }
}
