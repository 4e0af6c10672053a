package io.github.rdf2rdb.graph.internal.read;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Triples that are read as they are asked for. */
public interface Scan extends AutoCloseable {
    /** The next triple, or null after the last. */
    @Nullable
    Triple next() throws SQLException;

    /** Reads the rest, and closes the scan. */
    default List<Triple> toList() throws SQLException {
        try (Scan scan = this) {
            List<Triple> triples = new ArrayList<>();
            for (Triple triple = scan.next(); triple != null; triple = scan.next()) {
                triples.add(triple);
            }
            return triples;
        }
    }

    @Override
    void close();
}
