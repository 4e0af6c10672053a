package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.DeclaredValues;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** The row of one subject, and what the write is to do with it. */
final class RowChange {
    final TriplesMap map;
    final Node subject;

    /** The columns to set, by name. */
    final Map<String, Cell> cells = new LinkedHashMap<>();

    /** The triples that the cells come from, and the rules whose value is taken away. */
    final Map<Rule, Triple> added = new LinkedHashMap<>();

    final Map<Rule, Triple> cleared = new LinkedHashMap<>();

    /** The list fields whose stored list is taken out, and the triple that leads to each new list. */
    final Set<String> unpacked = new HashSet<>();

    final Map<String, Triple> listHeads = new HashMap<>();

    /** The class triple whose removal ends the row. */
    @Nullable
    Triple endedBy;

    boolean deleted;

    private final MappedSession session;
    private final boolean isNew;
    private @Nullable List<Cell> key;

    /** @param key null for a row that is yet to be inserted */
    RowChange(MappedSession session, TriplesMap map, Node subject, @Nullable List<Cell> key) {
        this.session = session;
        this.map = map;
        this.subject = subject;
        this.key = key;
        this.isNew = key == null;
    }

    boolean isNew() {
        return isNew;
    }

    boolean exists() {
        return key != null;
    }

    void set(List<Cell> newCells) {
        newCells.forEach(cell -> cells.put(cell.column().name(), cell));
    }

    /** Whether the column will have a value, as things stand. */
    boolean isFilled(String column) throws SQLException {
        Cell cell = cells.get(column);
        if (cell != null || !exists()) {
            return cell != null && !cell.isNull();
        }
        return session.exists(select("1").between("", " AND " + Sql.quote(column) + " IS NOT NULL"));
    }

    /** The value that the column will have, as things stand. */
    @Nullable
    Object valueOf(Column column) throws SQLException {
        for (Cell part : key == null ? List.<Cell>of() : key) {
            if (part.column().name().equals(column.name())) {
                return part.value();
            }
        }
        Cell cell = cells.get(column.name());
        if (cell != null || !exists()) {
            return cell == null ? null : cell.resolve();
        }
        try (Cursor cursor = session.query(select(column.in(map.table().sql())))) {
            return cursor.next() ? DeclaredValues.stored(session.dialect(), column, cursor.row(), 1) : null;
        }
    }

    long id() throws SQLException {
        return (Long) Objects.requireNonNull(valueOf(SchemaMapping.ID));
    }

    private Fragment select(String expression) throws SQLException {
        return where().between("SELECT " + expression + " FROM " + map.table().sql() + " WHERE ", "");
    }

    private Fragment where() throws SQLException {
        return Fragment.all(Cell.equations(Objects.requireNonNull(key)));
    }

    void insert(List<Cell> values) throws SQLException {
        String returning = " RETURNING "
                + Sql.quoteAll(map.key().stream().map(Column::name).toList());
        try (Cursor cursor = session.query(Cell.insert(map.table(), values).between("", returning))) {
            cursor.next();
            key = readKey(session, map, cursor.row());
        }
    }

    /** Reads a key from the first columns of a result. */
    static List<Cell> readKey(MappedSession session, TriplesMap map, ResultSet row) throws SQLException {
        List<Cell> key = new ArrayList<>();
        for (Column column : map.key()) {
            key.add(Cell.of(column, DeclaredValues.stored(session.dialect(), column, row, key.size() + 1)));
        }
        return key;
    }

    void update(List<Fragment> equations) throws SQLException {
        if (!equations.isEmpty()) {
            session.update(Fragment.join(", ", equations)
                    .between("UPDATE " + map.table().sql() + " SET ", "")
                    .then(" WHERE ", where()));
        }
    }

    void delete() throws SQLException {
        session.update(where().between("DELETE FROM " + map.table().sql() + " WHERE ", ""));
    }
}
