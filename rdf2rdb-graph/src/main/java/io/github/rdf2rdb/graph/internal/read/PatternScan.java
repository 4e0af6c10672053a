package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Finds the triples that match a pattern, in which null is any term. It reads one table at a time. */
public final class PatternScan implements Scan {
    /** Opens a scan when its turn has come; gives null if there is nothing to find. */
    @FunctionalInterface
    private interface Step {
        @Nullable
        Scan open() throws SQLException;
    }

    /** How many triples a dump remembers in order not to repeat them. */
    private static final int DUMP_MEMORY = 50_000;

    private final MappedSession session;
    private final @Nullable Node subject;
    private final @Nullable Node object;
    private final Deque<Step> steps = new ArrayDeque<>();
    private SeenTriples seenInAnyMap = new SeenTriples(Integer.MAX_VALUE);
    private @Nullable Scan current;

    private PatternScan(MappedSession session, @Nullable Node subject, @Nullable Node object) {
        this.session = session;
        this.subject = subject;
        this.object = object;
    }

    private PatternScan(MappedSession session, @Nullable Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        this(session, subject, object);
        if (property == null) {
            for (TriplesMap map : session.mapping().triplesMaps()) {
                plan(map, map.rules());
            }
        } else {
            List<Mapping.Source> sources = session.mapping().sourcesOf(property);
            int start = 0;
            while (start < sources.size()) {
                TriplesMap map = sources.get(start).map();
                List<Rule> rules = new ArrayList<>();
                while (start < sources.size() && sources.get(start).map().name().equals(map.name())) {
                    rules.add(sources.get(start++).rule());
                }
                plan(map, rules);
            }
        }
    }

    /** All matching triples. */
    public static Scan of(MappedSession session, @Nullable Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        return new PatternScan(session, subject, property, object).withStatements(property);
    }

    /** All triples, in memory that does not grow with them. One that a mapping file gives twice, far apart, comes twice. */
    static Scan ofDump(MappedSession session) throws SQLException {
        PatternScan scan = new PatternScan(session, null, null);
        scan.seenInAnyMap = new SeenTriples(DUMP_MEMORY);
        for (TriplesMap map : session.mapping().triplesMaps()) {
            scan.plan(map, map.rules());
        }
        return scan.withStatements(null);
    }

    private Scan withStatements(@Nullable Node property) {
        if (session.mapping().schema() != null) {
            steps.add(() -> StatementScan.open(session, subject, property, object));
        }
        return this;
    }

    /** The same for Jena's form of a pattern. */
    public static Scan of(MappedSession session, Triple pattern) throws SQLException {
        return of(session, term(pattern.getSubject()), term(pattern.getPredicate()), term(pattern.getObject()));
    }

    /** Null for a wildcard or a variable. */
    public static @Nullable Node term(Node node) {
        return node.isConcrete() ? node : null;
    }

    /** Whether the mapping's rules give this triple, whatever {@code _statement} holds. */
    public static boolean mapped(MappedSession session, Triple triple) throws SQLException {
        try (Scan scan = new PatternScan(session, triple.getSubject(), triple.getPredicate(), triple.getObject())) {
            return scan.next() != null;
        }
    }

    public static boolean contains(
            MappedSession session, @Nullable Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        try (Scan scan = of(session, subject, property, object)) {
            return scan.next() != null;
        }
    }

    /** The matching triples that one rule gives. */
    public static List<Triple> ofRule(
            MappedSession session, TriplesMap map, Rule rule, @Nullable Node subject, @Nullable Node object)
            throws SQLException {
        PatternScan scan = new PatternScan(session, subject, object);
        scan.plan(map, List.of(rule));
        return scan.toList();
    }

    /** The triples that one triples map gives a subject. */
    public static List<Triple> ofRow(MappedSession session, TriplesMap map, Node subject) throws SQLException {
        PatternScan scan = new PatternScan(session, subject, null);
        scan.plan(map, map.rules());
        return scan.toList();
    }

    private void plan(TriplesMap map, List<Rule> rules) throws SQLException {
        Match ofSubject = RowScan.subject(session, map, subject);
        if (ofSubject.never()) {
            return;
        }
        SeenTriples seen = map.exclusive() ? seenInAnyMap.another() : seenInAnyMap;
        List<Rule> together = new ArrayList<>();
        for (Rule rule : rules) {
            if (object == null
                    && rules.size() > 1
                    && (rule.link() == null || !map.key().isEmpty())) {
                together.add(rule);
            } else if (object == null || !rule.except().contains(object)) {
                steps.add(() -> RowScan.single(session, map, rule, ofSubject, object, seen));
            }
        }
        if (!together.isEmpty()) {
            steps.add(() -> RowScan.merged(session, map, together, ofSubject, seen));
        }
    }

    @Override
    public @Nullable Triple next() throws SQLException {
        while (current != null || !steps.isEmpty()) {
            if (current == null) {
                current = steps.remove().open();
                continue;
            }
            Triple triple = current.next();
            if (triple == null) {
                current.close();
                current = null;
            } else if ((subject == null || subject.equals(triple.getSubject()))
                    && (object == null || object.equals(triple.getObject()))) {
                return triple;
            }
        }
        return null;
    }

    @Override
    public void close() {
        steps.clear();
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
