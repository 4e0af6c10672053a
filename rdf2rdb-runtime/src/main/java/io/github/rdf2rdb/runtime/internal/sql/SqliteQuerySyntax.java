package io.github.rdf2rdb.runtime.internal.sql;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;

final class SqliteQuerySyntax implements QuerySyntax {
    static final QuerySyntax INSTANCE = new SqliteQuerySyntax();

    private static final Map<ValueType, String> USUAL_TIMES = Map.of(
            ValueType.DATE,
            "[0-9]???-??-??",
            ValueType.LOCAL_DATE_TIME,
            "[0-9]?????????T??:??:??",
            ValueType.OFFSET_DATE_TIME,
            "[0-9]?????????T??:??:??+00:00");

    private SqliteQuerySyntax() {}

    /** A time that was stored by rdf2rdb and is not before year 0 is its own key, at the cost of one pattern. */
    @Override
    public String key(String column, ValueType type) {
        String usual = USUAL_TIMES.get(type);
        return usual == null
                ? column
                : "CASE WHEN " + column + " NOT GLOB '" + usual + "' THEN rdf2rdb_time(" + column + ", '" + type
                        + "') ELSE " + column + " END";
    }

    @Override
    public Object keyOf(ValueType type, Object stored) {
        return stored instanceof Temporal ? SqliteValues.timeKey(type, stored) : stored;
    }

    @Override
    public String among(String expression, String values) {
        return expression + " IN (SELECT value FROM json_each(" + values + "))";
    }

    /** SQLite looks a bare parameter up in an index's statistics, and so compiles the statement on every run. */
    @Override
    public String unplanned(String placeholder) {
        return "+" + placeholder;
    }

    @Override
    public void bindAll(PreparedStatement statement, int index, Collection<?> values) throws SQLException {
        StringBuilder json = new StringBuilder("[");
        for (Object value : values) {
            json.append(json.length() > 1 ? "," : "");
            if (value instanceof String text) {
                JsonStringEncoder.getInstance().quoteAsString(StorableText.replace(text), json.append('"'));
                json.append('"');
            } else {
                json.append((long) (Long) value);
            }
        }
        statement.setString(index, json.append(']').toString());
    }

    @Override
    public String wildcard(String text, String pattern) {
        return text + " GLOB " + pattern;
    }

    @Override
    public String wildcardPattern(String pattern) {
        return pattern.replace("[", "[[]").replace("?", "[?]");
    }

    @Override
    public String regex(String text, String pattern) {
        return "rdf2rdb_regex(" + text + ", " + pattern + ")";
    }

    @Override
    public String regexPattern(String re2) {
        return re2;
    }

    /** A number with at most 15 digits is whole in its column. */
    @Override
    public String exactDecimal(String column, String spellings) {
        return "CASE WHEN abs(" + column + ") >= 1e9 OR " + column + " <> round(" + column
                + ", 6) THEN rdf2rdb_decimal("
                + column + ", (SELECT group_concat(l.lexical, ' ') FROM _lexical l WHERE " + spellings + ")) ELSE "
                + column + " END";
    }

    @Override
    public String compareDecimals(String decimal, String operator, String text) {
        return "rdf2rdb_compare(" + decimal + ", " + text + ") " + operator + " 0";
    }

    @Override
    public String exactSum(String number, ValueType type) {
        return (type == ValueType.DOUBLE ? "sum(" : "rdf2rdb_sum(") + number + ")";
    }

    @Override
    public String roundedDecimal(String number) {
        return "rdf2rdb_round(" + number + ")";
    }

    @Override
    public String forUpdate(String alias) {
        return "";
    }

    @Override
    public void claimWriting(Session session) throws SQLException {
        session.execute("UPDATE _rdf2rdb SET value = value WHERE 1 = 0");
    }

    @Override
    public void lockIris(Session session) {}

    @Override
    public long[] newIds(Session session, String sqlName, int count) throws SQLException {
        String sql = "SELECT max(coalesce((SELECT seq FROM sqlite_sequence WHERE name = ?), 0),"
                + " coalesce((SELECT max(id) FROM " + Sql.quote(sqlName) + "), 0))";
        try (Session.Cursor last = session.open(sql, statement -> statement.setString(1, sqlName))) {
            last.rows().next();
            long first = last.rows().getLong(1) + 1;
            long[] ids = new long[count];
            Arrays.setAll(ids, i -> first + i);
            return ids;
        }
    }

    @Override
    public String listColumns() {
        return "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c"
                + " WHERE t.type = 'table' AND t.rootpage > 0";
    }
}
