package io.github.rdf2rdb.graph.internal;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets rdf2rdb's other modules make a graph on connections of their own, without a public constructor. */
public final class Graphs {
    private static volatile @Nullable Function<MappedDatabase, DatabaseGraph> constructor;

    private Graphs() {}

    /** Called by {@link DatabaseGraph} when it is loaded. */
    public static void register(Function<MappedDatabase, DatabaseGraph> privateConstructor) {
        constructor = privateConstructor;
    }

    /** Closing the graph closes the database. */
    public static DatabaseGraph over(MappedDatabase database) {
        try {
            MethodHandles.lookup().ensureInitialized(DatabaseGraph.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("DatabaseGraph is public", e);
        }
        return Objects.requireNonNull(constructor).apply(database);
    }
}
