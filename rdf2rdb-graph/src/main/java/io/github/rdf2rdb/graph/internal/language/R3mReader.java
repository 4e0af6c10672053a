package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.Subjects;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Reads the table maps, attribute maps and link table maps of R3M. */
final class R3mReader {
    private static final String MAILBOX = "http://xmlns.com/foaf/0.1/mbox";
    private static final String QUERY = Language.R2RML.term("sqlQuery");

    /** A foreign key, and the table map of the rows that it points at. */
    private record Pointer(SqlForeignKey key, Subjects target) {}

    private final Sources sources;
    private final Assembly assembly;
    private String uriPrefix;

    R3mReader(Sources sources, Assembly assembly) {
        this.sources = sources;
        this.assembly = assembly;
        this.uriPrefix = sources.iris.base();
    }

    private static String r3m(String name) {
        return Language.R3M.term(name);
    }

    void read(Document document) {
        for (Part database : Part.find(document, part -> part.has(r3m("uriPrefix")))) {
            assembly.attempt(() -> uriPrefix = database.one(r3m("uriPrefix")).text());
        }
        List<Part> tables = Part.find(document, R3mReader::isTableMap);
        tables.forEach(map -> assembly.attempt(() -> readSubjects(map)));
        for (Part map : tables) {
            Assembly.Entry entry = assembly.entry(map.node());
            for (Part attribute : entry == null ? List.<Part>of() : map.all(r3m("hasAttribute"))) {
                assembly.attempt(() -> readAttribute(Objects.requireNonNull(entry), described(attribute)));
            }
        }
        Part.find(document, R3mReader::isLinkTableMap).forEach(map -> assembly.attempt(() -> readLinkTable(map)));
    }

    private static boolean isLinkTableMap(Part part) {
        return part.is(r3m("LinkTableMap")) || part.has(r3m("hasSubjectAttribute"));
    }

    private static boolean isTableMap(Part part) {
        return part.is(r3m("TableMap")) || (part.has(r3m("hasTableName")) && !isLinkTableMap(part));
    }

    /** An attribute map at the place where it is described, and by its own name. */
    private static Part described(Part attribute) {
        String label = attribute.node().isURI()
                ? TermText.abbreviating(attribute.document().prefixes()).of(attribute.node())
                : attribute.label();
        return new Part(attribute.document(), attribute.node(), attribute.start(), label);
    }

    private void readSubjects(Part map) {
        Part query = map.optional(QUERY);
        SqlTable table = query != null ? sources.query(query) : sources.table(map.one(r3m("hasTableName")));
        String name = assembly.newName(map, table);
        Part pattern = map.optional(r3m("uriPattern"));
        Subjects subjects;
        if (pattern != null) {
            subjects = Subjects.named(name, table, template(pattern, table));
        } else if (table.primaryKey().isEmpty()) {
            subjects = Subjects.blank(name, table, sources.dialect);
        } else {
            subjects = Subjects.named(name, table, sources.iris.row(table));
        }
        Assembly.Entry entry = assembly.add(map, subjects);
        if (!map.has(r3m("mapsToClass"))) {
            throw map.fault("has no r3m:mapsToClass; add one");
        }
        map.all(r3m("mapsToClass")).forEach(entry::addClass);
    }

    private TermMap template(Part pattern, SqlTable table) {
        List<String> pieces = List.of(pattern.text().split("%%", -1));
        if (pieces.size() % 2 == 0 || pieces.size() == 1) {
            throw pattern.fault("needs the name of a column between %% and %%, as in \"author/%%id%%\"");
        }
        List<String> texts = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (i % 2 == 0) {
                texts.add(pieces.get(i));
            } else {
                columns.add(sources.column(table, pieces.get(i), pattern).value());
            }
        }
        return TermMap.Template.iri(Sources.absolute(texts, uriPrefix), columns);
    }

    private void readAttribute(Assembly.Entry entry, Part attribute) {
        SqlTable table = entry.table();
        List<String> columns = columns(attribute, table);
        SqlColumn first = table.column(columns.get(0));
        checkConstraints(attribute, table, first);
        for (Part property : attribute.all(r3m("mapsToDataProperty"))) {
            if (columns.size() > 1) {
                throw property.fault("takes one column; give each r3m:hasAttributeName an attribute map of its own");
            }
            entry.rules().add(Rule.of(property.iri(), new TermMap.Value(first.value(), null, null)));
        }
        for (Part named : attribute.all(r3m("mapsToObjectProperty"))) {
            Node property = named.iri();
            Part pattern = attribute.optional(r3m("uriPattern"));
            if (pattern != null) {
                entry.rules().add(Rule.of(property, template(pattern, table)));
            } else if (!claimedTargets(attribute).isEmpty()
                    || !declaredKeys(table, columns).isEmpty()) {
                for (Pointer pointer : pointers(attribute, table, columns)) {
                    SqlForeignKey key = pointer.key;
                    entry.rules()
                            .add(pointer.target.reference(property, table.joined(key.columns()), key.targetColumns()));
                }
            } else {
                String start = property.hasURI(MAILBOX) ? "mailto:" : uriPrefix;
                entry.rules().add(Rule.of(property, sources.iris(first.value(), start)));
            }
        }
    }

    /** One column, or the several of a composite foreign key. */
    private List<String> columns(Part attribute, SqlTable table) {
        List<Part> names = attribute.all(r3m("hasAttributeName"));
        if (names.isEmpty()) {
            throw attribute.fault("has no r3m:hasAttributeName; add one, or remove the attribute from its table map");
        }
        return names.stream()
                .map(name -> sources.column(table, name.text(), name).name())
                .toList();
    }

    /** The database has the last word on constraints, so one that it lacks is only worth a warning. */
    private void checkConstraints(Part attribute, SqlTable table, SqlColumn column) {
        Map<String, Boolean> holds = new TreeMap<>(Map.of(
                "PrimaryKey",
                table.primaryKey().contains(column.name()),
                "NotNull",
                !column.nullable(),
                "Default",
                column.defaultSql() != null || column.generated()));
        for (Part constraint : attribute.all(r3m("hasConstraint"))) {
            holds.forEach((kind, declared) -> {
                if (constraint.is(r3m(kind)) && !declared) {
                    assembly.warn(constraint.fault("says r3m:" + kind + ", but " + table.name() + "." + column.name()
                            + " has no such constraint; remove it, or add it to the table"));
                }
            });
        }
    }

    private static List<Part> claimedTargets(Part attribute) {
        return attribute.all(r3m("hasConstraint")).stream()
                .flatMap(constraint -> constraint.all(r3m("references")).stream())
                .toList();
    }

    private static List<SqlForeignKey> declaredKeys(SqlTable table, List<String> columns) {
        return table.foreignKeys().stream()
                .filter(key -> Set.copyOf(key.columns()).equals(Set.copyOf(columns)))
                .toList();
    }

    /** The targets that the mapping names, and failing those the ones that the database declares. */
    private List<Pointer> pointers(Part attribute, SqlTable table, List<String> columns) {
        List<Pointer> pointers = new ArrayList<>();
        List<SqlForeignKey> declared = declaredKeys(table, columns);
        List<Part> claimed = claimedTargets(attribute);
        for (Part named : claimed) {
            if (!isTableMap(named)) {
                throw named.fault(
                        described(named).label() + ", which is no table map of this file; map that table too, or"
                                + " remove the r3m:mapsToObjectProperty");
            }
            Assembly.Entry target = assembly.entry(named.node());
            if (target != null) {
                pointers.add(new Pointer(keyTo(target.subjects(), named, table, columns), target.subjects()));
            }
        }
        for (SqlForeignKey key : claimed.isEmpty() ? declared : List.<SqlForeignKey>of()) {
            List<Assembly.Entry> targets = assembly.entriesOf(key.target());
            if (targets.isEmpty()) {
                throw attribute.fault(
                        "points at " + key.target() + ", which is not mapped; add an r3m:TableMap for it, or"
                                + " remove the r3m:mapsToObjectProperty");
            }
            pointers.add(new Pointer(key, targets.get(0).subjects()));
        }
        return pointers;
    }

    /** A key that the database does not declare points at the columns that name the target's rows. */
    private SqlForeignKey keyTo(Subjects target, Part named, SqlTable table, List<String> columns) {
        List<SqlForeignKey> declared = declaredKeys(table, columns);
        String name = target.table().name();
        for (SqlForeignKey key : declared) {
            if (key.target().equals(name)) {
                return key;
            }
        }
        if (!declared.isEmpty() && !target.table().view()) {
            throw named.fault(name + ", but the foreign key of " + table.name() + " points at "
                    + declared.get(0).target() + "; name the table map of that");
        }
        List<String> targetColumns = target.table().primaryKey().isEmpty()
                ? target.term().columns().stream().map(Column::name).toList()
                : target.table().primaryKey();
        if (targetColumns.size() != columns.size()
                || !target.table().columnNames().containsAll(targetColumns)) {
            throw named.fault(name + ", which has no key that fits " + String.join(", ", columns)
                    + "; declare the foreign key in the database");
        }
        sources.checkJoin(table, columns, target.table(), targetColumns, named);
        return new SqlForeignKey(columns, name, targetColumns);
    }

    private void readLinkTable(Part map) {
        Part name = map.one(r3m("hasTableName"));
        SqlTable table = sources.table(name);
        Node property = map.one(r3m("mapsToObjectProperty")).iri();
        Pointer subject = end(described(map.one(r3m("hasSubjectAttribute"))), table);
        Pointer object = end(described(map.one(r3m("hasObjectAttribute"))), table);
        if (subject == null || object == null) {
            return;
        }
        LinkTable link = new LinkTable(table, subject.key, object.key);
        for (SqlColumn column : table.columns()) {
            boolean inKey = subject.key.columns().contains(column.name())
                    || object.key.columns().contains(column.name());
            if (!inKey && !table.primaryKey().contains(column.name())) {
                throw name.fault(table.name() + " is no link table, since it also has the column " + column.name()
                        + "; map it with an r3m:TableMap");
            }
        }
        assembly.entries().stream()
                .filter(owner -> owner.subjects().equals(subject.target))
                .forEach(owner ->
                        owner.rules().add(subject.target.through(property, link, object.target.objectOf(link))));
    }

    /** Null if the table map at this end has a mistake, which has been noted. */
    private @Nullable Pointer end(Part attribute, SqlTable table) {
        List<String> columns = columns(attribute, table);
        if (claimedTargets(attribute).isEmpty() && declaredKeys(table, columns).isEmpty()) {
            throw attribute.fault("is no foreign key; add r3m:hasConstraint [ a r3m:ForeignKey ; r3m:references ... ]");
        }
        return pointers(attribute, table, columns).stream().findFirst().orElse(null);
    }
}
