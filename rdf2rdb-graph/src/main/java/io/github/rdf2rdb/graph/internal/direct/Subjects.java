package io.github.rdf2rdb.graph.internal.direct;

import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.GraphSyntax;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of a table are called.
 *
 * @param name of the triples map
 * @param rows the table, or a query that adds what the term is made from
 * @param key empty if two rows can have one term
 * @param readOnly why the rows cannot be written, if the rest does not show it
 */
public record Subjects(
        String name,
        SqlTable table,
        LogicalTable rows,
        List<Column> key,
        TermMap term,
        @Nullable String readOnly) {

    /** Rows named by a term map on the table's own columns. */
    public static Subjects named(String name, SqlTable table, TermMap term) {
        List<String> used = term.columns().stream().map(Column::name).distinct().toList();
        boolean identifies = table.isUnique(used)
                && (!(term instanceof TermMap.Template template) || Templates.invertible(template));
        boolean view = table.view() && table.rows() instanceof LogicalTable.Named;
        return new Subjects(
                name,
                table,
                table.rows(),
                identifies ? table.joined(used) : List.of(),
                term,
                view ? table.name() + " is a view" : null);
    }

    /** A blank node for each row, even where rows are equal. */
    public static Subjects blank(String name, SqlTable table, Dialect dialect) {
        List<Column> key = table.rowId();
        LogicalTable rows = table.rows();
        if (key.isEmpty()) {
            key = List.of(Column.integer(numberColumn(table)));
            rows = new LogicalTable.Derived(numbered(table, dialect));
        }
        List<String> texts = new ArrayList<>(Collections.nCopies(key.size(), ":"));
        texts.set(0, Templates.encode(name) + ":");
        texts.add("");
        String reason = table.view() ? " is a view" : " has no primary key that could name its rows; add one";
        return new Subjects(name, table, rows, key, TermMap.Template.blank(texts, key), table.name() + reason);
    }

    /** A query that numbers the rows. They are sorted, so that each has the same number in every query. */
    public static String numbered(SqlTable table, Dialect dialect) {
        String order = table.columns().stream()
                .map(SqlColumn::value)
                .map(column ->
                        column.type().isText() ? GraphSyntax.of(dialect).byCodePoint(column.in("t")) : column.in("t"))
                .collect(Collectors.joining(", "));
        return "SELECT t.*, row_number() OVER (" + (order.isEmpty() ? "" : "ORDER BY " + order) + ") AS "
                + numberColumn(table) + " FROM " + table.rows().sql() + " t";
    }

    /** The name of the column that {@link #numbered} adds. */
    public static String numberColumn(SqlTable table) {
        String name = "_row";
        while (table.find(name).isPresent()) {
            name += "_";
        }
        return name;
    }

    /** The rule whose objects are those of these rows that have the values of another table's columns. */
    public Rule reference(Node property, List<Column> columns, List<String> ownColumns) {
        if (table.isUnique(ownColumns)) {
            return Rule.of(property, new TermMap.Reference(columns, name, table.joined(ownColumns)));
        }
        if (key.isEmpty() || readOnly != null) {
            LogicalTable readOnlyRows = new LogicalTable.Derived("SELECT * FROM " + rows.sql() + " t");
            boolean hiddenKey = !key.isEmpty() && key.equals(table.rowId());
            return Rule.linked(
                    property,
                    new Rule.Link(hiddenKey ? rows : readOnlyRows, table.joined(ownColumns), columns, !key.isEmpty()),
                    hiddenKey ? new TermMap.Reference(key, name, key) : term);
        }
        return Rule.linked(
                property,
                new Rule.Link(rows, table.joined(ownColumns), columns, true),
                new TermMap.Reference(key, name, key));
    }

    /** The rule whose objects are those that a link table pairs with these rows. */
    public Rule through(Node property, LinkTable link, TermMap object) {
        SqlForeignKey own = link.subject();
        List<String> pair = new ArrayList<>(own.columns());
        pair.addAll(link.object().columns());
        SqlTable pairs = link.table();
        return Rule.linked(
                property,
                new Rule.Link(
                        pairs.rows(),
                        pairs.joined(own.columns()),
                        table.joined(own.targetColumns()),
                        pairs.isUnique(pair)),
                object);
    }

    /** These rows as the objects of a link table. */
    public TermMap objectOf(LinkTable link) {
        SqlForeignKey own = link.object();
        return new TermMap.Reference(link.table().joined(own.columns()), name, table.joined(own.targetColumns()));
    }
}
