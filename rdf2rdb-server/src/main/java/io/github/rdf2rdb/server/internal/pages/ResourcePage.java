package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.ResourceFormat;
import io.github.rdf2rdb.server.internal.http.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One resource, with its values and with what refers to it. */
final class ResourcePage {
    private static final int VALUES_PER_FIELD = 200;
    private static final int REFERRERS_PER_FIELD = 10;
    private static final int MAX_REFERRERS = 100_000;

    private final Tables tables;
    private final Labels labels;
    private final String iri;
    private final Optional<Row> row;
    private final Html html = new Html();
    private final Values values;

    ResourcePage(Tables tables, Labels labels, String iri) {
        this.tables = tables;
        this.labels = labels;
        this.iri = iri;
        row = tables.findByIri(iri);
        values = new Values(html, labels, Integer.MAX_VALUE);
    }

    String title() {
        return row.map(found -> labels.of(source(found.table()), found).label()).orElseGet(() -> labels.brief(iri));
    }

    private Source source(String table) {
        return tables.source(table).orElseThrow();
    }

    Html render(List<ResourceFormat> formats) {
        row.ifPresent(found -> html.open("p", "class", "trail")
                .link(Addresses.table(found.table()), found.table())
                .text(" / " + found.getId())
                .close("p"));
        html.open("h1").element("bdi", title()).close("h1").open("p", "class", "iri");
        values.outside(iri, iri);
        html.close("p");
        if (row.isPresent()) {
            String address = labels.of(source(row.get().table()), row.get()).address();
            formats(address, formats);
            fields(row.get(), address);
        } else {
            html.element("p", "The database refers to this resource, but has no row for it.", "class", "muted");
        }
        referrers();
        return html;
    }

    private void formats(String address, List<ResourceFormat> formats) {
        html.open("div", "class", "bar").open("nav");
        Stream.concat(Stream.of("json"), formats.stream().map(ResourceFormat::name))
                .distinct()
                .forEach(name -> html.link(address + "?format=" + name, name.toUpperCase(Locale.ROOT)));
        html.close("nav", "div");
    }

    private void fields(Row found, String address) {
        Map<Member, List<?>> filled = new LinkedHashMap<>();
        for (Member field : source(found.table()).members()) {
            List<?> all = field.isKey() || field.isInverse() ? List.of() : Values.of(found, field);
            if (!all.isEmpty()) {
                filled.put(field, all);
                values.prepare(field, first(all));
            }
        }
        if (filled.isEmpty() && found.statements().isEmpty()) {
            return;
        }
        html.open("dl", "class", "panel");
        filled.forEach((field, all) -> entry(
                field.name(),
                field.field().property(),
                field.field().ordered(),
                all,
                field.target() == null ? address + "?format=json" : address + Addresses.table(field.name())));
        found.statements().stream()
                .collect(Collectors.groupingBy(Statement::property, LinkedHashMap::new, Collectors.toList()))
                .forEach((property, all) ->
                        entry(labels.brief(property), property, false, all, address + "?format=json"));
        html.close("dl");
    }

    private static List<?> first(List<?> all) {
        return all.subList(0, Math.min(all.size(), VALUES_PER_FIELD));
    }

    private void entry(String name, String property, boolean ordered, List<?> all, String addressOfAll) {
        String list = ordered ? "ol" : "ul";
        html.open("div").element("dt", name, "title", property).open("dd").open(list);
        for (Object value : first(all)) {
            html.open("li");
            values.show(value);
            html.close("li");
        }
        html.close(list);
        if (all.size() > VALUES_PER_FIELD) {
            html.link(addressOfAll, "All " + Values.count(all.size(), "value") + " →");
        }
        html.close("dd", "div");
    }

    private void referrers() {
        List<Referrer> all = tables.referrersOf(iri, MAX_REFERRERS);
        if (all.isEmpty()) {
            return;
        }
        Map<String, List<Referrer>> byField = new LinkedHashMap<>();
        for (Referrer referrer : all) {
            String name = referrer.table() == null
                    ? labels.brief(referrer.property())
                    : referrer.field() + " of " + referrer.table();
            List<Referrer> group = byField.computeIfAbsent(name, unused -> new ArrayList<>());
            group.add(referrer);
            if (group.size() <= REFERRERS_PER_FIELD && referrer.table() != null) {
                labels.want(source(referrer.table()), referrer.id());
            }
        }
        html.element("h2", "Incoming links").open("dl", "class", "panel");
        byField.forEach(this::referrers);
        html.close("dl");
        if (all.size() == MAX_REFERRERS) {
            html.element(
                    "p", "Only the first " + Values.count(MAX_REFERRERS, "link") + " are counted.", "class", "muted");
        }
    }

    private void referrers(String name, List<Referrer> group) {
        Referrer first = group.get(0);
        html.open("div")
                .element("dt", name, "title", first.property())
                .open("dd")
                .open("ul");
        for (Referrer referrer : group.subList(0, Math.min(group.size(), REFERRERS_PER_FIELD))) {
            html.open("li");
            values.resource(referrer.iri());
            html.close("li");
        }
        html.close("ul");
        if (group.size() > REFERRERS_PER_FIELD && first.table() != null) {
            String filter =
                    first.field() + ".iri=in=(\"" + iri.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
            html.link(
                    Parameters.NONE.with("rql", filter).appendedTo(Addresses.table(first.table())),
                    "All " + Values.count(group.size(), "row") + " →");
        } else if (group.size() > REFERRERS_PER_FIELD) {
            html.element("span", "and " + (group.size() - REFERRERS_PER_FIELD) + " more", "class", "muted");
        }
        html.close("dd", "div");
    }
}
