package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** The mapping of a database that rdf2rdb made. Each entity table's triples map has the table's SQL name. */
public final class SchemaMapping {
    public static final Column ID = Column.integer(Table.ID);
    private static final String CELL_PREFIX = "list:";
    public static final Column POSITION = Column.integer(Storage.LinkTable.POSITION);
    private static final Column NEXT = Column.integer("_next");
    private static final TermMap NIL = new TermMap.Constant(RDF.Nodes.nil);
    private static final TermMap IRI = new TermMap.Resource(Column.text(Table.IRI));

    private final Map<String, String> sqlNames = new HashMap<>();
    private final List<TriplesMap> maps = new ArrayList<>();

    private SchemaMapping(Schema schema) {
        schema.tables().forEach(table -> sqlNames.put(table.name(), table.sqlName()));
    }

    public static Mapping of(Schema schema) {
        SchemaMapping builder = new SchemaMapping(schema);
        schema.tables().forEach(builder::addTable);
        return new Mapping(schema.prefixes(), builder.maps, schema);
    }

    /** The blank nodes that are the cells of an ordered field, by the owner's id and a position. */
    public static TermMap.Template cells(Storage.LinkTable list, Column position) {
        return TermMap.Template.blank(
                List.of(CELL_PREFIX + Templates.encode(list.sqlName()) + ":", ":", ""),
                List.of(Column.integer(list.ownerColumn()), position));
    }

    /** Whether the term has a label of the kind that {@link #cells} makes. */
    public static boolean isCell(Node term) {
        return term.isBlank() && term.getBlankNodeLabel().startsWith(CELL_PREFIX);
    }

    private void addTable(Table table) {
        List<Rule> rules = new ArrayList<>();
        Set<Node> implied = new LinkedHashSet<>();
        table.impliedClasses().forEach(iri -> implied.add(Terms.resource(iri)));
        implied.forEach(type -> rules.add(Rule.of(RDF.Nodes.type, new TermMap.Constant(type))));
        int place = maps.size();
        for (Field field : table.fields()) {
            Node property = NodeFactory.createURI(field.property());
            Set<Node> except = property.equals(RDF.Nodes.type) ? implied : Set.of();
            if (field.storage() instanceof Storage.LinkTable list && list.ordered()) {
                addList(table, field, list, rules);
            } else if (field.storage() instanceof Storage.InTarget target) {
                TermMap row = new TermMap.Reference(List.of(ID), target.sqlName(), List.of(ID));
                rules.add(new Rule(property, row, link(field, named(table, field)), null, except, field));
            } else {
                Rule.Link link = field.multiValued() ? link(field, named(table, field)) : null;
                rules.addAll(content(table, field, property, link, except));
            }
        }
        LogicalTable rows = new LogicalTable.Named(table.sqlName());
        maps.add(place, new TriplesMap(table.sqlName(), rows, List.of(ID), IRI, true, rules));
    }

    private static LogicalTable named(Table table, Field field) {
        return new LogicalTable.Named(field.holder(table));
    }

    private static Rule.Link link(Field field, LogicalTable holder) {
        return new Rule.Link(holder, List.of(Column.integer(field.ownerColumn())), List.of(ID), true);
    }

    private List<Rule> content(Table table, Field field, Node property, Rule.@Nullable Link link, Set<Node> except) {
        if (field.content() instanceof Content.Values values) {
            TermMap value = new TermMap.Value(
                    new Column(values.column(), values.format(), null),
                    values.langColumn() == null ? null : Column.text(values.langColumn()),
                    new TermMap.Spellings(table.sqlName(), Column.integer(field.ownerColumn()), field.name()));
            return List.of(new Rule(property, value, link, null, Set.of(), field));
        }
        Content.References references = (Content.References) field.content();
        List<Rule> rules = new ArrayList<>();
        ForeignKey key = references.foreignKey();
        if (key != null) {
            TermMap row = new TermMap.Reference(List.of(Column.integer(key.column())), target(key), List.of(ID));
            rules.add(new Rule(property, row, link, null, except, field));
        }
        String iriColumn = references.iriColumn();
        if (iriColumn != null) {
            String condition = null;
            if (key != null) {
                condition = link == null
                        ? Rule.ROW + "." + Sql.quote(key.column()) + " IS NULL"
                        : notAlsoByKey(table, field, key, iriColumn);
            }
            rules.add(new Rule(property, new TermMap.Resource(Column.text(iriColumn)), link, condition, except, field));
        }
        return rules;
    }

    private String target(ForeignKey key) {
        return Objects.requireNonNull(sqlNames.get(key.target()));
    }

    /** A set can come to hold one target twice: by its IRI, and by the id of a row that was added later. */
    private String notAlsoByKey(Table table, Field field, ForeignKey key, String iriColumn) {
        String owner = Sql.quote(field.ownerColumn());
        return "NOT EXISTS (SELECT 1 FROM " + Sql.quote(target(key)) + " named JOIN " + Sql.quote(field.holder(table))
                + " twin ON twin." + Sql.quote(key.column()) + " = named.id WHERE named.iri = " + Rule.ROW + "."
                + Sql.quote(iriColumn) + " AND twin." + owner + " = " + Rule.ROW + "." + owner + ")";
    }

    /** Positions may have gaps after plain SQL, so neighbours are looked up and not counted. */
    private void addList(Table table, Field field, Storage.LinkTable list, List<Rule> ownerRules) {
        Node property = NodeFactory.createURI(field.property());
        String name = Sql.quote(list.sqlName());
        String owner = Sql.quote(list.ownerColumn());
        String position = Sql.quote(POSITION.name());
        String siblings = " FROM " + name + " sibling WHERE sibling." + owner + " = ";

        LogicalTable heads = new LogicalTable.Derived("SELECT * FROM " + name + " cell WHERE NOT EXISTS (SELECT 1"
                + siblings + "cell." + owner + " AND sibling." + position + " < cell." + position + ")");
        ownerRules.add(new Rule(property, cells(list, POSITION), link(field, heads), null, Set.of(), field));

        LogicalTable empty = new LogicalTable.Derived("SELECT row_id AS " + owner + " FROM " + OwnTables.LEXICAL
                + " WHERE table_name = " + Sql.constant(table.sqlName()) + " AND field = " + Sql.constant(field.name())
                + " AND value = " + Sql.constant(Spelling.EMPTY_LIST.key()) + " AND NOT EXISTS (SELECT 1" + siblings
                + OwnTables.LEXICAL + ".row_id)");
        ownerRules.add(new Rule(property, NIL, link(field, empty), null, Set.of(), field));

        LogicalTable cells = new LogicalTable.Derived("SELECT cell.*, (SELECT min(sibling." + position + ")" + siblings
                + "cell." + owner + " AND sibling." + position + " > cell." + position + ") AS " + NEXT.name()
                + " FROM " + name + " cell WHERE cell." + owner + " IN (SELECT id FROM " + Sql.quote(table.sqlName())
                + ")");
        List<Rule> rules = new ArrayList<>(content(table, field, RDF.Nodes.first, null, Set.of()));
        rules.add(new Rule(RDF.Nodes.rest, cells(list, NEXT), null, null, Set.of(), field));
        rules.add(new Rule(RDF.Nodes.rest, NIL, null, Rule.ROW + "." + NEXT.name() + " IS NULL", Set.of(), field));
        TermMap.Template subject = cells(list, POSITION);
        maps.add(new TriplesMap(list.sqlName(), cells, subject.columns(), subject, true, rules));
    }
}
