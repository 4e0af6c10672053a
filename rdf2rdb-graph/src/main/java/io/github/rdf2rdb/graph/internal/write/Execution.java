package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.FeedbackItem.Source;
import io.github.rdf2rdb.graph.internal.catalog.Demands;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.runtime.internal.sql.Transaction;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Runs the statements of an analysed write, in an order that foreign keys allow. */
final class Execution {
    private final Change change;
    private final MappedSession session;
    private final boolean careful;
    private final Set<RowChange> started = new HashSet<>();
    private final Map<RowChange, List<Cell>> late = new LinkedHashMap<>();

    /** @param careful whether to run each statement under a savepoint, and report all that the database refuses */
    Execution(Change change, boolean careful) {
        this.change = change;
        this.session = change.session;
        this.careful = careful;
    }

    void run() throws SQLException {
        List<RowChange> rows = change.rows.all();
        for (Change.Planned planned : change.before) {
            attempt(Source.DELETE, List.of(planned.triple()), planned.step());
        }
        for (RowChange row : rows) {
            if (!row.isNew() && row.cells.values().stream().anyMatch(Cell::waits)) {
                late.put(row, List.copyOf(row.cells.values()));
            } else if (!row.isNew()) {
                update(row, row.cells.values());
            }
        }
        for (RowChange row : rows) {
            insert(row);
        }
        if (rows.stream().anyMatch(row -> !row.exists())) {
            return;
        }
        for (Map.Entry<RowChange, List<Cell>> row : late.entrySet()) {
            update(row.getKey(), row.getValue());
        }
        for (RowChange row : rows) {
            delete(row);
        }
        for (Change.Planned planned : change.after) {
            attempt(Source.INSERT, List.of(planned.triple()), planned.step());
        }
    }

    /** A reference that may be NULL waits for an update, which breaks cycles. */
    private void insert(RowChange row) throws SQLException {
        if (!row.isNew() || !started.add(row)) {
            return;
        }
        List<Cell> now = new ArrayList<>();
        for (Cell cell : row.cells.values()) {
            boolean needed = change.demands(row.map, cell.column().name()).notNull()
                    || row.map.key().contains(cell.column());
            if (needed && cell.waits()) {
                insert(Objects.requireNonNull(cell.source()));
            }
            if (cell.waits() && !needed) {
                late.computeIfAbsent(row, r -> new ArrayList<>()).add(cell);
            } else {
                now.add(cell);
            }
        }
        attempt(Source.INSERT, List.copyOf(row.added.values()), () -> row.insert(now));
    }

    /** A row that is to be deleted only lets go of other rows, so that those can be deleted in any order. */
    private void update(RowChange row, Collection<Cell> cells) throws SQLException {
        List<Fragment> equations = new ArrayList<>();
        for (Cell cell : cells) {
            Demands demands = change.demands(row.map, cell.column().name());
            if (row.deleted && (demands.notNull() || row.map.key().contains(cell.column()))) {
                continue;
            }
            boolean toDefault = cell.isNull() && demands.defaultSql() != null && !row.deleted;
            Fragment value = toDefault ? Fragment.of("(" + demands.defaultSql() + ")") : cell.sql();
            if (!row.deleted || holdsReference(row, cell)) {
                equations.add(value.between(cell.name() + " = ", ""));
            }
        }
        boolean adds = !row.added.isEmpty();
        attempt(
                adds ? Source.INSERT : Source.DELETE,
                List.copyOf((adds ? row.added : row.cleared).values()),
                () -> row.update(equations));
    }

    private static boolean holdsReference(RowChange row, Cell cell) {
        return row.cleared.keySet().stream()
                        .anyMatch(rule -> rule.object() instanceof TermMap.Reference reference
                                && reference.columns().contains(cell.column()))
                || row.cleared.keySet().stream()
                        .noneMatch(rule -> rule.object().columns().contains(cell.column()));
    }

    /** Rows that must point at this one go first. */
    private void delete(RowChange row) throws SQLException {
        if (!row.deleted || !started.add(row)) {
            return;
        }
        for (Mapping.Source source : session.mapping().referencesTo(row.map)) {
            Rule rule = source.rule();
            if (rule.link() == null
                    && change.demands(
                                    source.map(), rule.object().columns().get(0).name())
                            .notNull()) {
                for (Triple triple : PatternScan.ofRule(session, source.map(), rule, null, row.subject)) {
                    RowChange referrer = change.rows.in(source.map(), triple.getSubject());
                    if (referrer != null) {
                        delete(referrer);
                    }
                }
            }
        }
        attempt(Source.DELETE, row.endedBy == null ? List.copyOf(row.cleared.values()) : List.of(row.endedBy), () -> {
            row.delete();
            if (session.mapping().schema() != null) {
                OwnRows.forgetSpellings(session, row, null);
            }
        });
    }

    private void attempt(Source source, List<Triple> triples, Change.Step step) throws SQLException {
        if (!careful) {
            step.run();
            return;
        }
        try (Transaction savepoint = session.database().connections().begin(true)) {
            step.run();
            savepoint.commit();
        } catch (SQLException e) {
            Kind kind = violation(session, e);
            if (kind == null) {
                throw e;
            }
            String reason = String.valueOf(e.getMessage()).replaceAll("\\s*\\R\\s*", " ");
            change.fatal(kind, source, triples, null, "the database refuses this: " + reason);
        }
    }

    /** The kind of constraint that a failure is about, or null if it is about none. */
    static @Nullable Kind violation(MappedSession session, SQLException failure) {
        String state = session.database().connections().state(failure);
        return switch (state) {
            case "23505" -> Kind.UNIQUE_VIOLATION;
            case "23503" -> Kind.FOREIGN_KEY_VIOLATION;
            default -> {
                if (state.startsWith("22")) {
                    yield Kind.TYPE_MISMATCH;
                }
                yield state.startsWith("23") ? Kind.CONSTRAINT_VIOLATION : null;
            }
        };
    }
}
