package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.store.LongSort;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one link table. */
final class LinkRows {
    private final RowSink sink;
    private final int width;

    LinkRows(Storage.LinkTable link, Content content, Consumer<Batch> out) {
        Batch.Target target = linkTarget(link, content);
        sink = new RowSink(target, out);
        width = target.columns().size();
    }

    private static Batch.Target linkTarget(Storage.LinkTable link, Content content) {
        List<String> columns = new ArrayList<>(List.of(link.ownerColumn()));
        if (link.ordered()) {
            columns.add(Storage.LinkTable.POSITION);
        }
        List<ValueType> types = new ArrayList<>(Collections.nCopies(columns.size(), ValueType.LONG));
        columns.addAll(content.columns());
        types.addAll(FieldLoader.columnTypes(content));
        return new Batch.Target(link.sqlName(), columns, types);
    }

    void add(@Nullable Object[] row) {
        sink.add(row);
    }

    /** Adds the rows for one plain value, or for several foreign keys, and returns true; or adds none. */
    boolean addPlain(@Nullable Object owner, PlainValues values, Statements statements, int from, int to) {
        @Nullable Object[] row = new Object[width];
        row[0] = owner;
        if (to - from > 1) {
            return values instanceof PlainValues.References references && addKeys(row, references, from, to);
        }
        boolean isPlain = values.put(statements.object(from), row, 1);
        if (isPlain) {
            sink.add(row);
        }
        return isPlain;
    }

    private boolean addKeys(@Nullable Object[] row, PlainValues.References references, int from, int to) {
        long[] ids = new long[to - from];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = references.idOf(references.statements().object(from + i));
            if (ids[i] == 0) {
                return false;
            }
        }
        LongSort.sort(ids, ids.length);
        for (long id : ids) {
            row[1] = id;
            sink.add(row);
        }
        return true;
    }

    void flush() {
        sink.flush();
    }
}
