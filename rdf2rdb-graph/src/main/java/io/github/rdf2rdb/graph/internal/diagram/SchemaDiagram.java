package io.github.rdf2rdb.graph.internal.diagram;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A diagram with a box per table and an arrow wherever one table refers to another. The arrow is dashed if a row can
 * refer to many. It needs no script, style sheet or font, and takes the colour of the text around it.
 */
public final class SchemaDiagram {
    /** Optional style for the page around the diagram: pointing at a table fades the arrows that do not leave it. */
    public static final String CSS = """
            .schema-diagram .table:hover rect, .schema-diagram .table:focus-within rect { stroke-width: 2; }
            .schema-diagram:has(.table a:hover) .table:not(:hover) .reference { opacity: .12; }
            .schema-diagram .table:hover .reference { opacity: 1; stroke-width: 1.8; }
            """;

    private static final String ACCENT = "#3b7dd8";
    private static final double MARGIN = 20;
    private static final double BOX_HEIGHT = 42;
    private static final double GRID_GAP = 14;
    private static final double MIN_GRID_WIDTH = 860;
    private static final int MAX_NAME_LENGTH = 26;

    private final Schema schema;
    private final Map<String, Node> boxes = new LinkedHashMap<>();
    private final StringBuilder svg = new StringBuilder();

    private SchemaDiagram(Schema schema) {
        this.schema = schema;
        schema.tables().forEach(table -> boxes.put(table.name(), new Node(boxWidth(shown(table)), BOX_HEIGHT)));
    }

    /** An {@code svg} element. {@code caption} gives the line under a table's name, and {@code href} its link. */
    public static String draw(Schema schema, Function<Table, String> caption, Function<Table, String> href) {
        return new SchemaDiagram(schema).draw(caption, href);
    }

    private String draw(Function<Table, String> caption, Function<Table, String> href) {
        Map<Node, List<Node>> links = new LinkedHashMap<>();
        for (Table table : schema.tables()) {
            for (String target : references(table).keySet()) {
                if (!target.equals(table.name())) {
                    links.computeIfAbsent(box(table.name()), key -> new ArrayList<>())
                            .add(box(target));
                    links.computeIfAbsent(box(target), key -> new ArrayList<>());
                }
            }
        }
        Columns columns = new Columns(links);
        placeInGrid(
                boxes.values().stream().filter(box -> !links.containsKey(box)).toList(), columns);
        double width = boxes.values().stream()
                        .mapToDouble(box -> box.x + box.width)
                        .max()
                        .orElse(0)
                + 2 * MARGIN;
        double bottom = boxes.values().stream()
                .mapToDouble(box -> box.y + BOX_HEIGHT / 2)
                .max()
                .orElse(0);
        double height = Math.max(bottom, columns.height()) + 2 * MARGIN;
        print(
                "<svg xmlns='http://www.w3.org/2000/svg' class='schema-diagram' width='%.0f' height='%.0f'",
                width, height);
        print(" viewBox='%.0f %.0f %.0f %.0f' font-family='system-ui, sans-serif'", -MARGIN, -MARGIN, width, height);
        print(" aria-label='Tables and their references'>\n<marker id='arrow' viewBox='0 0 8 8' refX='8' refY='4'");
        print(" markerWidth='8' markerHeight='8' markerUnits='userSpaceOnUse' orient='auto-start-reverse'>");
        print("<path d='M0 0L8 4L0 8z' fill='currentColor'/></marker>\n");
        for (Table table : schema.tables()) {
            print("<g class='table'>");
            references(table).forEach((target, fields) -> drawReference(table, box(target), fields, columns));
            drawBox(table, caption.apply(table), href.apply(table));
            print("</g>\n");
        }
        return svg.append("</svg>").toString();
    }

    /** Tables without references go below the others. */
    private static void placeInGrid(List<Node> alone, Columns columns) {
        double width = Math.max(columns.width(), MIN_GRID_WIDTH);
        double x = 0;
        double y = (columns.height() > 0 ? columns.height() + 2 * GRID_GAP : 0) + BOX_HEIGHT / 2;
        for (Node box : alone) {
            if (x + box.width > width) {
                x = 0;
                y += BOX_HEIGHT + GRID_GAP;
            }
            box.x = x;
            box.y = y;
            x += box.width + GRID_GAP;
        }
    }

    private void drawBox(Table table, String caption, String href) {
        Node box = box(table.name());
        print("<a href='%s'><title>%s</title>", Markup.escape(href), Markup.escape(table.name()));
        print(
                "<rect x='%.0f' y='%.0f' width='%.0f' height='%.0f'",
                box.x, box.y - BOX_HEIGHT / 2, box.width, BOX_HEIGHT);
        print(" rx='6' fill='%s' fill-opacity='.13' stroke='%s'/>", ACCENT, ACCENT);
        print(
                "<g fill='currentColor' text-anchor='middle' transform='translate(%.0f %.0f)'>",
                box.x + box.width / 2, box.y);
        print("<text y='-2' font-size='13' font-weight='600'>%s</text>", Markup.escape(shown(table)));
        print("<text y='13' font-size='11' opacity='.75'>%s</text></g></a>", Markup.escape(caption));
    }

    private void drawReference(Table table, Node to, List<Field> fields, Columns columns) {
        Node from = box(table.name());
        print("<path class='reference' fill='none' stroke='currentColor' opacity='.5' d='");
        if (from.equals(to)) {
            print("M%.0f %.0fc0 -16 20 -16 20 0", from.x + from.width - 30, from.y - BOX_HEIGHT / 2);
        } else {
            drawRoute(columns.route(from, to));
        }
        print("' marker-%s='url(#arrow)'", from.column > to.column ? "start" : "end");
        print("%s><title>", fields.stream().anyMatch(Field::multiValued) ? " stroke-dasharray='5 3'" : "");
        String names =
                fields.stream().map(field -> table.name() + "." + field.name()).collect(Collectors.joining(", "));
        print("%s</title></path>", Markup.escape(names));
    }

    private void drawRoute(List<Node> route) {
        print("M%.0f %.0f", route.get(0).x + route.get(0).width, route.get(0).y);
        for (int i = 1; i < route.size(); i++) {
            Node from = route.get(i - 1);
            Node to = route.get(i);
            double middle = (from.x + from.span + to.x - 8) / 2;
            print("H%.0fC%.0f %.0f %.0f %.0f", from.x + from.span, middle, from.y, middle, to.y);
            print(" %.0f %.0fH%.0f", to.x - 8, to.y, to.x);
        }
    }

    private static Map<String, List<Field>> references(Table table) {
        Map<String, List<Field>> byTarget = new TreeMap<>();
        for (Field field : table.fields()) {
            if (field.content() instanceof Content.References references && references.foreignKey() != null) {
                byTarget.computeIfAbsent(references.foreignKey().target(), key -> new ArrayList<>())
                        .add(field);
            }
        }
        return byTarget;
    }

    private static String shown(Table table) {
        String name = table.name();
        return name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH - 2)) + "...";
    }

    /** An estimate, since the font is the reader's. East Asian scripts are about twice as wide. */
    private static double boxWidth(String name) {
        return Math.max(
                104,
                22 + name.codePoints().mapToDouble(c -> c < 0x2E80 ? 8.2 : 14).sum());
    }

    private Node box(String table) {
        return Objects.requireNonNull(boxes.get(table));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void print(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
