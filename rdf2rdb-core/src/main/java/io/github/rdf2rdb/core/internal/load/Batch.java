package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows on their way to one SQL table, cell after cell. Values are encoded for the dialect; text may be UTF-8 bytes. */
final class Batch {
    private static final int STATEMENT_CELLS = 256;
    private static final int MIN_STATEMENT_ROWS = 16;
    private static final int FULL_CELLS = 16_384;
    private static final int FULL_CHARACTERS = 1 << 20;

    /** The columns that rows are written to. A language string is two columns of type STRING. */
    record Target(String sqlName, List<String> columns, List<ValueType> types) {
        /** Wide tables get several rows too: SQLite opens all of a table's indexes for each statement, in quadratic time. */
        int rowsPerStatement() {
            return Math.max(MIN_STATEMENT_ROWS, STATEMENT_CELLS / columns.size());
        }
    }

    private final Target target;
    private @Nullable Object[] cells = new Object[0];
    private int size;
    private long characters;

    Batch(Target target) {
        this.target = target;
    }

    Target target() {
        return target;
    }

    void add(@Nullable Object[] row) {
        if (size + row.length > cells.length) {
            cells = Arrays.copyOf(cells, (size + row.length) * 2);
        }
        System.arraycopy(row, 0, cells, size, row.length);
        size += row.length;
        for (Object cell : row) {
            if (cell instanceof byte[] bytes) {
                characters += bytes.length;
            } else if (cell instanceof String text) {
                characters += text.length();
            }
        }
    }

    boolean isFull() {
        return (size >= FULL_CELLS && rowCount() % target.rowsPerStatement() == 0) || characters >= FULL_CHARACTERS;
    }

    int rowCount() {
        return size / target.columns.size();
    }

    /** A cell by its position, counted row after row. */
    @Nullable
    Object cell(int index) {
        return cells[index];
    }
}
