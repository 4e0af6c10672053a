package io.github.rdf2rdb.core.internal.report;

import io.github.rdf2rdb.core.internal.JavaTypes;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures.Spread;
import io.github.rdf2rdb.core.internal.load.LoadResult;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the report says. Its JSON has exactly this shape. */
record ReportData(
        List<String> files,
        Figures figures,
        Outcome.LeftOut leftOut,
        List<TableEntry> tables,
        List<ViewEntry> views,
        List<WarningEntry> warnings) {

    record Figures(
            long triples,
            int classes,
            long multiTypedResources,
            Spread typesPerMultiTyped,
            int objectProperties,
            int datatypeProperties,
            int oneToOne,
            int manyToOne,
            int oneToMany,
            int manyToMany,
            int entityTables,
            long linkTables,
            int views,
            Spread columnsPerEntityTable,
            long statementRows,
            long lexicalRows) {}

    record TableEntry(
            String name,
            String sqlName,
            String className,
            @Nullable String classIri,
            List<String> impliedClasses,
            @Nullable String comment,
            String reason,
            long rows,
            List<FieldEntry> fields) {}

    /** {@code type} is the Java type, and {@code fillRate} the share of rows that have a value. */
    record FieldEntry(
            String name,
            String property,
            @Nullable String comment,
            String type,
            @Nullable String target,
            String storedIn,
            List<String> columns,
            long values,
            double fillRate,
            List<String> examples) {}

    record ViewEntry(String name, String sqlName, String classIri, String reason, List<String> tables) {}

    record WarningEntry(String message, long count, List<String> places) {}

    static ReportData of(Outcome outcome, GraphFigures graph) {
        Schema schema = outcome.design().schema();
        Function<String, String> reason =
                name -> Objects.requireNonNull(outcome.design().reasons().get(name));
        List<TableEntry> tables = new ArrayList<>();
        for (int i = 0; i < schema.tables().size(); i++) {
            Table table = schema.tables().get(i);
            tables.add(table(schema, table, outcome.loaded().tables().get(i), reason.apply(table.name())));
        }
        return new ReportData(
                outcome.files().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList(),
                figures(outcome, graph, tables),
                outcome.leftOut(),
                tables,
                schema.views().stream()
                        .map(view -> new ViewEntry(
                                view.name(), view.sqlName(), view.classIri(), reason.apply(view.name()), view.tables()))
                        .toList(),
                outcome.warnings().stream()
                        .map(warning -> new WarningEntry(
                                warning.message(),
                                warning.count(),
                                warning.places().stream().map(Place::toString).toList()))
                        .toList());
    }

    private static Figures figures(Outcome outcome, GraphFigures graph, List<TableEntry> tables) {
        Map<String, Integer> columnCounts = new HashMap<>();
        tables.forEach(table -> columnCounts.put(table.sqlName, 2));
        tables.forEach(table -> table.fields.forEach(
                field -> columnCounts.computeIfPresent(field.storedIn, (name, count) -> count + field.columns.size())));
        return new Figures(
                outcome.triples(),
                graph.classes(),
                graph.typesPerMultiTyped().count(),
                graph.typesPerMultiTyped(),
                graph.objectProperties(),
                graph.datatypeProperties(),
                graph.oneToOne(),
                graph.manyToOne(),
                graph.oneToMany(),
                graph.manyToMany(),
                tables.size(),
                outcome.linkTables(),
                outcome.design().schema().views().size(),
                Spread.of(columnCounts.values().stream().mapToInt(Integer::intValue)),
                outcome.loaded().statementRows(),
                outcome.loaded().lexicalRows());
    }

    private static TableEntry table(Schema schema, Table table, LoadResult.TableFigures figures, String reason) {
        List<FieldEntry> fields = new ArrayList<>();
        for (int i = 0; i < table.fields().size(); i++) {
            Field field = table.fields().get(i);
            LoadResult.FieldFigures counted = figures.fields().get(i);
            String target = field.content() instanceof Content.References references && references.foreignKey() != null
                    ? references.foreignKey().target()
                    : null;
            fields.add(new FieldEntry(
                    field.name(),
                    field.property(),
                    field.comment(),
                    JavaTypes.of(schema, field),
                    target,
                    field.holder(table),
                    field.storage() instanceof Storage.InTarget
                            ? List.of(field.ownerColumn())
                            : field.content().columns(),
                    counted.values(),
                    (double) counted.filledRows() / Math.max(figures.rows(), 1),
                    counted.examples()));
        }
        return new TableEntry(
                table.name(),
                table.sqlName(),
                table.className(),
                table.classIri(),
                table.impliedClasses(),
                table.comment(),
                reason,
                figures.rows(),
                fields);
    }
}
