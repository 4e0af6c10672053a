package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that differs between the databases. Nothing else asks which one it is on.
 *
 * <p>The value methods work on one column. A language string is two of them, each of type {@link ValueType#STRING}.
 */
public interface Dialect {
    static Dialect of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return switch (product) {
            case "SQLite" -> SqliteDialect.INSTANCE;
            case "PostgreSQL" -> PostgresDialect.INSTANCE;
            default -> throw new Rdf2RdbException(product + " is not supported; use SQLite or PostgreSQL");
        };
    }

    /** The nearest value that a column holds exactly. What is lost on the way goes to {@code _lexical}. */
    Object narrow(ValueType type, Object value);

    /** Whether a stored value may be the result of {@link #narrow}, so that a reader has to ask {@code _lexical}. */
    boolean mayBeNarrowed(ValueType type, Object stored);

    /** Binds a value that {@link #narrow} returned. */
    void bind(PreparedStatement statement, int index, ValueType type, @Nullable Object stored) throws SQLException;

    /** What {@link #bind} hands to the driver for a value, so that a bulk load can work it out ahead and only once. */
    default Object encode(ValueType type, Object stored) {
        return stored;
    }

    /**
     * Reads a column as the type's Java class.
     *
     * @throws java.sql.SQLDataException if plain SQL has put something there that is not of the type
     */
    @Nullable
    Object read(ResultSet row, int index, ValueType type) throws SQLException;

    String columnType(ValueType type);

    /** The definition of an id column that counts up by itself and never uses an id twice. */
    String idColumn();

    /** An expression for 32 random hexadecimal digits. */
    String randomHex();

    /** What follows a table whose primary key is all there is to it. */
    String keyOnlyTableOption();

    /** Whether foreign keys are declared with their column, since they cannot be added later. */
    boolean declaresForeignKeysInline();

    /** Whether many rows are loaded with {@code COPY}, and not with {@code INSERT}. */
    boolean loadsByCopy();

    /** How a text or bytes column of any length appears in a unique index. */
    String uniqueKey(String quotedColumn);

    /** What follows the table's name in an index that finds equal text of any length. */
    String equalityIndex(String quotedColumn);

    /** Statements that describe a table, or with {@code column} one of its columns, in the database's catalogue. */
    List<String> comment(String table, @Nullable String column, String text);

    boolean hasTable(Connection connection, String sqlName) throws SQLException;

    QuerySyntax querySyntax();

    /** The product, by which a caller chooses SQL that only it needs: {@code SQLite} or {@code PostgreSQL}. */
    String name();
}
