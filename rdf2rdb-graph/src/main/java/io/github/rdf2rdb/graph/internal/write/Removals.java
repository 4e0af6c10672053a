package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.FeedbackItem.Source;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Plans to take triples out of every place that holds them. */
final class Removals {
    private final Change change;
    private final MappedSession session;
    private final Set<Triple> requested;
    private final Set<RowChange> touched = new LinkedHashSet<>();

    Removals(Change change, Set<Triple> requested) {
        this.change = change;
        this.session = change.session;
        this.requested = requested;
    }

    /** Returns how many of the triples were there. */
    long plan() throws SQLException {
        for (Triple triple : requested) {
            if (triple.isConcrete()) {
                OwnRows.takeStatements(change, triple.getSubject(), triple.getPredicate(), triple.getObject())
                        .forEach(change.gone::add);
                remove(triple);
            }
        }
        List<RowChange> ended =
                touched.stream().filter(row -> row.endedBy != null).toList();
        ended.forEach(row -> row.deleted = true);
        for (RowChange row : ended) {
            for (Triple triple : PatternScan.ofRow(session, row.map, row.subject)) {
                displace(triple);
            }
            for (Triple triple : incoming(row)) {
                displace(triple);
            }
        }
        return requested.stream().filter(change.gone::contains).count();
    }

    /** A row without a class lives by its triples: it goes with the last of them, unless something points at it. */
    void deleteEmptyRows() throws SQLException {
        Set<Node> mentioned = new HashSet<>();
        for (Triple triple : change.toStore.keySet()) {
            mentioned.add(triple.getSubject());
            mentioned.add(triple.getObject());
        }
        for (RowChange row : touched) {
            if (!row.deleted
                    && !mentioned.contains(row.subject)
                    && Homes.classes(row.map).isEmpty()
                    && change.gone.containsAll(PatternScan.ofRow(session, row.map, row.subject))
                    && change.gone.containsAll(incoming(row))) {
                row.deleted = true;
            }
        }
    }

    private List<Triple> incoming(RowChange row) throws SQLException {
        List<Triple> triples = new ArrayList<>();
        for (Mapping.Source source : session.mapping().referencesTo(row.map)) {
            triples.addAll(PatternScan.ofRule(session, source.map(), source.rule(), null, row.subject));
        }
        return triples;
    }

    private void displace(Triple triple) throws SQLException {
        if (!change.gone.contains(triple)) {
            OwnRows.takeStatements(change, triple.getSubject(), triple.getPredicate(), triple.getObject());
            remove(triple);
            change.toStore.put(triple, Change.Origin.DISPLACED);
        }
    }

    private void remove(Triple triple) throws SQLException {
        for (Mapping.Source source : session.mapping().sourcesOf(triple.getPredicate())) {
            TriplesMap map = source.map();
            Rule rule = source.rule();
            if (PatternScan.ofRule(session, map, rule, triple.getSubject(), triple.getObject())
                    .isEmpty()) {
                continue;
            }
            change.gone.add(triple);
            Field field = rule.field();
            String obstacle = Inverse.obstacle(map, rule);
            if (field != null && field.ordered()) {
                unpackList(triple, map, field);
            } else if (obstacle != null) {
                change.fatal(
                        Kind.READ_ONLY_TRIPLE, Source.DELETE, List.of(triple), null, "cannot be deleted: " + obstacle);
            } else {
                RowChange row = Objects.requireNonNull(change.rows.in(map, triple.getSubject()));
                touched.add(row);
                remove(triple, row, rule);
            }
        }
    }

    private void remove(Triple triple, RowChange row, Rule rule) throws SQLException {
        Rule.Link link = rule.link();
        if (link == null && rule.object() instanceof TermMap.Constant) {
            row.endedBy = triple;
            return;
        }
        if (link == null) {
            row.cleared.put(rule, triple);
            Placement.rulesOfField(row.map, rule).forEach(part -> clear(row, Placement.columns(part)));
        } else if (Inverse.linksInTarget(session.mapping(), rule)) {
            TriplesMap targets = session.mapping().triplesMap(((TermMap.Reference) rule.object()).target());
            clear(Objects.requireNonNull(change.rows.in(targets, triple.getObject())), link.columns());
        } else {
            for (Rule part : Placement.rulesOfField(row.map, rule)) {
                Fragment delete = Placement.linkRows(change, row, part, triple.getObject())
                        .between("DELETE FROM " + link.table().sql() + " AS o WHERE ", "");
                change.before.add(new Change.Planned(triple, () -> session.update(delete)));
            }
        }
        Field field = rule.field();
        if (field != null
                && rule.object() instanceof TermMap.Value value
                && session.census().hasSpellings(value)) {
            Inverse.Encoded encoded = Inverse.encode(change, value, triple.getObject());
            String key = encoded == null ? null : encoded.valueKey();
            if (key != null) {
                change.before.add(
                        new Change.Planned(triple, () -> OwnRows.respell(session, row, field.name(), key, null)));
            }
        }
    }

    private static void clear(RowChange row, List<Column> columns) {
        row.set(columns.stream().map(column -> Cell.of(column, null)).toList());
    }

    /** A list is stored whole or not at all, so a change to one takes it out, and puts back what remains. */
    private void unpackList(Triple triple, TriplesMap map, Field field) throws SQLException {
        RowChange owner = Objects.requireNonNull(
                Match.isEntityTable(session, map)
                        ? change.rows.in(map, triple.getSubject())
                        : Lists.ownerOf(change, map, triple.getSubject()));
        if (!owner.unpacked.add(field.name())) {
            return;
        }
        touched.add(owner);
        for (Triple part : Lists.triples(session, owner, field)) {
            change.gone.add(part);
            if (!requested.contains(part)) {
                change.toStore.put(part, Change.Origin.DISPLACED);
            }
        }
        change.before.add(new Change.Planned(triple, () -> Lists.delete(session, owner, field)));
    }
}
