package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The views of a schema. One over a single table has that table's columns. One over several has {@code table_name},
 * the key columns, and the columns that mean the same in all of them.
 */
public final class ViewDdl {
    private static final String TYPE = Datatypes.RDF + "type";
    private static final String TABLE_NAME = "table_name";

    /** SQLite allows 500 terms in one compound SELECT. */
    private static final int MAX_TERMS = 400;

    private final Schema schema;
    private final Map<String, Table> tables = new HashMap<>();

    public ViewDdl(Schema schema) {
        this.schema = schema;
        schema.tables().forEach(table -> tables.put(table.name(), table));
    }

    /** The {@code CREATE VIEW} for each view's SQL name, with {@code _resource} last. */
    public Map<String, String> create() {
        Map<String, String> statements = new LinkedHashMap<>();
        schema.views().forEach(view -> statements.put(view.sqlName(), select(view)));
        statements.put(OwnTables.RESOURCE, selectResources());
        statements.replaceAll((name, select) -> "CREATE VIEW " + Sql.quote(name) + " AS\n" + select);
        return statements;
    }

    private String selectResources() {
        if (schema.tables().isEmpty()) {
            return "SELECT '' AS iri, '' AS table_name, 0 AS id WHERE 1 = 0";
        }
        return union(schema.tables().stream()
                .map(table -> "SELECT iri, " + tableName(table) + ", id FROM " + Sql.quote(table.sqlName()))
                .toList());
    }

    private String select(View view) {
        List<Table> holders = view.tables().stream().map(this::table).toList();
        List<String> shared = sharedColumns(holders);
        return union(holders.stream()
                .map(table -> "SELECT " + (holders.size() == 1 ? "*" : tableName(table) + ", " + Sql.quoteAll(shared))
                        + " FROM " + Sql.quote(table.sqlName()) + membership(table, view.classIri()))
                .toList());
    }

    /** A query for columns that the view's tables share, after one that has the name of each row's table. */
    public String members(View view, String nameColumn, List<String> columns) {
        return union(view.tables().stream()
                .map(this::table)
                .map(table -> "SELECT " + Sql.constant(table.name()) + " AS " + Sql.quote(nameColumn) + ", "
                        + Sql.quoteAll(columns) + " FROM " + Sql.quote(table.sqlName())
                        + membership(table, view.classIri()))
                .toList());
    }

    private static String tableName(Table table) {
        return Sql.constant(table.sqlName()) + " AS " + TABLE_NAME;
    }

    private static List<String> sharedColumns(List<Table> holders) {
        Map<String, String> shared = columnMeanings(holders.get(0));
        holders.stream().skip(1).forEach(table -> shared.entrySet()
                .retainAll(columnMeanings(table).entrySet()));
        shared.remove(TABLE_NAME);
        List<String> columns = new ArrayList<>(List.of(Table.ID, Table.IRI));
        columns.addAll(shared.keySet());
        return columns;
    }

    private static Map<String, String> columnMeanings(Table table) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (Field field : table.fields()) {
            if (field.multiValued()) {
                continue;
            }
            String type = "";
            if (field.content() instanceof Content.Values values) {
                type = values.format().type().name();
            } else if (field.content() instanceof Content.References references && references.foreignKey() != null) {
                type = "-> " + references.foreignKey().target();
            }
            for (String column : field.content().columns()) {
                meanings.put(column, field.property() + " " + type);
            }
        }
        return meanings;
    }

    private String membership(Table table, String classIri) {
        if (table.impliedClasses().contains(classIri)) {
            return "";
        }
        for (Field field : table.fields()) {
            if (field.property().equals(TYPE)
                    && !field.ordered()
                    && field.content() instanceof Content.References references) {
                return "\nWHERE id IN (SELECT " + Sql.quote(field.ownerColumn()) + " FROM "
                        + Sql.quote(field.holder(table)) + " WHERE " + refersTo(references, classIri) + ")";
            }
        }
        return " WHERE 1 = 0";
    }

    private String refersTo(Content.References references, String iri) {
        List<String> conditions = new ArrayList<>();
        ForeignKey key = references.foreignKey();
        if (key != null) {
            conditions.add(Sql.quote(key.column()) + " = (SELECT id FROM "
                    + Sql.quote(table(key.target()).sqlName()) + " WHERE iri = " + Sql.constant(iri) + ")");
        }
        if (references.iriColumn() != null) {
            conditions.add(Sql.quote(references.iriColumn()) + " = " + Sql.constant(iri));
        }
        return String.join(" OR ", conditions);
    }

    private Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    private static String union(List<String> selects) {
        if (selects.size() <= MAX_TERMS) {
            return String.join("\nUNION ALL\n", selects);
        }
        List<String> groups = new ArrayList<>();
        for (int start = 0; start < selects.size(); start += MAX_TERMS) {
            List<String> group = selects.subList(start, Math.min(start + MAX_TERMS, selects.size()));
            groups.add("SELECT * FROM (" + union(group) + ") AS part");
        }
        return union(groups);
    }
}
