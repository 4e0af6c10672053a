package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * Reads rules of one triples map, subject by subject. The subject's own row and each link have a cursor each, all in
 * the order of the key, and are merged; so memory does not grow with the data.
 */
final class RowScan implements Scan {
    /** Well under both databases' limits on result columns. */
    private static final int MAX_COLUMNS = 1000;

    /** With more rules than this, a query also says which of them a row has a term for. */
    private static final int MANY_RULES = 64;

    private static final String OWNER = "s";
    private static final String LINKED = "o";

    private record Output(Rule rule, Projection.Reader object, Slot slot, int conditionIndex) {}

    /** One query, and the rules that it reads. */
    private final class Part {
        final Projection projection = new Projection(session);
        final List<Output> outputs = new ArrayList<>();
        final List<Fragment> conditions = new ArrayList<>(List.of(ofSubject));
        final Rule.@Nullable Link link;

        @Nullable
        Cursor cursor;

        @Nullable
        List<Object> key;

        @Nullable
        FilledCells filled;

        Part(Rule.@Nullable Link link) {
            this.link = link;
            map.key().forEach(column -> projection.add(column.in(OWNER)));
        }

        void add(Rule rule) throws SQLException {
            String alias = link == null ? OWNER : LINKED;
            String condition = rule.conditionOn(alias);
            int conditionIndex = condition == null ? 0 : projection.add("CASE WHEN " + condition + " THEN 1 END");
            Slot slot = Slot.of(rule.object(), map.holder(rule), alias);
            outputs.add(new Output(rule, projection.add(slot), slot, conditionIndex));
        }

        void open() throws SQLException {
            // Without a key, the columns are not split among queries and may leave no room for more.
            if (outputs.size() > MANY_RULES && !map.key().isEmpty()) {
                filled = new FilledCells(
                        projection,
                        outputs.stream().map(output -> output.slot.isPresent()).toList());
            }
            String from = " FROM " + map.table().sql() + " " + OWNER;
            if (link != null) {
                from += " JOIN " + link.table().sql() + " " + LINKED + " ON "
                        + Slot.equal(Slot.in(link.columns(), LINKED), Slot.in(link.ownerColumns(), OWNER));
            }
            String order = parts.size() > 1 ? String.join(", ", Slot.in(map.key(), OWNER)) : orderAgainstRepeats();
            cursor = session.queryData(Fragment.all(conditions)
                    .between(
                            "SELECT " + projection.sql() + from + " WHERE ",
                            order.isEmpty() ? "" : " ORDER BY " + order));
        }

        /** With the rows of a subject side by side, repeats are found without remembering every triple. */
        private String orderAgainstRepeats() {
            boolean needed =
                    outputs.stream().anyMatch(output -> session.mapping().repeatsOnlyItself(output.rule));
            return map.subject().columns().stream()
                    .filter(column -> needed)
                    .map(column ->
                            column.type().isText() ? session.syntax().byCodePoint(column.in(OWNER)) : column.in(OWNER))
                    .collect(Collectors.joining(", "));
        }

        boolean advance() throws SQLException {
            key = null;
            if (!Objects.requireNonNull(cursor).next()) {
                return false;
            }
            List<Object> cells = new ArrayList<>();
            for (int i = 1; parts.size() > 1 && i <= map.key().size(); i++) {
                Object cell = row().getObject(i);
                cells.add(cell instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : cell);
            }
            key = cells;
            return true;
        }

        ResultSet row() {
            return Objects.requireNonNull(cursor).row();
        }
    }

    private final MappedSession session;
    private final TriplesMap map;
    private final Fragment ofSubject;
    private final List<Part> parts = new ArrayList<>();
    private final Part leader;
    private final Projection.Reader subjectReader;
    private final Deque<Triple> ready = new ArrayDeque<>();
    private final SeenTriples seen;
    private final SeenTriples seenOfSubject;
    private @Nullable Node subject;
    private int following;

    /** @param seen the triples given so far by rules that may repeat one */
    private RowScan(
            MappedSession session, TriplesMap map, Fragment ofSubject, Rule.@Nullable Link link, SeenTriples seen)
            throws SQLException {
        this.session = session;
        this.map = map;
        this.ofSubject = ofSubject;
        this.seen = seen;
        this.seenOfSubject = seen.another();
        leader = new Part(link);
        parts.add(leader);
        subjectReader = leader.projection.add(Slot.of(map.subject(), map.table(), OWNER));
    }

    /** Several rules. Without a key to merge by, none of them may have a link. */
    static Scan merged(MappedSession session, TriplesMap map, List<Rule> rules, Match subject, SeenTriples seen)
            throws SQLException {
        RowScan scan = new RowScan(session, map, subject.condition(), null, seen);
        Map<Optional<Rule.Link>, Part> filling = new HashMap<>(Map.of(Optional.empty(), scan.leader));
        for (Rule rule : rules) {
            Optional<Rule.Link> link = Optional.ofNullable(rule.link());
            Part part = filling.get(link);
            if (part == null
                    || (part.projection.size() > MAX_COLUMNS && !map.key().isEmpty())) {
                part = scan.new Part(rule.link());
                filling.put(link, part);
                scan.parts.add(part);
            }
            part.add(rule);
        }
        return scan.open();
    }

    /** One rule in one query, or null if it cannot give the object. */
    static @Nullable Scan single(
            MappedSession session, TriplesMap map, Rule rule, Match subject, @Nullable Node object, SeenTriples seen)
            throws SQLException {
        Slot slot = Slot.of(rule.object(), map.holder(rule), rule.link() == null ? OWNER : LINKED);
        // One row's value is compared once it is read, which spares the census a look at the whole column.
        boolean oneValue = rule.link() == null
                && rule.object() instanceof TermMap.Value
                && !subject.condition().equals(Fragment.TRUE);
        Fragment ofObject = object == null || oneValue
                ? slot.isPresent()
                : Match.of(session, slot, object).condition();
        if (ofObject.equals(Fragment.FALSE)) {
            return null;
        }
        RowScan scan = new RowScan(session, map, subject.condition(), rule.link(), seen);
        scan.leader.conditions.add(ofObject);
        scan.leader.add(rule);
        return scan.open();
    }

    /** The condition for a subject, on the alias that scans use. */
    static Match subject(MappedSession session, TriplesMap map, @Nullable Node subject) throws SQLException {
        return subject == null ? new Match(Fragment.TRUE, true) : Match.ofSubject(session, map, OWNER, subject);
    }

    private RowScan open() throws SQLException {
        leader.open();
        for (Part part : parts.subList(1, parts.size())) {
            part.open();
            part.advance();
        }
        following = parts.size();
        return this;
    }

    @Override
    public @Nullable Triple next() throws SQLException {
        while (ready.isEmpty()) {
            if (following < parts.size()) {
                Part part = parts.get(following);
                if (Objects.equals(part.key, leader.key)) {
                    emit(part);
                    part.advance();
                } else {
                    following++;
                }
            } else if (leader.advance()) {
                Node previous = subject;
                subject = subjectReader.read(leader.row());
                if (!Objects.equals(previous, subject)) {
                    seenOfSubject.clear();
                }
                if (map.exclusive() && !map.key().isEmpty() && parts.size() > 1) {
                    seen.clear();
                }
                emit(leader);
                following = 1;
            } else {
                return null;
            }
        }
        return ready.poll();
    }

    private void emit(Part part) throws SQLException {
        ResultSet row = part.row();
        BitSet filled = part.filled == null ? null : part.filled.read(row);
        for (int i = 0; i < part.outputs.size(); i++) {
            if (filled == null || filled.get(i)) {
                emit(part.outputs.get(i), row);
            }
        }
    }

    private void emit(Output output, ResultSet row) throws SQLException {
        Rule rule = output.rule;
        boolean applies = output.conditionIndex == 0 || row.getInt(output.conditionIndex) == 1;
        Node object = applies ? output.object.read(row) : null;
        if (subject != null && object != null && !rule.except().contains(object)) {
            Triple triple = Triple.create(subject, rule.property(), object);
            if (!session.mapping().mayRepeat(rule)
                    || (session.mapping().repeatsOnlyItself(rule) ? seenOfSubject : seen).add(triple)) {
                ready.add(triple);
            }
        }
    }

    @Override
    public void close() {
        for (Part part : parts) {
            if (part.cursor != null) {
                part.cursor.close();
            }
        }
    }
}
