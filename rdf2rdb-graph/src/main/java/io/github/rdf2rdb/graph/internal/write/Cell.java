package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.read.DeclaredValues;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What one column is to hold.
 *
 * @param value as the column holds it; null also when it comes from another row
 * @param source the row whose {@code sourceColumn} has the value, which a new row has only once it is inserted
 */
record Cell(
        Column column,
        @Nullable Object value,
        @Nullable RowChange source,
        @Nullable Column sourceColumn) {
    static Cell of(Column column, @Nullable Object value) {
        return new Cell(column, value, null, null);
    }

    /** Cells that point at a row. */
    static List<Cell> pointing(List<Column> columns, RowChange target, List<Column> targetColumns) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            cells.add(new Cell(columns.get(i), null, target, targetColumns.get(i)));
        }
        return cells;
    }

    boolean isNull() {
        return value == null && source == null;
    }

    /** Whether it points at a row that is yet to be inserted. */
    boolean waits() {
        return source != null && !source.exists();
    }

    String name() {
        return Sql.quote(column.name());
    }

    @Nullable
    Object resolve() throws SQLException {
        return source == null ? value : source.valueOf(Objects.requireNonNull(sourceColumn));
    }

    Fragment sql() throws SQLException {
        Object resolved = resolve();
        if (column.isLoose() && resolved != null && ValueType.of(resolved) != column.type()) {
            return Fragment.value(ValueType.of(resolved), resolved);
        }
        return DeclaredValues.toWrite(
                column,
                Fragment.value(
                        sourceColumn == null || column.isLoose() ? column.type() : sourceColumn.type(), resolved));
    }

    static Fragment insert(LogicalTable table, Collection<Cell> cells) throws SQLException {
        List<Fragment> values = new ArrayList<>();
        StringJoiner names = new StringJoiner(", ");
        for (Cell cell : cells) {
            names.add(cell.name());
            values.add(cell.sql());
        }
        return Fragment.join(", ", values).between("INSERT INTO " + table.sql() + " (" + names + ") VALUES (", ")");
    }

    /** Each column, {@code =} and its value. */
    static List<Fragment> equations(Collection<Cell> cells) throws SQLException {
        List<Fragment> equations = new ArrayList<>();
        for (Cell cell : cells) {
            equations.add(cell.sql().between(cell.name() + " = ", ""));
        }
        return equations;
    }
}
