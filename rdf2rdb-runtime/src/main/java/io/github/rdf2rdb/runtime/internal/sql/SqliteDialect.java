package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class SqliteDialect implements Dialect {
    static final Dialect INSTANCE = new SqliteDialect();

    private SqliteDialect() {}

    @Override
    public Object narrow(ValueType type, Object value) {
        return SqliteValues.narrow(type, value);
    }

    @Override
    public boolean mayBeNarrowed(ValueType type, Object stored) {
        return SqliteValues.mayBeNarrowed(type, stored);
    }

    @Override
    public void bind(PreparedStatement statement, int index, ValueType type, @Nullable Object stored)
            throws SQLException {
        statement.setObject(index, stored == null ? null : SqliteValues.encode(type, stored));
    }

    @Override
    public Object encode(ValueType type, Object stored) {
        return SqliteValues.encode(type, stored);
    }

    @Override
    public @Nullable Object read(ResultSet row, int index, ValueType type) throws SQLException {
        return SqliteValues.read(row, index, type);
    }

    @Override
    public String columnType(ValueType type) {
        return switch (type) {
            case STRING, LANG_STRING -> "TEXT";
            case LONG -> "INTEGER";
            case DECIMAL -> "DECIMAL";
            case DOUBLE -> "REAL";
            case BOOLEAN -> "BOOLEAN";
            case DATE -> "DATE";
            case OFFSET_DATE_TIME, LOCAL_DATE_TIME -> "DATETIME";
            case BYTES -> "BLOB";
        };
    }

    @Override
    public String idColumn() {
        return "INTEGER PRIMARY KEY AUTOINCREMENT";
    }

    @Override
    public String randomHex() {
        return "lower(hex(randomblob(16)))";
    }

    @Override
    public String keyOnlyTableOption() {
        return " WITHOUT ROWID";
    }

    @Override
    public boolean loadsByCopy() {
        return false;
    }

    @Override
    public boolean declaresForeignKeysInline() {
        return true;
    }

    @Override
    public String uniqueKey(String quotedColumn) {
        return quotedColumn;
    }

    @Override
    public String equalityIndex(String quotedColumn) {
        return "(" + quotedColumn + ")";
    }

    @Override
    public List<String> comment(String table, @Nullable String column, String text) {
        return List.of();
    }

    @Override
    public boolean hasTable(Connection connection, String sqlName) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT 1 FROM sqlite_master WHERE name = ?")) {
            query.setString(1, sqlName);
            try (ResultSet row = query.executeQuery()) {
                return row.next();
            }
        }
    }

    @Override
    public String dataVersionQuery() {
        return "SELECT data_version || ':' || total_changes() FROM pragma_data_version";
    }

    @Override
    public @Nullable String writerTurnQuery() {
        return null;
    }

    @Override
    public String irregular(String column, ValueType type) {
        String time = "strftime('%Y-%m-%dT%H:%M:%S', substr(@, 1, 19)) = substr(@, 1, 19) AND @ GLOB '[0-9]*'";
        String regular =
                switch (type) {
                    case STRING, LANG_STRING -> "typeof(@) = 'text'";
                    case LONG -> "typeof(@) = 'integer'";
                    case DECIMAL -> "typeof(@) = 'integer' OR (typeof(@) = 'real' AND @ - @ = 0)";
                    case DOUBLE -> "typeof(@) IN ('integer', 'real')";
                    case BOOLEAN -> "@ IN (0, 1)";
                    case BYTES -> "typeof(@) = 'blob'";
                    case DATE -> "date(@) = @ AND length(@) = 10";
                    case LOCAL_DATE_TIME ->
                        time
                                + " AND (length(@) = 19 OR (substr(@, 20) GLOB '.*[1-9]' AND substr(@, 21) NOT GLOB '*[^0-9]*'))";
                    case OFFSET_DATE_TIME ->
                        time + " AND (substr(@, 20) = '+00:00' OR substr(@, 20) GLOB '.*[1-9]+00:00')";
                };
        return ("(@ IS NOT NULL AND (" + regular + ") IS NOT TRUE)").replace("@", column);
    }

    @Override
    public String byCodePoint(String text) {
        return text + " COLLATE BINARY";
    }

    @Override
    public String sortsUnlikeJava(String text) {
        return text + " GLOB '*[' || char(57344) || '-' || char(65533) || ']*'";
    }

    @Override
    public String positionFunction() {
        return "instr";
    }

    @Override
    public QuerySyntax querySyntax() {
        return SqliteQuerySyntax.INSTANCE;
    }
}
