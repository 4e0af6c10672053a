package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.FeedbackItem.Source;
import io.github.rdf2rdb.graph.internal.catalog.Demands;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Projection;
import io.github.rdf2rdb.graph.internal.read.Slot;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Reports what the database's NOT NULL constraints and defaults mean for the rows of a write. */
final class ColumnDemands {
    private final Change change;

    ColumnDemands(Change change) {
        this.change = change;
    }

    void reportMissing(RowChange row) throws SQLException {
        if (row.deleted || row.cells.isEmpty()) {
            return;
        }
        for (Map.Entry<String, Demands> column : change.demands(row.map).entrySet()) {
            Cell cell = row.cells.get(column.getKey());
            boolean key = row.map.key().stream().anyMatch(part -> part.name().equals(column.getKey()));
            boolean missing = cell == null
                    ? row.isNew() && column.getValue().mandatory() && !key
                    : cell.isNull() && (column.getValue().mandatory() || key);
            if (missing) {
                reportMissing(row, column.getKey());
            }
        }
    }

    private void reportMissing(RowChange row, String column) {
        Source source = row.isNew() ? Source.INSERT : Source.DELETE;
        String reason = row.map.name() + "." + column + " must have a value";
        for (Rule rule : row.map.rules()) {
            if (rule.link() == null
                    && Placement.columns(rule).stream().anyMatch(c -> c.name().equals(column))) {
                Triple expected = Triple.create(row.subject, rule.property(), Node.ANY);
                String advice = row.isNew() ? "; add this triple" : "; add another, or delete the whole subject";
                change.fatal(Kind.MISSING_TRIPLE, source, List.of(expected), Placement.datatype(rule), reason + advice);
                return;
            }
        }
        change.fatal(
                Kind.MISSING_TRIPLE,
                source,
                List.of(),
                null,
                reason + " for " + change.text().of(row.subject));
    }

    /** @param written whether the row is in the database; if not, the defaults are worked out beside it */
    void reportDefaults(RowChange row, boolean written) throws SQLException {
        for (Rule rule : row.isNew() ? row.map.rules() : row.cleared.keySet()) {
            List<String> defaults = row.deleted || rule.link() != null ? List.of() : defaults(row, rule);
            if (defaults.isEmpty()) {
                continue;
            }
            List<Triple> triples = written
                    ? PatternScan.ofRule(change.session, row.map, rule, row.subject, null)
                    : evaluate(row, rule, defaults);
            for (Triple triple : triples) {
                change.defaultAdded(
                        row.isNew() ? Source.INSERT : Source.DELETE, triple, "this is the column's default");
            }
        }
    }

    /** The default of each of the rule's columns, if they are left to it and the first has one. */
    private List<String> defaults(RowChange row, Rule rule) throws SQLException {
        List<String> defaults = new ArrayList<>();
        for (Column column : Placement.columns(rule)) {
            Cell cell = row.cells.get(column.name());
            String sql = change.demands(row.map, column.name()).defaultSql();
            if ((cell != null && !cell.isNull()) || (sql == null && defaults.isEmpty())) {
                return List.of();
            }
            defaults.add("(" + Objects.requireNonNullElse(sql, "NULL") + ")");
        }
        return defaults;
    }

    private List<Triple> evaluate(RowChange row, Rule rule, List<String> defaults) throws SQLException {
        TermMap object = rule.object() instanceof TermMap.Value value
                ? new TermMap.Value(value.column(), value.lang(), null)
                : rule.object();
        Projection projection = new Projection(change.session);
        Projection.Reader reader = projection.add(new Slot(object, row.map.table(), defaults));
        try (Cursor cursor = change.session.query(Fragment.of("SELECT " + projection.sql()))) {
            Node term = cursor.next() ? reader.read(cursor.row()) : null;
            return term == null ? List.of() : List.of(Triple.create(row.subject, rule.property(), term));
        }
    }
}
