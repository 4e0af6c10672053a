package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Recognises the well-formed {@code rdf:List}s among the triples to store, and puts them in ordered link tables. */
final class Lists {
    private final Change change;
    private final MappedSession session;
    private final Map<Node, List<Triple>> bySubject;
    private final Map<Node, Integer> mentions = new HashMap<>();

    /** @param bySubject the triples to store; those of a list's cells are taken out of it */
    Lists(Change change, Map<Node, List<Triple>> bySubject) {
        this.change = change;
        this.session = change.session;
        this.bySubject = bySubject;
        change.toStore.keySet().forEach(triple -> countMentions(triple.getObject()));
    }

    private void countMentions(Node term) {
        if (term.isBlank()) {
            mentions.merge(term, 1, Integer::sum);
        } else if (term.isTripleTerm()) {
            countMentions(term.getTriple().getSubject());
            countMentions(term.getTriple().getObject());
        }
    }

    /** Whether a subject has the two triples of a list's cell, and no others. */
    static boolean looksLikeCell(Node subject, List<Triple> triples) {
        return subject.isBlank()
                && triples.size() == 2
                && objectOf(triples, RDF.Nodes.first) != null
                && objectOf(triples, RDF.Nodes.rest) != null;
    }

    private static @Nullable Node objectOf(List<Triple> triples, Node property) {
        for (Triple triple : triples) {
            if (triple.getPredicate().equals(property)) {
                return triple.getObject();
            }
        }
        return null;
    }

    /** Plans to store the list that the triple leads to, or says why it cannot be stored in this field. */
    Placement.@Nullable Refusal store(RowChange owner, Field field, Triple head) throws SQLException {
        Storage.LinkTable list = (Storage.LinkTable) field.storage();
        Triple present = owner.listHeads.get(field.name());
        for (Triple stored : present == null ? heads(session, owner, field) : List.<Triple>of()) {
            present = change.gone.contains(stored) ? null : stored;
        }
        if (present != null) {
            return new Placement.Refusal(
                    Kind.NON_MATCHING_TRIPLE, present.getObject(), field.name() + " holds one list; delete it first");
        }
        Set<Node> cells = new LinkedHashSet<>();
        List<Inverse.Encoded> members = new ArrayList<>();
        Map<String, Optional<Spelling>> spellings = new LinkedHashMap<>();
        for (Node cell = head.getObject(); !cell.equals(RDF.Nodes.nil); ) {
            List<Triple> triples = bySubject.getOrDefault(cell, List.of());
            if (!looksLikeCell(cell, triples)
                    || mentions.getOrDefault(cell, 0) != 1
                    || !cells.add(cell)
                    || staysMentioned(cell)
                    || (owner.exists() && staysMentioned(label(list, owner, members.size())))) {
                return new Placement.Refusal(
                        Kind.TYPE_MISMATCH, RDF.Nodes.List, field.name() + " holds a whole, plain rdf:List");
            }
            Node first = Objects.requireNonNull(objectOf(triples, RDF.Nodes.first));
            Inverse.Encoded member = encode(list, first);
            if (member == null || !spelledOneWay(member, spellings)) {
                return new Placement.Refusal(
                        Kind.TYPE_MISMATCH,
                        null,
                        "the list " + field.name() + " cannot hold "
                                + change.text().of(first));
            }
            members.add(member);
            cell = Objects.requireNonNull(objectOf(triples, RDF.Nodes.rest));
        }
        cells.forEach(cell -> Objects.requireNonNull(bySubject.remove(cell)).forEach(change::stored));
        owner.listHeads.put(field.name(), head);
        change.after.add(new Change.Planned(head, () -> insert(owner, field, members, spellings)));
        return null;
    }

    private static boolean spelledOneWay(Inverse.Encoded member, Map<String, Optional<Spelling>> spellings) {
        Optional<Spelling> spelling = Optional.ofNullable(member.spelling());
        String key = member.valueKey();
        return key == null || spellings.computeIfAbsent(key, k -> spelling).equals(spelling);
    }

    private static Node label(Storage.LinkTable list, RowChange owner, int position) throws SQLException {
        return Templates.fill(
                SchemaMapping.cells(list, SchemaMapping.POSITION),
                List.of(Long.toString(owner.id()), Integer.toString(position)));
    }

    /** Cells are named by their place, so a node that other triples mention cannot become one. */
    private boolean staysMentioned(Node cell) throws SQLException {
        return !change.gone.containsAll(
                        PatternScan.of(session, cell, null, null).toList())
                || !change.gone.containsAll(
                        PatternScan.of(session, null, null, cell).toList());
    }

    private Inverse.@Nullable Encoded encode(Storage.LinkTable list, Node member) throws SQLException {
        for (Rule rule : session.mapping().triplesMap(list.sqlName()).rules()) {
            Inverse.Encoded encoded =
                    rule.property().equals(RDF.Nodes.first) ? Inverse.encode(change, rule.object(), member) : null;
            if (encoded != null) {
                return encoded;
            }
        }
        return null;
    }

    private void insert(
            RowChange owner, Field field, List<Inverse.Encoded> members, Map<String, Optional<Spelling>> spellings)
            throws SQLException {
        Storage.LinkTable list = (Storage.LinkTable) field.storage();
        OwnRows.forgetSpellings(session, owner, field.name());
        if (members.isEmpty()) {
            OwnRows.respell(session, owner, field.name(), Spelling.EMPTY_LIST.key(), Spelling.EMPTY_LIST);
        }
        long position = 0;
        for (Inverse.Encoded member : members) {
            List<Cell> cells = new ArrayList<>(member.cells());
            cells.add(Cell.of(Column.integer(list.ownerColumn()), owner.id()));
            cells.add(Cell.of(SchemaMapping.POSITION, position++));
            session.update(Cell.insert(new LogicalTable.Named(list.sqlName()), cells));
        }
        for (Spelling spelling :
                spellings.values().stream().flatMap(Optional::stream).toList()) {
            OwnRows.respell(session, owner, field.name(), spelling.key(), spelling);
        }
    }

    /** The row whose list has this cell. */
    static @Nullable RowChange ownerOf(Change change, TriplesMap cells, Node cell) throws SQLException {
        TriplesMap owners = change.session.mapping().triplesMaps().stream()
                .filter(map -> map.rules().stream()
                        .anyMatch(rule -> rule.link() != null && rule.object().equals(cells.subject())))
                .findFirst()
                .orElseThrow();
        List<String> place = Objects.requireNonNull(Templates.split((TermMap.Template) cells.subject(), cell));
        try (Cursor cursor = change.session.query(Fragment.with(
                "SELECT iri FROM " + owners.table().sql() + " WHERE id = ?", Long.valueOf(place.get(0))))) {
            return cursor.next()
                    ? change.rows.in(owners, Terms.resource(cursor.row().getString(1)))
                    : null;
        }
    }

    private static List<Triple> heads(MappedSession session, RowChange owner, Field field) throws SQLException {
        List<Triple> heads = new ArrayList<>();
        for (Rule rule : owner.map.rules()) {
            if (!owner.isNew() && field.equals(rule.field())) {
                heads.addAll(PatternScan.ofRule(session, owner.map, rule, owner.subject, null));
            }
        }
        return heads;
    }

    /** The triple that leads to a stored list, and those of its cells. */
    static List<Triple> triples(MappedSession session, RowChange owner, Field field) throws SQLException {
        TriplesMap cells = session.mapping().triplesMap(((Storage.LinkTable) field.storage()).sqlName());
        List<Triple> triples = heads(session, owner, field);
        Node cell = triples.get(0).getObject();
        while (cell != null && cell.isBlank()) {
            List<Triple> ofCell = PatternScan.ofRow(session, cells, cell);
            triples.addAll(ofCell);
            cell = objectOf(ofCell, RDF.Nodes.rest);
        }
        return triples;
    }

    static void delete(MappedSession session, RowChange owner, Field field) throws SQLException {
        Storage.LinkTable list = (Storage.LinkTable) field.storage();
        session.update(Fragment.with(
                "DELETE FROM " + Sql.quote(list.sqlName()) + " WHERE " + Sql.quote(list.ownerColumn()) + " = ?",
                owner.id()));
        OwnRows.forgetSpellings(session, owner, field.name());
    }
}
