package io.github.rdf2rdb.core.internal.report;

import static io.github.rdf2rdb.graph.internal.diagram.Markup.escape;

import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures.Spread;
import io.github.rdf2rdb.core.internal.report.ReportData.FieldEntry;
import io.github.rdf2rdb.core.internal.report.ReportData.Figures;
import io.github.rdf2rdb.core.internal.report.ReportData.TableEntry;
import io.github.rdf2rdb.graph.internal.diagram.SchemaDiagram;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report as HTML. Text from the data is always escaped, and never becomes a link. */
final class ReportPage {
    private final ReportData data;
    private final Schema schema;
    private final StringBuilder html = new StringBuilder();

    ReportPage(ReportData data, Schema schema) {
        this.data = data;
        this.schema = schema;
    }

    String html() throws IOException {
        String title =
                data.files().size() == 1 ? data.files().get(0) : data.files().size() + " files";
        html.append("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n")
                .append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
                .append(
                        "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
                .append(text("title", "rdf2rdb report: " + title))
                .append(tag("style", styleSheet() + SchemaDiagram.CSS))
                .append("</head><body>\n")
                .append(text("h1", title));
        summary();
        diagram();
        warnings();
        html.append("<h2 id='tables'>Tables</h2>\n");
        data.tables().forEach(this::table);
        views();
        figures();
        return html.append("</body></html>\n").toString();
    }

    private static String styleSheet() throws IOException {
        try (InputStream css = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void summary() {
        Figures figures = data.figures();
        html.append("<nav>")
                .append(card("figures", figures.triples(), "triples"))
                .append(card("tables", figures.entityTables(), "entity tables"))
                .append(card("tables", figures.linkTables(), "link tables"))
                .append(card("views", figures.views(), "views"))
                .append(card("figures", figures.statementRows(), "triples outside fields"))
                .append(card("warnings", data.warnings().size(), "warnings"))
                .append("</nav>\n");
    }

    private static String card(String section, long count, String what) {
        return "<a href='#" + section + "'>" + text("b", number(count)) + what + "</a>";
    }

    private void diagram() {
        Map<String, Long> rows = data.tables().stream().collect(Collectors.toMap(TableEntry::name, TableEntry::rows));
        html.append(
                        "<h2>Diagram</h2>\n<p class='note'>An arrow leads from a table to one that it refers to, and is dashed if")
                .append(
                        " a row can refer to many. Point at a table to single out its arrows.</p>\n<div class='scroll diagram'>")
                .append(SchemaDiagram.draw(
                        schema, table -> rows(rows.getOrDefault(table.name(), 0L)), table -> "#table-" + table.name()))
                .append("</div>\n");
    }

    private void warnings() {
        html.append("<h2 id='warnings'>Warnings</h2>\n");
        grid(
                List.of("What", "Times", "First places"),
                data.warnings().stream()
                        .map(warning ->
                                List.of(escape(warning.message()), number(warning.count()), lines(warning.places()))));
    }

    private void table(TableEntry table) {
        html.append("<section id='table-")
                .append(escape(table.name()))
                .append("'>")
                .append(tag("h3", escape(table.name()) + " " + text("small", rows(table.rows()))));
        List<String> classes = Stream.concat(Stream.ofNullable(table.classIri()), table.impliedClasses().stream())
                .distinct()
                .toList();
        html.append(tag(
                        "p",
                        "SQL " + text("code", table.sqlName()) + ", Java " + text("code", table.className()) + ". "
                                + escape(table.reason())))
                .append(note(lines(classes)))
                .append(note(escape(Excerpts.of(Objects.requireNonNullElse(table.comment(), "")))));
        grid(
                List.of("Field", "Type", "Stored in", "Filled", "Examples"),
                table.fields().stream().map(field -> fieldCells(table, field)));
        html.append("</section>\n");
    }

    private static List<String> fieldCells(TableEntry table, FieldEntry field) {
        String columns = String.join(", ", field.columns());
        long percent = Math.min(Math.round(field.fillRate() * 100), field.fillRate() < 1 ? 99 : 100);
        return List.of(
                text("b", field.name())
                        + note(escape(field.property()))
                        + note(escape(Excerpts.of(Objects.requireNonNullElse(field.comment(), "")))),
                field.target() == null ? text("code", field.type()) : link(field.target(), text("code", field.type())),
                text(
                        "code",
                        field.storedIn().equals(table.sqlName()) ? columns : field.storedIn() + " (" + columns + ")"),
                "<meter max='100' value='" + percent + "'></meter>&nbsp;" + (percent == 0 ? "&lt;1" : percent) + "%",
                note(lines(field.examples())));
    }

    private void views() {
        html.append("<h2 id='views'>Views</h2>\n");
        grid(
                List.of("View", "Rows from", "Why it is no table"),
                data.views().stream()
                        .map(view -> List.of(
                                text("b", view.sqlName()) + note(escape(view.classIri())),
                                view.tables().stream()
                                        .map(table -> link(table, escape(table)))
                                        .collect(Collectors.joining(", ")),
                                escape(view.reason()))));
    }

    private void figures() {
        Figures figures = data.figures();
        Outcome.LeftOut leftOut = data.leftOut();
        html.append("<h2 id='figures'>Figures</h2>\n<div class='narrow'>");
        grid(
                List.of("What", "How many"),
                Stream.of(
                        List.of("Triples", number(figures.triples())),
                        List.of("Classes", number(figures.classes())),
                        List.of("Resources with several classes", number(figures.multiTypedResources())),
                        List.of("Classes of each of those", spread(figures.typesPerMultiTyped())),
                        List.of("Object properties", number(figures.objectProperties())),
                        List.of("Datatype properties", number(figures.datatypeProperties())),
                        List.of("One-to-one properties", number(figures.oneToOne())),
                        List.of("Many-to-one properties", number(figures.manyToOne())),
                        List.of("One-to-many properties", number(figures.oneToMany())),
                        List.of("Many-to-many properties", number(figures.manyToMany())),
                        List.of("Entity tables", number(figures.entityTables())),
                        List.of("Link tables", number(figures.linkTables())),
                        List.of("Columns per entity table", spread(figures.columnsPerEntityTable())),
                        List.of("Triples in <code>_statement</code>", number(figures.statementRows())),
                        List.of("Spellings in <code>_lexical</code>", number(figures.lexicalRows())),
                        List.of("Triples left out by class", number(leftOut.byClass())),
                        List.of("Triples left out by property", number(leftOut.byProperty())),
                        List.of("Triples left out by language", number(leftOut.byLanguage())),
                        List.of("Triples left out by graph", number(leftOut.byGraph()))));
        html.append("</div>\n");
    }

    /** The cells are HTML already. */
    private void grid(List<String> headings, Stream<List<String>> rows) {
        String body = rows.map(cells -> row("td", cells)).collect(Collectors.joining());
        html.append(
                body.isEmpty()
                        ? note("None.")
                        : "<div class='scroll'>" + tag("table", row("th", headings) + body) + "</div>\n");
    }

    private static String row(String cellTag, List<String> cells) {
        return tag("tr", cells.stream().map(cell -> tag(cellTag, cell)).collect(Collectors.joining())) + "\n";
    }

    private static String link(String table, String content) {
        return "<a href='#table-" + escape(table) + "'>" + content + "</a>";
    }

    private static String note(String content) {
        return content.isEmpty() ? "" : "<div class='note'>" + content + "</div>";
    }

    private static String lines(List<String> texts) {
        return texts.stream().map(text -> escape(text)).collect(Collectors.joining("<br>"));
    }

    private static String text(String tag, String text) {
        return tag(tag, escape(text));
    }

    private static String tag(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }

    private static String rows(long count) {
        return number(count) + (count == 1 ? " row" : " rows");
    }

    private static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static String spread(Spread spread) {
        return spread.count() == 0
                ? "-"
                : String.format(Locale.ROOT, "%.1f &plusmn; %.1f", spread.mean(), spread.deviation());
    }
}
