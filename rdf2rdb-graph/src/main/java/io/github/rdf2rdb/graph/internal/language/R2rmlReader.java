package io.github.rdf2rdb.graph.internal.language;

import static io.github.rdf2rdb.graph.internal.language.R2rmlTerms.rr;

import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.Subjects;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Reads the triples maps of R2RML. */
final class R2rmlReader {
    private final Sources sources;
    private final Assembly assembly;
    private final R2rmlTerms terms;

    R2rmlReader(Sources sources, Assembly assembly) {
        this.sources = sources;
        this.assembly = assembly;
        this.terms = new R2rmlTerms(sources);
    }

    void read(Document document) {
        List<Part> maps = Part.find(document, R2rmlReader::isTriplesMap);
        maps.forEach(map -> assembly.attempt(() -> readSubjects(map)));
        for (Part map : maps) {
            Assembly.Entry entry = assembly.entry(map.node());
            for (Part pair : entry == null ? List.<Part>of() : map.all(rr("predicateObjectMap"))) {
                assembly.attempt(() -> readRules(Objects.requireNonNull(entry), pair));
            }
        }
        assembly.entries().forEach(this::foldIfLinkTable);
        Part.find(document, part -> part.has(rr("graph")) || part.has(rr("graphMap"))).stream()
                .limit(1)
                .forEach(part -> assembly.warn(
                        new Fault(part.line(), "graph maps are ignored: all triples are in the default graph")));
    }

    private static boolean isTriplesMap(Part part) {
        return part.is(rr("TriplesMap")) || part.has(rr("logicalTable")) || part.has(rr("subjectMap"));
    }

    private void readSubjects(Part map) {
        Part logical = map.one(rr("logicalTable"));
        Part query = logical.optional(rr("sqlQuery"));
        if (logical.has(rr("tableName")) == (query != null)) {
            throw logical.fault("needs exactly one of rr:tableName and rr:sqlQuery");
        }
        Part constant = map.optional(rr("subject"));
        if (constant != null && map.has(rr("subjectMap"))) {
            throw constant.fault("cannot stand beside rr:subjectMap; keep one");
        }
        Part subject = constant != null ? constant : map.one(rr("subjectMap"));
        SqlTable table = query == null ? sources.table(logical.one(rr("tableName"))) : sources.query(query);
        TermMap term = constant != null ? new TermMap.Constant(constant.iri()) : terms.subject(subject, table);
        SqlTable numbered = query == null ? null : numberedTable(query, term);
        Assembly.Entry entry = assembly.add(
                map,
                numbered != null
                        ? Subjects.blank(assembly.newName(map, numbered), numbered, sources.dialect)
                        : Subjects.named(assembly.newName(map, table), table, term));
        subject.all(rr("class")).forEach(entry::addClass);
    }

    /** R2RML has no word for a blank node per row, so a draft numbers the rows. The table itself reads faster. */
    private @Nullable SqlTable numberedTable(Part query, TermMap subject) {
        return sources.catalog.tables().stream()
                .filter(table -> Subjects.numbered(table, sources.dialect)
                                .equals(query.text().strip())
                        && subject instanceof TermMap.Template template
                        && template.like().isBlank()
                        && names(template.columns()).equals(List.of(Subjects.numberColumn(table)))
                        && Part.find(query.document(), part -> part.all(rr("sqlQuery")).stream()
                                                .anyMatch(other -> other.node().equals(query.node())))
                                        .size()
                                == 1)
                .findFirst()
                .orElse(null);
    }

    private void readRules(Assembly.Entry entry, Part pair) {
        List<Node> properties = new ArrayList<>();
        pair.all(rr("predicate")).forEach(property -> properties.add(property.iri()));
        for (Part map : pair.all(rr("predicateMap"))) {
            if (!map.has(rr("constant"))) {
                throw map.fault(
                        "from a column or template is not supported; write a triples map for each property, with an"
                                + " rr:sqlQuery that selects its rows");
            }
            properties.add(map.one(rr("constant")).iri());
        }
        if (properties.isEmpty() || !(pair.has(rr("object")) || pair.has(rr("objectMap")))) {
            throw pair.fault("needs an rr:predicate and an rr:objectMap; add what is missing");
        }
        for (Node property : properties) {
            pair.all(rr("object")).forEach(object -> entry.rules().add(Rule.of(property, R2rmlTerms.constant(object))));
            for (Part map : pair.all(rr("objectMap"))) {
                if (map.has(rr("parentTriplesMap"))) {
                    readJoin(entry, property, map);
                } else {
                    entry.rules().add(Rule.of(property, terms.object(map, entry.table())));
                }
            }
        }
    }

    private void readJoin(Assembly.Entry child, Node property, Part map) {
        Part named = map.one(rr("parentTriplesMap"));
        if (!isTriplesMap(named)) {
            throw named.fault(TermText.abbreviating(named.document().prefixes()).of(named.node())
                    + " is no triples map of this file; add it, or remove this rr:predicateObjectMap");
        }
        Assembly.Entry parent = assembly.entry(named.node());
        if (parent == null) {
            // Its own mistake has been noted.
            return;
        }
        List<String> own = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Part condition : map.all(rr("joinCondition"))) {
            own.add(columnName(child, condition.one(rr("child"))));
            others.add(columnName(parent, condition.one(rr("parent"))));
        }
        if (!own.isEmpty()) {
            sources.checkJoin(child.table(), own, parent.table(), others, map);
            child.rules()
                    .add(parent.subjects().reference(property, child.table().joined(own), others));
        } else if (child.subjects().rows().equals(parent.subjects().rows())) {
            child.rules().add(Rule.of(property, parent.subjects().term()));
        } else {
            throw map.fault("joins two different tables; add an rr:joinCondition");
        }
    }

    private String columnName(Assembly.Entry entry, Part name) {
        return sources.column(entry.table(), name.text(), name).name();
    }

    /**
     * A triples map on a link table whose subjects are the rows at one end gives those rows a property. Read in that
     * way, the property can be written.
     */
    private void foldIfLinkTable(Assembly.Entry entry) {
        LinkTable declared = sources.catalog.asLinkTable(entry.table()).orElse(null);
        if (declared == null || entry.rules().isEmpty() || isJoinedTo(entry)) {
            return;
        }
        for (LinkTable link :
                List.of(declared, new LinkTable(declared.table(), declared.object(), declared.subject()))) {
            Set<String> objectColumns = Set.copyOf(link.object().columns());
            boolean toOtherEnd = entry.rules().stream()
                    .allMatch(rule -> rule.link() == null
                            && Set.copyOf(names(rule.object().columns())).equals(objectColumns));
            for (Assembly.Entry owner : assembly.entriesOf(link.subject().target())) {
                if (toOtherEnd && namesSameRows(entry.subjects().term(), link.subject(), owner)) {
                    entry.rules().forEach(rule -> owner.rules()
                            .add(owner.subjects().through(rule.property(), link, rule.object())));
                    assembly.remove(entry);
                    return;
                }
            }
        }
    }

    private boolean isJoinedTo(Assembly.Entry entry) {
        return assembly.entries().stream()
                .flatMap(other -> other.rules().stream())
                .anyMatch(rule -> rule.object() instanceof TermMap.Reference reference
                        && reference.target().equals(entry.subjects().name()));
    }

    private static boolean namesSameRows(TermMap term, SqlForeignKey key, Assembly.Entry target) {
        return term instanceof TermMap.Template own
                && target.subjects().term() instanceof TermMap.Template other
                && !target.subjects().key().isEmpty()
                && own.texts().equals(other.texts())
                && own.like().equals(other.like())
                && key.columns().containsAll(names(own.columns()))
                && names(own.columns()).stream()
                        .map(column -> key.targetColumns().get(key.columns().indexOf(column)))
                        .toList()
                        .equals(names(other.columns()));
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
