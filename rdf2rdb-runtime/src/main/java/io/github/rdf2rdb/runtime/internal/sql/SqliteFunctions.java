package io.github.rdf2rdb.runtime.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.Function;

/** What queries need and SQLite lacks. Each connection gets its own instances, so they need no locks. */
final class SqliteFunctions {
    private SqliteFunctions() {}

    static void register(Connection connection) throws SQLException {
        Function.create(connection, "rdf2rdb_regex", new Regex(), 2, Function.FLAG_DETERMINISTIC);
    }

    /** Takes a text and an RE2 pattern, and says whether the pattern occurs in the text. */
    private static final class Regex extends Function {
        private com.google.re2j.Pattern last = com.google.re2j.Pattern.compile("");

        @Override
        protected void xFunc() throws SQLException {
            String text = value_text(0);
            if (text == null) {
                result();
                return;
            }
            String pattern = value_text(1);
            if (!last.pattern().equals(pattern)) {
                last = com.google.re2j.Pattern.compile(pattern);
            }
            result(last.matcher(text).find() ? 1 : 0);
        }
    }
}
