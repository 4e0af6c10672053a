package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What every table's and field's loader works with. {@code out} takes the finished batches. */
record Load(Analysis analysis, Schema schema, Dialect dialect, Rows rows, Overflow overflow, Consumer<Batch> out) {

    Statements statements() {
        return analysis.statements();
    }

    int tableIndex(String name) {
        return IntStream.range(0, schema.tables().size())
                .filter(table -> schema.tables().get(table).name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
