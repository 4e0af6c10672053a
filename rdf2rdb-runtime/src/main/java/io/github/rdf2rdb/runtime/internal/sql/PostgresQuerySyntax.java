package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;
import java.util.stream.LongStream;

final class PostgresQuerySyntax implements QuerySyntax {
    static final QuerySyntax INSTANCE = new PostgresQuerySyntax();

    private PostgresQuerySyntax() {}

    @Override
    public String key(String column, ValueType type) {
        return column;
    }

    @Override
    public Object keyOf(ValueType type, Object stored) {
        return stored;
    }

    @Override
    public String among(String expression, String values) {
        return expression + " = ANY(" + values + ")";
    }

    @Override
    public String unplanned(String placeholder) {
        return placeholder;
    }

    @Override
    public void bindAll(PreparedStatement statement, int index, Collection<?> values) throws SQLException {
        Object[] elements = values.stream()
                .map(value -> value instanceof String text ? StorableText.replace(text) : value)
                .toArray();
        String type = elements[0] instanceof String ? "text" : "int8";
        statement.setArray(index, statement.getConnection().createArrayOf(type, elements));
    }

    @Override
    public String wildcard(String text, String pattern) {
        return text + " LIKE " + pattern;
    }

    @Override
    public String wildcardPattern(String pattern) {
        return pattern.replace("\\", "\\\\")
                .replace("%", "\\%")
                .replace("_", "\\_")
                .replace('*', '%');
    }

    @Override
    public String regex(String text, String pattern) {
        return text + " ~ " + pattern;
    }

    @Override
    public String regexPattern(String re2) {
        return PostgresRegex.translate(re2);
    }

    @Override
    public String exactDecimal(String column, String spellings) {
        return column;
    }

    @Override
    public String compareDecimals(String decimal, String operator, String text) {
        return decimal + " " + operator + " CAST(" + text + " AS NUMERIC)";
    }

    @Override
    public String exactSum(String number, ValueType type) {
        return "sum(" + number + ")";
    }

    @Override
    public String roundedDecimal(String number) {
        return number;
    }

    @Override
    public String forUpdate(String alias) {
        return " FOR NO KEY UPDATE OF " + alias;
    }

    @Override
    public void claimWriting(Session session) {}

    /** No unique index can span tables. The lock's key is the id of this schema's own {@code _rdf2rdb}. */
    @Override
    public void lockIris(Session session) throws SQLException {
        session.forEach("SELECT pg_advisory_xact_lock('_rdf2rdb'::regclass::oid::bigint)", statement -> {}, row -> {});
    }

    @Override
    public long[] newIds(Session session, String sqlName, int count) throws SQLException {
        LongStream.Builder ids = LongStream.builder();
        session.forEach(
                "SELECT nextval((SELECT pg_get_serial_sequence(?, 'id')::regclass)) FROM generate_series(1, ?)",
                statement -> {
                    statement.setString(1, Sql.quote(sqlName));
                    statement.setInt(2, count);
                },
                row -> ids.add(row.getLong(1)));
        return ids.build().toArray();
    }

    @Override
    public String listColumns() {
        return "SELECT t.relname, c.attname FROM pg_class t JOIN pg_attribute c ON c.attrelid = t.oid"
                + " WHERE t.relkind IN ('r', 'p') AND c.attnum > 0 AND NOT c.attisdropped AND pg_table_is_visible(t.oid)";
    }
}
