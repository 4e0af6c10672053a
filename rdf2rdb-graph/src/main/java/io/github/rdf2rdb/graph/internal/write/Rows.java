package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.Projection;
import io.github.rdf2rdb.graph.internal.read.Slot;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The rows that a write touches, each found or made once. */
final class Rows {
    private record Place(String map, Node subject) {}

    private final MappedSession session;
    private final Map<Place, Optional<RowChange>> known = new LinkedHashMap<>();
    private final Map<Node, List<RowChange>> made = new HashMap<>();

    Rows(MappedSession session) {
        this.session = session;
    }

    /** The subject's row in one triples map, stored or to be inserted. */
    @Nullable
    RowChange in(TriplesMap map, Node subject) throws SQLException {
        Place place = new Place(map.name(), subject);
        Optional<RowChange> row = known.get(place);
        if (row == null) {
            row = Optional.ofNullable(find(map, subject));
            known.put(place, row);
        }
        return row.orElse(null);
    }

    private @Nullable RowChange find(TriplesMap map, Node subject) throws SQLException {
        if (Match.isEntityTable(session, map)) {
            Long id = session.census().idIn(map.name(), subject);
            return id == null ? null : new RowChange(session, map, subject, List.of(Cell.of(SchemaMapping.ID, id)));
        }
        Match match = Match.ofSubject(session, map, "s", subject);
        if (match.never() || map.key().isEmpty()) {
            return null;
        }
        Projection projection = new Projection(session);
        Slot.in(map.key(), "s").forEach(projection::add);
        Projection.Reader reader = projection.add(Slot.of(map.subject(), map.table(), "s"));
        String select = "SELECT " + projection.sql() + " FROM " + map.table().sql() + " s WHERE ";
        try (Cursor cursor = session.query(match.condition().between(select, ""))) {
            while (cursor.next()) {
                if (subject.equals(reader.read(cursor.row()))) {
                    return new RowChange(session, map, subject, RowChange.readKey(session, map, cursor.row()));
                }
            }
        }
        return null;
    }

    /** The rows that the subject will have, as things stand. */
    List<RowChange> of(Node subject) throws SQLException {
        Mapping mapping = session.mapping();
        Set<RowChange> rows = new LinkedHashSet<>(made.getOrDefault(subject, List.of()));
        Collection<TriplesMap> maps = mapping.schema() == null
                ? mapping.triplesMaps()
                : session.census().rowsOf(subject).stream()
                        .map(row -> mapping.triplesMap(row.table()))
                        .toList();
        for (TriplesMap map : maps) {
            RowChange row = in(map, subject);
            if (row != null && !row.deleted) {
                rows.add(row);
            }
        }
        return List.copyOf(rows);
    }

    RowChange make(TriplesMap map, Node subject, List<Cell> subjectCells) {
        RowChange row = new RowChange(session, map, subject, null);
        row.set(subjectCells);
        known.put(new Place(map.name(), subject), Optional.of(row));
        made.computeIfAbsent(subject, s -> new ArrayList<>()).add(row);
        return row;
    }

    List<RowChange> all() {
        return known.values().stream().flatMap(Optional::stream).toList();
    }
}
