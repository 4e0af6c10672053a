package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.graph.internal.diagram.SchemaDiagram;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Tables;
import java.util.LinkedHashMap;
import java.util.Map;

/** The tables with their counts, the diagram, and the views. */
final class HomePage {
    /** Beyond these, a diagram shows nothing, and counting views takes long. */
    private static final int MAX_DRAWN_TABLES = 300;

    private static final int MAX_COUNTED_VIEWS = 100;

    private final Tables tables;
    private final Schema schema;
    private final Html html = new Html();

    HomePage(Tables tables) {
        this.tables = tables;
        schema = tables.schema();
    }

    Html render(String siteName) {
        Map<String, Long> counts = new LinkedHashMap<>();
        schema.tables()
                .forEach(table ->
                        counts.put(table.name(), tables.dao(table.name()).count()));
        long rows = counts.values().stream().mapToLong(Long::longValue).sum();
        html.element("h1", siteName);
        html.element("p", Values.count(rows, "row") + " in " + Values.count(counts.size(), "table"), "class", "muted");
        html.open("form", "action", Addresses.LOOKUP);
        html.open(
                "input",
                "name",
                "iri",
                "aria-label",
                "IRI",
                "placeholder",
                "Find a resource by its IRI",
                "required",
                "");
        html.element("button", "Find").close("form");
        html.element("h2", "Tables").open("ul", "class", "cards");
        counts.forEach((name, count) -> card(name, Values.count(count, "row")));
        html.close("ul");
        if (!counts.isEmpty() && counts.size() <= MAX_DRAWN_TABLES) {
            html.element("h2", "Diagram")
                    .open("style")
                    .markup(SchemaDiagram.CSS)
                    .close("style");
            html.open("div", "class", "panel diagram");
            html.markup(SchemaDiagram.draw(
                    schema,
                    table -> Values.count(counts.getOrDefault(table.name(), 0L), "row"),
                    table -> Addresses.table(table.name())));
            html.close("div");
        }
        views();
        return html;
    }

    private void views() {
        if (schema.views().isEmpty()) {
            return;
        }
        html.element("h2", "Views").open("ul", "class", "cards");
        for (View view : schema.views()) {
            String rows = schema.views().size() <= MAX_COUNTED_VIEWS
                    ? Values.count(tables.dao(view.name()).count(), "row")
                    : "rows";
            card(
                    view.name(),
                    rows + " of "
                            + (view.tables().size() == 1
                                    ? view.tables().get(0)
                                    : Values.count(view.tables().size(), "table")));
        }
        html.close("ul");
    }

    private void card(String name, String caption) {
        html.open("li")
                .open("a", "href", Addresses.table(name))
                .element("b", name)
                .element("span", caption)
                .close("a", "li");
    }
}
