package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.FeedbackItem.Source;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Groups the triples to store by subject, gives each subject its row, and each triple its place. */
final class Additions {
    private record Candidate(RowChange row, Rule rule, Inverse.Encoded encoded) {}

    private final Change change;
    private final MappedSession session;
    private final Homes homes;
    private final Placement placement;
    private final Map<Node, List<Triple>> bySubject = new LinkedHashMap<>();
    private final Set<Triple> inLists = new HashSet<>();
    private final Map<Triple, Placement.Refusal> refusedLists = new HashMap<>();

    Additions(Change change) {
        this.change = change;
        this.session = change.session;
        this.homes = new Homes(change);
        this.placement = new Placement(change);
    }

    /** Notes those of the triples that are new. */
    void request(Collection<Triple> triples) throws SQLException {
        for (Triple triple : triples) {
            if (!OwnRows.storable(triple)) {
                change.fatal(
                        Terms.stored(triple.getSubject()) == null ? Kind.UNKNOWN_SUBJECT : Kind.UNKNOWN_TRIPLE,
                        Source.INSERT,
                        List.of(triple),
                        null,
                        "this is not an RDF triple that a database can hold");
            } else if (!change.toStore.containsKey(triple)
                    && !PatternScan.contains(session, triple.getSubject(), triple.getPredicate(), triple.getObject())) {
                change.toStore.put(triple, Change.Origin.REQUESTED);
            }
        }
    }

    /** Rows come first, so that any triple can refer to any of them; but a list's cells need none. */
    void plan() throws SQLException {
        change.toStore.keySet().forEach(triple -> bySubject
                .computeIfAbsent(triple.getSubject(), s -> new ArrayList<>())
                .add(triple));
        List<Node> cells = new ArrayList<>();
        for (Map.Entry<Node, List<Triple>> group : bySubject.entrySet()) {
            if (Lists.looksLikeCell(group.getKey(), group.getValue())) {
                cells.add(group.getKey());
            } else {
                house(group.getKey(), group.getValue());
            }
        }
        storeLists();
        for (Node cell : cells) {
            List<Triple> triples = bySubject.get(cell);
            if (triples != null) {
                house(cell, triples);
            }
        }
        for (Map.Entry<Node, List<Triple>> group : bySubject.entrySet()) {
            List<RowChange> rows = change.rows.of(group.getKey());
            if (rows.isEmpty()) {
                homeless(group.getKey(), group.getValue());
                continue;
            }
            for (Triple triple : group.getValue()) {
                Placement.Refusal refusal = inLists.contains(triple) ? null : place(rows, triple);
                if (refusal == null) {
                    change.stored(triple);
                } else {
                    change.unplaced(refusal.kind(), List.of(triple), refusal.expected(), refusal.reason());
                }
            }
        }
    }

    private void house(Node subject, List<Triple> triples) throws SQLException {
        RowChange row = change.rows.of(subject).isEmpty() ? homes.makeRow(subject, triples) : null;
        if (row == null) {
            return;
        }
        for (Triple triple : OwnRows.takeStatements(change, subject, null, null)) {
            if (change.gone.add(triple)) {
                change.toStore.put(triple, Change.Origin.PROMOTED);
                triples.add(triple);
            }
        }
        change.after.add(new Change.Planned(triples.get(0), () -> adoptReferences(row)));
        for (Rule rule : Homes.classes(row.map)) {
            Triple triple = Homes.classTriple(subject, rule);
            if (!change.toStore.containsKey(triple)) {
                change.defaultAdded(Source.INSERT, triple, "every row of " + row.map.name() + " has this");
            }
        }
    }

    /** References that named the subject while it had no row become foreign keys, which joins can follow. */
    private void adoptReferences(RowChange row) throws SQLException {
        for (Mapping.Source source : session.mapping().referencesTo(row.map)) {
            Field field = source.rule().field();
            if (field != null
                    && field.content() instanceof Content.References references
                    && references.foreignKey() != null
                    && references.iriColumn() != null) {
                String holder = field.storage() instanceof Storage.LinkTable link
                        ? link.sqlName()
                        : source.map().name();
                String key = Sql.quote(references.foreignKey().column());
                String iri = Sql.quote(references.iriColumn());
                session.update(Fragment.with(
                        "UPDATE " + Sql.quote(holder) + " SET " + key + " = ?, " + iri + " = NULL WHERE " + iri
                                + " = ? AND " + key + " IS NULL",
                        row.id(),
                        Terms.stored(row.subject)));
            }
        }
    }

    private void storeLists() throws SQLException {
        Lists lists = new Lists(change, bySubject);
        for (Triple triple : change.toStore.keySet()) {
            for (Mapping.Source source : session.mapping().sourcesOf(triple.getPredicate())) {
                Field field = source.rule().field();
                boolean isHead = field != null
                        && field.ordered()
                        && source.rule().link() != null
                        && source.rule().object() instanceof TermMap.Template;
                RowChange row = isHead ? change.rows.in(source.map(), triple.getSubject()) : null;
                if (field != null && row != null && !row.deleted && !inLists.contains(triple)) {
                    Placement.Refusal refusal = lists.store(row, field, triple);
                    if (refusal == null) {
                        inLists.add(triple);
                    } else {
                        refusedLists.put(triple, refusal);
                    }
                }
            }
        }
    }

    private void homeless(Node subject, List<Triple> triples) throws SQLException {
        for (Mapping.Source source : session.mapping().sourcesOf(RDF.Nodes.type)) {
            boolean lostRow = !change.keeps()
                    && source.rule().object() instanceof TermMap.Constant
                    && change.gone.contains(Homes.classTriple(subject, source.rule()));
            RowChange row = lostRow ? change.rows.in(source.map(), subject) : null;
            if (row != null && row.endedBy != null) {
                change.fatal(
                        Kind.MISSING_TRIPLE,
                        Source.DELETE,
                        List.of(row.endedBy),
                        null,
                        "every row of " + row.map.name() + " has this. Delete the subject's other triples too, such as "
                                + change.text().of(triples.get(0)));
                return;
            }
        }
        for (Triple triple : triples) {
            for (Mapping.Source source : session.mapping().sourcesOf(triple.getPredicate())) {
                String obstacle = source.rule().field() == null ? Inverse.obstacle(source.map()) : null;
                boolean claimed = triple.getPredicate().equals(RDF.Nodes.type)
                        && source.rule().object().equals(new TermMap.Constant(triple.getObject()));
                if (obstacle != null
                        && (claimed
                                || !Match.ofSubject(session, source.map(), "s", subject)
                                        .never())) {
                    change.fatal(Kind.READ_ONLY_TRIPLE, Source.INSERT, triples, null, "cannot be written: " + obstacle);
                    return;
                }
            }
        }
        change.unplaced(Kind.UNKNOWN_SUBJECT, triples, null, "no table is for this subject; give it a known class");
    }

    private Placement.@Nullable Refusal place(List<RowChange> rows, Triple triple) throws SQLException {
        List<Candidate> candidates = new ArrayList<>();
        Placement.Refusal refusal = refusedLists.get(triple);
        for (RowChange row : rows) {
            for (Mapping.Source source : session.mapping().sourcesOf(triple.getPredicate())) {
                Rule rule = source.rule();
                if (!source.map().name().equals(row.map.name())
                        || (rule.field() != null && rule.field().ordered())) {
                    continue;
                }
                String obstacle = Inverse.obstacle(row.map, rule);
                Inverse.Encoded encoded =
                        obstacle == null ? Inverse.encode(change, rule.object(), triple.getObject()) : null;
                if (encoded != null && rule.link() == null && rule.object() instanceof TermMap.Constant) {
                    return null;
                } else if (encoded != null) {
                    candidates.add(new Candidate(row, rule, encoded));
                } else if (obstacle != null) {
                    refusal = new Placement.Refusal(Kind.READ_ONLY_TRIPLE, null, "cannot be written: " + obstacle);
                } else if (refusal == null && !(rule.object() instanceof TermMap.Constant)) {
                    refusal = misfit(rule, triple.getObject());
                }
            }
        }
        candidates.sort(Comparator.comparing(candidate -> candidate.encoded.spelling() != null));
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            Placement.Refusal taken = placement.place(candidate.row, candidate.rule, triple, candidate.encoded);
            if (taken == null) {
                return null;
            }
            refusal = i == 0 ? taken : refusal;
        }
        return refusal != null ? refusal : unknown(rows.get(0).map, triple);
    }

    private Placement.Refusal misfit(Rule rule, Node object) {
        if (rule.object() instanceof TermMap.Reference reference && (object.isURI() || object.isBlank())) {
            return new Placement.Refusal(
                    Kind.FOREIGN_KEY_VIOLATION, null, "the object has to be a row of " + reference.target());
        }
        Node datatype = Placement.datatype(rule);
        String holds = rule.object() instanceof TermMap.Value && datatype != null
                ? change.text().of(datatype) + " values"
                : "other terms";
        return new Placement.Refusal(Kind.TYPE_MISMATCH, datatype, "the field holds " + holds);
    }

    private Placement.Refusal unknown(TriplesMap map, Triple triple) {
        if (triple.getPredicate().equals(RDF.Nodes.type)) {
            return new Placement.Refusal(
                    Kind.UNKNOWN_TRIPLE, null, "the rows of " + map.name() + " have no other class");
        }
        List<String> nearest = NearestNames.to(
                change.text().of(triple.getPredicate()),
                map.rules().stream()
                        .map(rule -> change.text().of(rule.property()))
                        .toList(),
                1);
        String hint = nearest.isEmpty() ? "" : "; the nearest is " + nearest.get(0);
        return new Placement.Refusal(Kind.UNKNOWN_TRIPLE, null, map.name() + " has no field for this property" + hint);
    }
}
