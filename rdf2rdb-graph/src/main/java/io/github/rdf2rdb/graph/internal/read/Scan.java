package io.github.rdf2rdb.graph.internal.read;

import java.sql.SQLException;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Triples that are read as they are asked for. */
public interface Scan extends AutoCloseable {
    /** The next triple, or null after the last. */
    @Nullable
    Triple next() throws SQLException;

    @Override
    void close();
}
