package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan on the migrated database, touching only the values that differ. All removals come first, then the
 * rows, and then the values that need other rows to be there.
 */
final class EditWriter {
    private interface Step {
        void run() throws SQLException;
    }

    private final Session session;
    private final Sides sides;
    private final Plan plan;
    private final Map<String, Contents.Key> newRows = new HashMap<>();
    private final List<Step> rowWrites = new ArrayList<>();
    private final List<Step> additions = new ArrayList<>();

    EditWriter(Session session, Sides sides, Plan plan) {
        this.session = session;
        this.sides = sides;
        this.plan = plan;
    }

    void write(Catalog catalog) throws SQLException {
        IdentityHashMap<Table, List<Edit>> arrivals = new IdentityHashMap<>();
        for (Edit edit : plan.edits.values()) {
            if (!edit.stays() && edit.after().table != null) {
                arrivals.computeIfAbsent(edit.after().table, unused -> new ArrayList<>())
                        .add(edit);
            }
        }
        for (Map.Entry<Table, List<Edit>> table : arrivals.entrySet()) {
            giveIds(catalog, table.getKey(), table.getValue());
        }
        for (Edit edit : plan.edits.values()) {
            write(edit);
        }
        for (Step step : rowWrites) {
            step.run();
        }
        for (Step step : additions) {
            step.run();
        }
    }

    /** A row that comes from another table keeps its id, unless this table has ever used it. */
    private void giveIds(Catalog catalog, Table table, List<Edit> arrivals) throws SQLException {
        long used = catalog.lastId(table.sqlName());
        long last = used;
        Set<Long> taken = new HashSet<>();
        for (Edit edit : arrivals) {
            long id = edit.before().id;
            if (id > used && taken.add(id)) {
                newRows.put(edit.before().iri, new Contents.Key(table, id));
                last = Math.max(last, id);
            }
        }
        for (Edit edit : arrivals) {
            if (!newRows.containsKey(edit.before().iri)) {
                newRows.put(edit.before().iri, new Contents.Key(table, ++last));
            }
        }
        catalog.reserveIds(table.sqlName(), last);
    }

    private Contents.@Nullable Key rowAfter(String iri) {
        return plan.relocated.contains(iri) ? newRows.get(iri) : rowBefore(iri);
    }

    private Contents.@Nullable Key rowBefore(String iri) {
        Contents.Key row = sides.live.key(iri);
        return row == null
                ? null
                : new Contents.Key(sides.union.home(row.table().name()), row.id());
    }

    private void write(Edit edit) throws SQLException {
        String iri = edit.before().iri;
        Contents.Key old = rowBefore(iri);
        if (!edit.stays() && old != null) {
            deleteRow(old);
        }
        Contents.Key row = rowAfter(iri);
        Map<Field, @Nullable Object> columns = new LinkedHashMap<>();
        for (String property : edit.after().cells.keySet()) {
            Placement placement = new Placement(
                    session.dialect(),
                    this::rowAfter,
                    edit.after().table,
                    property,
                    edit.after().get(property));
            List<Cell> cells = edit.before().get(property);
            if (row != null) {
                for (Field field : Description.fieldsOf(row.table(), property)) {
                    writeField(edit, row, field, placement, columns);
                }
            }
            for (Cell cell : cells) {
                Long statement = cell.statement();
                if (statement != null && !placement.statements.remove(cell.term())) {
                    session.update("DELETE FROM _statement WHERE id = ?", delete -> delete.setLong(1, statement));
                }
            }
            placement.statements.forEach(term -> additions.add(() -> addStatement(iri, property, term)));
        }
        if (row != null && !(edit.stays() && columns.isEmpty())) {
            rowWrites.add(() -> writeRow(row, edit.stays() ? null : iri, columns));
        }
    }

    /** Does not lean on foreign keys, which may be off. */
    private void deleteRow(Contents.Key row) throws SQLException {
        for (Field field : row.table().fields()) {
            if (field.multiValued()) {
                new FieldSql(session, row.table(), row.id(), field).clear();
            }
        }
        session.update("DELETE FROM _lexical WHERE table_name = ? AND row_id = ?", statement -> {
            statement.setString(1, row.table().sqlName());
            statement.setLong(2, row.id());
        });
        session.update(
                "DELETE FROM " + Sql.quote(row.table().sqlName()) + " WHERE id = ?",
                statement -> statement.setLong(1, row.id()));
    }

    private void writeField(
            Edit edit, Contents.Key row, Field field, Placement placement, Map<Field, @Nullable Object> columns)
            throws SQLException {
        List<Cell> present = new ArrayList<>();
        for (Cell cell : edit.stays() ? edit.before().get(field.property()) : List.<Cell>of()) {
            Field kept = cell.field() == null ? null : sides.union.kept(cell.field());
            if (kept != null && kept.name().equals(field.name())) {
                present.add(cell);
            }
        }
        Set<Term> wanted = placement.terms.getOrDefault(field, Set.of());
        boolean byId = field.content() instanceof Content.References references && references.foreignKey() != null;
        List<Cell> stale = present.stream()
                .filter(cell -> !wanted.contains(cell.term()) || (byId && cell.mentionsAny(plan.relocated)))
                .toList();
        if (stale.isEmpty() && present.size() == wanted.size()) {
            return;
        }
        FieldSql sql = new FieldSql(session, row.table(), row.id(), field);
        List<Placement.Placed> placed = placement.fields.getOrDefault(field, List.of());
        if (field.multiValued()) {
            Set<Term> standing = Cell.terms(present);
            standing.removeAll(Cell.terms(stale));
            if (edit.stays() && (field.ordered() || !removeEach(sql, row.table(), field, stale))) {
                sql.clear();
                standing.clear();
            }
            additions.add(() -> addEach(sql, edit.before().iri, field, placed, standing));
        } else {
            columns.put(field, placed.isEmpty() ? null : placed.get(0).stored());
        }
        Set<Spelling> spellings = placed.stream()
                .map(Placement.Placed::spelling)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (field.ordered() || field.content() instanceof Content.Values) {
            sql.spell(placed.isEmpty() && !wanted.isEmpty() ? Set.of(Spelling.EMPTY_LIST) : spellings, edit.stays());
        }
    }

    private boolean removeEach(FieldSql sql, Table table, Field field, List<Cell> stale) throws SQLException {
        if (stale.isEmpty()) {
            return true;
        }
        List<Placement.Placed> stored = new Placement(
                        session.dialect(), this::rowBefore, table, field.property(), stale)
                .fields.getOrDefault(field, List.of());
        for (Placement.Placed value : stored) {
            if (!sql.remove(value.stored())) {
                return false;
            }
        }
        return stored.size() == stale.size();
    }

    private void addEach(FieldSql sql, String iri, Field field, List<Placement.Placed> values, Set<Term> standing)
            throws SQLException {
        long position = 0;
        for (Placement.Placed value : values) {
            if (!standing.contains(value.term()) && !sql.add(value.stored(), position++)) {
                addStatement(iri, field.property(), value.term());
            }
        }
    }

    /** Inserts the row if it is given its IRI, and otherwise updates it. */
    private void writeRow(Contents.Key row, @Nullable String iri, Map<Field, @Nullable Object> values)
            throws SQLException {
        List<String> columns = new ArrayList<>();
        values.keySet().forEach(field -> field.content().columns().forEach(column -> columns.add(Sql.quote(column))));
        String table = Sql.quote(row.table().sqlName());
        String sql = iri == null
                ? "UPDATE " + table + " SET " + String.join(" = ?, ", columns) + " = ? WHERE id = ?"
                : "INSERT INTO " + table + " (" + String.join(", ", columns) + (columns.isEmpty() ? "" : ", ")
                        + "id, iri) VALUES (" + "?, ".repeat(columns.size()) + "?, ?)";
        session.update(sql, statement -> {
            int index = 1;
            for (Map.Entry<Field, @Nullable Object> value : values.entrySet()) {
                index = FieldSql.bind(statement, index, session.dialect(), value.getKey(), value.getValue());
            }
            statement.setLong(index, row.id());
            if (iri != null) {
                statement.setString(index + 1, iri);
            }
        });
    }

    private void addStatement(String subject, String property, Term term) throws SQLException {
        StatementRow row;
        if (term instanceof Term.Value value) {
            row = StatementRow.literal(subject, property, value.literal());
        } else if (term instanceof Term.TripleTerm triple) {
            row = StatementRow.triple(subject, property, triple.text());
        } else {
            row = StatementRow.resource(
                    subject,
                    property,
                    term instanceof Term.Sequence list
                            ? addCells(list)
                            : term.mentions().get(0));
        }
        session.update(StatementRow.INSERT, row::bind);
    }

    /** Writes a list that no field holds as a chain of blank nodes, and returns the first. */
    private String addCells(Term.Sequence list) throws SQLException {
        String label = Table.BLANK_PREFIX + "list" + UUID.randomUUID() + "-";
        int size = list.members().size();
        for (int i = 0; i < size; i++) {
            addStatement(label + i, Datatypes.RDF + "first", list.members().get(i));
            addStatement(
                    label + i,
                    Datatypes.RDF + "rest",
                    i + 1 == size ? Term.Resource.NIL : new Term.Resource(label + (i + 1)));
        }
        return label + 0;
    }
}
