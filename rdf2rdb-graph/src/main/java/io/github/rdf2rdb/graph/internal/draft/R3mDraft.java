package io.github.rdf2rdb.graph.internal.draft;

import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the table maps and link table maps of a draft. */
final class R3mDraft {
    private static final String INDENT = "        ";

    private final Draft draft;
    private final StringBuilder text = new StringBuilder();

    R3mDraft(Draft draft) {
        this.draft = draft;
    }

    String write() {
        draft.tables.forEach(this::table);
        draft.links.forEach(this::link);
        return text.toString();
    }

    private void table(SqlTable table) {
        String name = table.name();
        String type = draft.iris.table(name);
        start(table, "TableMap");
        text.append("    r3m:mapsToClass " + draft.term(type) + " ;" + draft.mark(type));
        if (!table.primaryKey().isEmpty() && table.primaryKey().stream().noneMatch(column -> column.contains("%"))) {
            List<String> texts = draft.iris.row(table).texts();
            StringBuilder pattern = new StringBuilder();
            for (int i = 0; i < table.primaryKey().size(); i++) {
                pattern.append(texts.get(i) + "%%" + table.primaryKey().get(i) + "%%");
            }
            text.append("    r3m:uriPattern " + Draft.string(pattern.toString()) + " ;\n");
        }
        table.columns().forEach(column -> column(table, column));
        for (SqlForeignKey key : table.foreignKeys()) {
            if (key.columns().size() > 1) {
                startAttribute("hasAttribute", key.columns());
                reference(table, key);
                endAttribute();
            }
        }
        text.append("    .\n");
    }

    private void column(SqlTable table, SqlColumn column) {
        startAttribute("hasAttribute", List.of(column.name()));
        String property = draft.iris.column(table.name(), column.name());
        text.append(INDENT + "r3m:mapsToDataProperty " + draft.term(property) + " ;" + draft.mark(property));
        table.foreignKeys().stream()
                .filter(key -> key.columns().equals(List.of(column.name())))
                .forEach(key -> reference(table, key));
        if (table.primaryKey().contains(column.name())) {
            constraint("PrimaryKey");
        } else if (!column.nullable()) {
            constraint("NotNull");
        }
        if (column.defaultSql() != null) {
            constraint("Default");
        }
        endAttribute();
    }

    private void reference(SqlTable table, SqlForeignKey key) {
        String property = draft.iris.reference(table.name(), key);
        text.append(INDENT + "r3m:mapsToObjectProperty " + draft.term(property) + " ;" + draft.mark(property));
        foreignKey(key);
    }

    private void link(LinkTable link) {
        String property = draft.iris.table(link.table().name());
        start(link.table(), "LinkTableMap");
        text.append("    r3m:mapsToObjectProperty " + draft.term(property) + " ;" + draft.mark(property));
        end("hasSubjectAttribute", link.subject());
        end("hasObjectAttribute", link.object());
        text.append("    .\n");
    }

    private void end(String role, SqlForeignKey key) {
        startAttribute(role, key.columns());
        foreignKey(key);
        endAttribute();
    }

    private void start(SqlTable table, String kind) {
        text.append("\n" + Draft.mapOf(table.name()) + " a r3m:" + kind + " ;\n    r3m:hasTableName "
                + Draft.string(table.name()) + " ;\n");
    }

    private void startAttribute(String role, List<String> columns) {
        text.append("    r3m:" + role + " [ a r3m:AttributeMap ;\n" + INDENT + "r3m:hasAttributeName "
                + columns.stream().map(Draft::string).collect(Collectors.joining(", ")) + " ;\n");
    }

    private void endAttribute() {
        text.append("    ] ;\n");
    }

    private void foreignKey(SqlForeignKey key) {
        constraint("ForeignKey ; r3m:references " + Draft.mapOf(key.target()));
    }

    private void constraint(String description) {
        text.append(INDENT + "r3m:hasConstraint [ a r3m:" + description + " ] ;\n");
    }
}
