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
        return SqliteValues.columnType(type);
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
    public QuerySyntax querySyntax() {
        return SqliteQuerySyntax.INSTANCE;
    }

    @Override
    public String name() {
        return "SQLite";
    }
}
