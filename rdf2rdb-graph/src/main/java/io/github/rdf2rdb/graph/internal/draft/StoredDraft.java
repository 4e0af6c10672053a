package io.github.rdf2rdb.graph.internal.draft;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.language.Language;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.graph.NodeFactory;

/** Says in R2RML how a database that rdf2rdb made gives back the triples that were loaded. */
public final class StoredDraft {
    /** What a query calls the column of the object. */
    private static final String VALUE = "value";

    /** Stands for the column in an object map. No IRI has these characters. */
    private static final String COLUMN = "{ }";

    private final MappedSession session;
    private final Schema schema;
    private final Catalog catalog;
    private final Map<String, String> prefixes;
    private final TermText terms;
    private final StringBuilder text = new StringBuilder();
    private final List<String> leftOut = new ArrayList<>();

    private StoredDraft(MappedSession session) throws SQLException {
        this.session = session;
        this.schema = Objects.requireNonNull(session.mapping().schema());
        this.catalog = Catalog.read(session.connection());
        this.prefixes = new TreeMap<>(schema.prefixes());
        prefixes.putIfAbsent("rdf", Datatypes.RDF);
        prefixes.putIfAbsent("xsd", Datatypes.XSD);
        prefixes.keySet().removeIf(prefix -> !TermText.isPrefix(prefix) || Draft.RESERVED_PREFIXES.contains(prefix));
        this.terms = TermText.abbreviating(prefixes);
    }

    /** The draft as Turtle. */
    public static String of(MappedSession session, Consumer<String> warnings) throws SQLException {
        StoredDraft draft = new StoredDraft(session);
        for (Table table : draft.schema.tables()) {
            draft.table(table);
        }
        draft.noteRowsOf(OwnTables.STATEMENT, "the triples in ");
        draft.noteRowsOf(OwnTables.LEXICAL, "the original spellings in ");
        if (!draft.leftOut.isEmpty()) {
            warnings.accept("The draft leaves out " + String.join(", ", draft.leftOut)
                    + ". Export without a mapping to have everything");
        }
        return Draft.head(Language.R2RML, "", draft.prefixes) + draft.text;
    }

    private void noteRowsOf(String ownTable, String content) throws SQLException {
        if (session.exists(Fragment.of("SELECT 1 FROM " + ownTable))) {
            leftOut.add(content + ownTable);
        }
    }

    private void table(Table table) throws SQLException {
        start(table.sqlName(), "rr:tableName " + column(table.sqlName()));
        table.impliedClasses().forEach(type -> text.append(" ; rr:class " + iri(type)));
        text.append(" ] ;\n");
        for (Field field : table.fields()) {
            if (isInRow(field)) {
                objects(table, field).forEach((name, object) -> pair(field, object.replace(COLUMN, column(name))));
            }
        }
        text.append("    .\n");
        for (Field field : table.fields()) {
            if (field.ordered()) {
                leftOut.add("the lists in " + field.holder(table));
            } else if (field.content() instanceof Content.Values values && values.langColumn() != null) {
                languages(table, field, values.column(), values.langColumn());
            } else if (!isInRow(field)) {
                objects(table, field).forEach((name, object) -> query(table, field, name, name, "", object));
            }
        }
    }

    private static boolean isInRow(Field field) {
        return !field.multiValued()
                && !(field.content() instanceof Content.Values values && values.langColumn() != null);
    }

    /** The object map for each column of a field, with {@link #COLUMN} for the column. */
    private Map<String, String> objects(Table table, Field field) {
        if (field.content() instanceof Content.Values values) {
            String datatype = values.format().datatype();
            String natural =
                    catalog.table(field.holder(table)).column(values.column()).datatype();
            // R2RML spells bytes in hexadecimal, whatever the datatype.
            boolean plain = datatype.equals(natural) || values.format().type() == ValueType.BYTES;
            return Map.of(values.column(), "rr:column " + COLUMN + (plain ? "" : " ; rr:datatype " + iri(datatype)));
        }
        Content.References references = (Content.References) field.content();
        Map<String, String> objects = new TreeMap<>();
        ForeignKey key = references.foreignKey();
        if (key != null) {
            objects.put(
                    key.column(),
                    "rr:parentTriplesMap "
                            + Draft.mapOf(schema.table(key.target()).sqlName())
                            + " ;\n        rr:joinCondition [ rr:child " + COLUMN + " ; rr:parent " + column(Table.ID)
                            + " ]");
        }
        if (references.iriColumn() != null) {
            objects.put(references.iriColumn(), "rr:column " + COLUMN + " ; rr:termType rr:IRI");
        }
        return objects;
    }

    /** R2RML takes no language from a column, so each one that is in use gets a query. */
    private void languages(Table table, Field field, String column, String langColumn) throws SQLException {
        String lang = Sql.quote(langColumn);
        try (Statement statement = session.connection().createStatement();
                ResultSet row = statement.executeQuery("SELECT DISTINCT coalesce(" + lang + ", '') FROM "
                        + Sql.quote(field.holder(table)) + " WHERE " + Sql.quote(column) + " IS NOT NULL ORDER BY 1")) {
            while (row.next()) {
                String tag = row.getString(1);
                String where = " WHERE coalesce(f." + lang + ", '') = " + Sql.constant(tag);
                if (tag.isEmpty()) {
                    query(
                            table,
                            field,
                            column,
                            column,
                            where,
                            Objects.requireNonNull(objects(table, field).get(column)));
                } else if (Language.isTag(tag)) {
                    query(
                            table,
                            field,
                            column,
                            tag,
                            where,
                            "rr:column " + COLUMN + " ; rr:language " + Draft.string(tag));
                } else {
                    leftOut.add("the language " + tag + " in " + field.holder(table) + "." + column);
                }
            }
        }
    }

    /** A triples map that pairs the owner's IRI with one column of a field. */
    private void query(Table table, Field field, String column, String variant, String where, String object) {
        String select = "SELECT o.iri, f." + Sql.quote(column) + " AS " + VALUE + " FROM "
                + Sql.quote(field.holder(table)) + " f JOIN " + Sql.quote(table.sqlName()) + " o ON o.id = f."
                + Sql.quote(field.ownerColumn()) + where;
        start(table.sqlName() + "." + field.name() + "." + variant, "rr:sqlQuery " + Draft.string(select));
        text.append(" ] ;\n");
        pair(field, object.replace(COLUMN, column(VALUE)));
        text.append("    .\n");
    }

    private void start(String name, String logicalTable) {
        text.append(R2rmlDraft.start(name, logicalTable) + " rr:column " + column(Table.IRI));
    }

    private void pair(Field field, String object) {
        text.append("    rr:predicateObjectMap [ rr:predicate " + iri(field.property()) + " ; rr:objectMap [ " + object
                + " ] ] ;\n");
    }

    private static String column(String name) {
        return Draft.string(R2rmlDraft.identifier(name));
    }

    private String iri(String iri) {
        return terms.of(NodeFactory.createURI(iri));
    }
}
