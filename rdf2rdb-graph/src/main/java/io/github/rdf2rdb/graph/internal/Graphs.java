package io.github.rdf2rdb.graph.internal;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets rdf2rdb's other modules make a graph on connections of their own, which the API does not offer. */
public final class Graphs {
    private record Hidden(
            Function<MappingOptions, MappingChoice> choice, Function<MappedDatabase, DatabaseGraph> constructor) {}

    private static volatile @Nullable Hidden hidden;

    private Graphs() {}

    /** Called by {@link DatabaseGraph} when it is loaded. */
    public static void register(
            Function<MappingOptions, MappingChoice> choice, Function<MappedDatabase, DatabaseGraph> constructor) {
        hidden = new Hidden(choice, constructor);
    }

    /** Closing the database closes the connections. */
    public static MappedDatabase map(Connections connections, MappingOptions options) {
        return hidden().choice.apply(options).open(connections);
    }

    /** Closing the graph closes the database. */
    public static DatabaseGraph over(MappedDatabase database) {
        return hidden().constructor.apply(database);
    }

    private static Hidden hidden() {
        try {
            MethodHandles.lookup().ensureInitialized(DatabaseGraph.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("DatabaseGraph is public", e);
        }
        return Objects.requireNonNull(hidden);
    }
}
