package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.syntax.TripleWriter;
import io.github.rdf2rdb.runtime.TimeLimitException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Streams all triples of one state of a database. */
public final class Dump {
    private static final int TRIPLES_BETWEEN_CHECKS = 1024;

    private Dump() {}

    /** Writes Turtle or N-Triples, and returns the number of triples. */
    public static long write(MappedDatabase database, OutputStream out, boolean turtle, @Nullable Duration timeLimit) {
        long started = System.nanoTime();
        TripleWriter writer =
                turtle ? TripleWriter.turtle(out, database.mapping().prefixes()) : TripleWriter.nTriples(out);
        return database.read(session -> {
            if (timeLimit != null) {
                session.limitTime(timeLimit);
            }
            long count = 0;
            try (Scan scan = PatternScan.ofDump(session)) {
                for (Triple triple = scan.next(); triple != null; triple = scan.next()) {
                    writer.write(triple);
                    // The database does not watch the time that a slow reader takes.
                    if (++count % TRIPLES_BETWEEN_CHECKS == 0
                            && timeLimit != null
                            && System.nanoTime() - started > timeLimit.toNanos()) {
                        throw new TimeLimitException("The dump ran past its time limit; raise it, or use export", null);
                    }
                }
                writer.finish();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return count;
        });
    }
}
