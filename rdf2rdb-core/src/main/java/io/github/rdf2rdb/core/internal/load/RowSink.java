package io.github.rdf2rdb.core.internal.load;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one SQL table into batches, and hands each on when it is full. */
final class RowSink {
    private final Consumer<Batch> out;
    private Batch batch;
    private long rowCount;

    RowSink(Batch.Target target, Consumer<Batch> out) {
        this.out = out;
        batch = new Batch(target);
    }

    void add(@Nullable Object... row) {
        batch.add(row);
        rowCount++;
        if (batch.isFull()) {
            flush();
        }
    }

    long rowCount() {
        return rowCount;
    }

    void flush() {
        if (batch.rowCount() > 0) {
            out.accept(batch);
            batch = new Batch(batch.target());
        }
    }
}
