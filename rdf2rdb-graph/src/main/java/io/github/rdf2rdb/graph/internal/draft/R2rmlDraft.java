package io.github.rdf2rdb.graph.internal.draft;

import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.Subjects;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.util.List;

/** Writes the triples maps of a draft. */
final class R2rmlDraft {
    private final Draft draft;
    private final StringBuilder text = new StringBuilder();

    R2rmlDraft(Draft draft) {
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
        if (table.primaryKey().isEmpty()) {
            start(table, "rr:sqlQuery " + Draft.string(Subjects.numbered(table, draft.dialect)));
            String template = Templates.encode(name) + ":{" + Subjects.numberColumn(table) + "}";
            text.append("        rr:template " + Draft.string(template) + " ; rr:termType rr:BlankNode ;\n");
        } else {
            start(table, "rr:tableName " + Draft.string(identifier(name)));
            text.append("        rr:template " + template(table, table.primaryKey()) + " ;\n");
        }
        text.append("        rr:class " + draft.term(type) + " ] ;" + draft.mark(type));
        for (SqlColumn column : table.columns()) {
            String property = draft.iris.column(name, column.name());
            text.append(
                    "    rr:predicateObjectMap [ rr:predicate " + draft.term(property) + " ; rr:objectMap [ rr:column "
                            + Draft.string(identifier(column.name())) + " ] ] ;" + draft.mark(property));
        }
        table.foreignKeys().forEach(key -> reference(draft.iris.reference(name, key), key));
        text.append("    .\n");
    }

    private void link(LinkTable link) {
        SqlForeignKey key = link.subject();
        SqlTable owner = draft.catalog.table(key.target());
        List<String> columns = owner.primaryKey().stream()
                .map(column -> key.columns().get(key.targetColumns().indexOf(column)))
                .toList();
        start(
                link.table(),
                "rr:tableName " + Draft.string(identifier(link.table().name())));
        text.append("        rr:template " + template(owner, columns) + " ] ;\n");
        reference(draft.iris.table(link.table().name()), link.object());
        text.append("    .\n");
    }

    private void start(SqlTable table, String logicalTable) {
        text.append(start(table.name(), logicalTable)).append('\n');
    }

    /** A triples map up to the inside of its subject map. */
    static String start(String name, String logicalTable) {
        return "\n" + Draft.mapOf(name) + " a rr:TriplesMap ;\n    rr:logicalTable [ " + logicalTable
                + " ] ;\n    rr:subjectMap [";
    }

    private void reference(String property, SqlForeignKey key) {
        text.append("    rr:predicateObjectMap [ rr:predicate " + draft.term(property) + " ;" + draft.mark(property)
                + "        rr:objectMap [ rr:parentTriplesMap " + Draft.mapOf(key.target()));
        for (int i = 0; i < key.columns().size(); i++) {
            text.append(" ;\n            rr:joinCondition [ rr:child "
                    + Draft.string(identifier(key.columns().get(i))) + " ; rr:parent "
                    + Draft.string(identifier(key.targetColumns().get(i))) + " ]");
        }
        text.append(" ] ] ;\n");
    }

    /** The template for the rows of a table, filled from the given columns. */
    private String template(SqlTable table, List<String> columns) {
        List<String> texts = draft.iris.row(table).texts();
        StringBuilder template = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            template.append(texts.get(i) + "{" + identifier(columns.get(i)).replaceAll("[\\\\{}]", "\\\\$0") + "}");
        }
        return Draft.string(template.toString());
    }

    static String identifier(String name) {
        return name.matches("[a-z_][a-z0-9_]*") ? name : Sql.quote(name);
    }
}
