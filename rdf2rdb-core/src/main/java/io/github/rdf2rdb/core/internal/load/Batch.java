package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows on their way to one SQL table, cell after cell. */
final class Batch {
    private static final int FULL_CELLS = 16_384;
    private static final int FULL_CHARACTERS = 1 << 20;

    /** The columns that rows are written to. A language string is two columns of type STRING. */
    record Target(String sqlName, List<String> columns, List<ValueType> types) {}

    private final Target target;
    private final List<@Nullable Object> cells = new ArrayList<>();
    private long characters;

    Batch(Target target) {
        this.target = target;
    }

    Target target() {
        return target;
    }

    void add(@Nullable Object cell) {
        cells.add(cell);
        if (cell instanceof String text) {
            characters += text.length();
        } else if (cell instanceof byte[] bytes) {
            characters += bytes.length;
        }
    }

    boolean isFull() {
        return cells.size() >= FULL_CELLS || characters >= FULL_CHARACTERS;
    }

    int rowCount() {
        return cells.size() / target.columns.size();
    }

    @Nullable
    Object cell(int row, int column) {
        return cells.get(row * target.columns.size() + column);
    }
}
