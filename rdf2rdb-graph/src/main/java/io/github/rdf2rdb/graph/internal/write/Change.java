package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.FeedbackItem.Action;
import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.FeedbackItem.Level;
import io.github.rdf2rdb.graph.FeedbackItem.Source;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.internal.catalog.Demands;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** What the analysis of one write has found so far: what to run, and what to report. */
final class Change {
    /** Why a triple is to be stored. */
    enum Origin {
        REQUESTED,
        /** It is in the graph and has to stay, but the row or list that held it is going. */
        DISPLACED,
        /** It is in {@code _statement}, and its subject's new row may have a field for it. */
        PROMOTED
    }

    /** SQL whose parameters may have to wait for new rows. */
    @FunctionalInterface
    interface Step {
        void run() throws SQLException;
    }

    /** A step, and the triple to blame if the database refuses it. */
    record Planned(Triple triple, Step step) {}

    final MappedSession session;
    final Rows rows;

    /** The triples that leave their place, whether for good or for another place. */
    final Set<Triple> gone = new HashSet<>();

    final Map<Triple, Origin> toStore = new LinkedHashMap<>();

    /** What runs before the rows change, and what runs once new rows are there. */
    final List<Planned> before = new ArrayList<>();

    final List<Planned> after = new ArrayList<>();
    final List<FeedbackItem> items = new ArrayList<>();
    long added;

    private final Constraints constraints;
    private final OnUnknown onUnknown;
    private @Nullable TermText text;

    Change(MappedSession session, Constraints constraints, OnUnknown onUnknown) {
        this.session = session;
        this.constraints = constraints;
        this.onUnknown = onUnknown;
        this.rows = new Rows(session);
    }

    Map<String, Demands> demands(TriplesMap map) throws SQLException {
        return constraints.columns(session, map.table());
    }

    Demands demands(TriplesMap map, String column) throws SQLException {
        return demands(map).getOrDefault(column, Demands.NONE);
    }

    boolean keeps() {
        return onUnknown == OnUnknown.KEEP && session.mapping().schema() != null;
    }

    void stored(Triple triple) {
        if (toStore.get(triple) == Origin.REQUESTED) {
            added++;
        }
    }

    /** Deals with triples of one subject that have no place in the tables. */
    void unplaced(Kind kind, List<Triple> triples, @Nullable Node expected, String reason) {
        List<Triple> reported = new ArrayList<>();
        for (Triple triple : triples) {
            if (keeps() || toStore.get(triple) == Origin.PROMOTED) {
                after.add(new Planned(triple, () -> OwnRows.insertStatement(session, triple)));
                stored(triple);
            }
            if (toStore.get(triple) != Origin.PROMOTED) {
                reported.add(triple);
            }
        }
        if (reported.isEmpty()) {
            return;
        }
        boolean displaced = reported.stream().anyMatch(triple -> toStore.get(triple) == Origin.DISPLACED);
        Source source = displaced ? Source.DELETE : Source.INSERT;
        String keepHint = session.mapping().schema() == null ? "" : " keep";
        if (keeps()) {
            report(kind, Level.WARN, Action.KEEP, source, reported, expected, reason + ". Kept in _statement");
        } else if (displaced) {
            String advice = ". Delete it too" + (keepHint.isEmpty() ? "" : ", or set onUnknown to keep");
            report(kind, Level.FATAL, Action.ABORT, source, reported, expected, reason + advice);
        } else if (onUnknown == OnUnknown.IGNORE) {
            report(kind, Level.ERROR, Action.IGNORE, source, reported, expected, reason + ". Left out");
        } else {
            String advice = ". To go on regardless, set onUnknown to ignore" + (keepHint.isEmpty() ? "" : " or keep");
            report(kind, Level.ERROR, Action.ABORT, source, reported, expected, reason + advice);
        }
    }

    void fatal(Kind kind, Source source, List<Triple> triples, @Nullable Node expected, String reason) {
        report(kind, Level.FATAL, Action.ABORT, source, triples, expected, reason);
    }

    void defaultAdded(Source source, Triple triple, String reason) {
        report(Kind.DEFAULT_TRIPLE_ADDED, Level.INFO, Action.IGNORE, source, List.of(triple), null, reason);
    }

    private void report(
            Kind kind,
            Level level,
            Action action,
            Source source,
            List<Triple> triples,
            @Nullable Node expected,
            String reason) {
        String about = triples.isEmpty() ? "" : text().of(triples.get(0));
        about += triples.size() > 1 ? " and " + (triples.size() - 1) + " more" : "";
        String message = about.isEmpty() ? reason : about + ": " + reason;
        items.add(new FeedbackItem(kind, level, action, source, triples, expected, message));
    }

    TermText text() {
        if (text == null) {
            text = TermText.abbreviating(session.mapping().prefixes());
        }
        return text;
    }

    boolean aborted() {
        return items.stream().anyMatch(item -> item.action() == Action.ABORT);
    }
}
