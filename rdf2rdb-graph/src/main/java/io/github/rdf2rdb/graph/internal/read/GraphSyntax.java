package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Dialect} that only the graph needs. */
public interface GraphSyntax {
    static GraphSyntax of(Dialect dialect) {
        return dialect.name().equals("SQLite") ? SqliteGraphSyntax.INSTANCE : PostgresGraphSyntax.INSTANCE;
    }

    /** A query whose one value, on one connection, stays the same only while the data does. */
    String dataVersionQuery();

    /** A query that waits until no other transaction has run it, or null if writers take turns anyway. */
    @Nullable
    String writerTurnQuery();

    /** A condition for a cell that does not compare as the value that it is read as: a NaN, or one of another type. */
    String irregular(String column, ValueType type);

    /** Text that compares by code point, whatever its column's collation. */
    String byCodePoint(String text);

    /** A condition for text that has a character from U+E000 to U+FFFF, which Java sorts after higher ones. */
    String sortsUnlikeJava(String text);

    /** The function of a text and a part that gives the part's place, counting from one; zero if it is not there. */
    String positionFunction();
}
