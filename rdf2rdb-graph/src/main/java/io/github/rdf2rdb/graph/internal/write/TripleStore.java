package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.WriteRejectedException;
import io.github.rdf2rdb.graph.internal.catalog.Demands;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Scan;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Removes and adds sets of triples. Each call is atomic, and part of the thread's transaction if there is one. */
public final class TripleStore {
    private final MappedDatabase database;
    private final Constraints constraints = new Constraints();

    public TripleStore(MappedDatabase database) {
        this.database = database;
    }

    /**
     * Removes, then adds.
     *
     * @throws WriteRejectedException if any of the feedback is to abort
     */
    public Feedback change(Collection<Triple> removals, Collection<Triple> additions, OnUnknown onUnknown) {
        Set<Triple> toAdd = new LinkedHashSet<>(additions);
        Set<Triple> toRemove = new LinkedHashSet<>(removals);
        toRemove.removeAll(toAdd);
        if (toRemove.isEmpty() && toAdd.isEmpty()) {
            return new Feedback(List.of(), 0, 0);
        }
        try (MappedSession session = database.begin(true)) {
            try {
                Feedback feedback = apply(new Change(session, constraints, onUnknown), toRemove, toAdd, false);
                session.commit();
                return feedback;
            } catch (SQLException e) {
                if (Execution.violation(session, e) == null) {
                    throw session.explain(e);
                }
            }
        }
        // Savepoints cost time, so they are used only to find out everything that the database refuses.
        return database.write(session -> apply(new Change(session, constraints, onUnknown), toRemove, toAdd, true));
    }

    private static Feedback apply(Change change, Set<Triple> toRemove, Set<Triple> toAdd, boolean careful)
            throws SQLException {
        Removals removals = new Removals(change, toRemove);
        long removed = removals.plan();
        Additions additions = new Additions(change);
        additions.request(toAdd);
        removals.deleteEmptyRows();
        additions.plan();
        ColumnDemands demands = new ColumnDemands(change);
        List<RowChange> rows = change.rows.all();
        for (RowChange row : rows) {
            demands.reportMissing(row);
        }
        if (!change.aborted()) {
            new Execution(change, careful).run();
            change.session.census().written(!writesIrregular(change, toAdd));
        }
        boolean written = !change.aborted();
        for (RowChange row : rows) {
            demands.reportDefaults(row, written);
        }
        if (!written) {
            throw new WriteRejectedException(new Feedback(change.items, 0, 0));
        }
        if (change.items.stream().anyMatch(item -> item.kind() == FeedbackItem.Kind.DEFAULT_TRIPLE_ADDED)) {
            change.session.census().forget();
        }
        return new Feedback(change.items, change.added, removed);
    }

    /** Of the values that fit a column, only these compare in SQL unlike in SPARQL: NaN, and the farthest years. */
    private static boolean writesIrregular(Change change, Set<Triple> toAdd) {
        return change.session.mapping().schema() == null
                || Stream.concat(toAdd.stream(), change.toStore.keySet().stream())
                        .map(Triple::getObject)
                        .filter(Node::isLiteral)
                        .map(Node::getLiteralLexicalForm)
                        .anyMatch(text -> text.equals("NaN")
                                || (text.length() >= "0000-00-00".length()
                                        && (text.startsWith("-")
                                                || text.startsWith("000")
                                                || text.startsWith("9999"))));
    }

    /** Removes every triple. */
    public Feedback clear(OnUnknown onUnknown) {
        return database.write(session -> {
            Schema schema = session.mapping().schema();
            if (schema == null) {
                return change(PatternScan.of(session, null, null, null).toList(), List.of(), onUnknown);
            }
            long count = 0;
            try (Scan scan = PatternScan.of(session, null, null, null)) {
                while (scan.next() != null) {
                    count++;
                }
            }
            empty(session, schema);
            return new Feedback(List.of(), 0, count);
        });
    }

    /** References go first, since tables may refer to each other in a cycle. */
    private void empty(MappedSession session, Schema schema) throws SQLException {
        for (Table table : schema.tables()) {
            Map<String, Demands> columns = constraints.columns(session, new LogicalTable.Named(table.sqlName()));
            for (Field field : table.fields()) {
                String holder = Sql.quote(field.holder(table));
                if (field.storage() instanceof Storage.LinkTable) {
                    session.update(Fragment.of("DELETE FROM " + holder));
                } else if (!field.multiValued()
                        && field.content() instanceof Content.References references
                        && references.foreignKey() != null
                        && !columns.getOrDefault(references.foreignKey().column(), Demands.NONE)
                                .notNull()) {
                    String column = Sql.quote(references.foreignKey().column());
                    session.update(Fragment.of("UPDATE " + holder + " SET " + column + " = NULL"));
                }
            }
        }
        List<String> tables = new ArrayList<>(List.of(OwnTables.LEXICAL, OwnTables.STATEMENT));
        schema.tables().forEach(table -> tables.add(table.sqlName()));
        for (String table : tables) {
            session.update(Fragment.of("DELETE FROM " + Sql.quote(table)));
        }
        session.census().forget();
    }
}
