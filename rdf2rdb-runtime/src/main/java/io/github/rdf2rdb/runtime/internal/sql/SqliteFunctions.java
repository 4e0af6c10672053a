package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.Function;
import org.sqlite.core.Codes;

/** What queries need and SQLite lacks. Each connection has instances of its own. */
final class SqliteFunctions {
    /** The digits that survive a few steps of arithmetic in doubles. */
    private static final MathContext RELIABLE = new MathContext(15);

    private static final int RELIABLE_PLACES = 11;

    private SqliteFunctions() {}

    static void register(Connection connection) throws SQLException {
        for (String name : List.of("regex", "time", "decimal", "compare", "round")) {
            int arguments = name.equals("round") ? 1 : 2;
            Function.create(connection, "rdf2rdb_" + name, new Scalar(name), arguments, Function.FLAG_DETERMINISTIC);
        }
        Function.create(connection, "rdf2rdb_sum", new Sum(), 1, Function.FLAG_DETERMINISTIC);
    }

    private static BigDecimal decimal(Object cell) {
        if (cell instanceof Double number) {
            return SqliteValues.decimalOf(number);
        }
        return cell instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(cell.toString());
    }

    /** Each of these gives NULL when its first argument is NULL. */
    private static final class Scalar extends Function {
        private final String name;
        private com.google.re2j.Pattern lastPattern = com.google.re2j.Pattern.compile("");

        Scalar(String name) {
            this.name = name;
        }

        @Override
        protected void xFunc() throws SQLException {
            Object first =
                    switch (value_type(0)) {
                        case Codes.SQLITE_NULL -> null;
                        case Codes.SQLITE_INTEGER -> (Object) value_long(0);
                        case Codes.SQLITE_FLOAT -> (Object) value_double(0);
                        default -> value_text(0);
                    };
            if (first == null) {
                result();
                return;
            }
            switch (name) {
                case "regex" -> result(occurs(value_text(1), first.toString()) ? 1 : 0);
                case "time" -> result(timeKey(ValueType.valueOf(value_text(1)), first));
                case "decimal" -> result(exact(decimal(first), value_text(1)).toString());
                case "compare" -> result(decimal(first).compareTo(decimal(value_text(1))));
                default -> round(first);
            }
        }

        private boolean occurs(String pattern, String text) {
            if (!lastPattern.pattern().equals(pattern)) {
                lastPattern = com.google.re2j.Pattern.compile(pattern);
            }
            return lastPattern.matcher(text).find();
        }

        private static String timeKey(ValueType type, Object cell) {
            Object time = SqliteValues.decode(type, cell);
            return time == null ? cell.toString() : SqliteValues.timeKey(type, SqliteValues.narrow(type, time));
        }

        /** The spelling, among those of a field in one row, that was narrowed to the stored number. */
        private static BigDecimal exact(BigDecimal stored, @Nullable String spellings) {
            for (String spelling : spellings == null ? new String[0] : spellings.split(" ", -1)) {
                BigDecimal number = Numbers.parseExact(spelling, true);
                if (number != null
                        && stored.compareTo((BigDecimal) SqliteValues.narrow(ValueType.DECIMAL, number)) == 0) {
                    return number;
                }
            }
            return stored;
        }

        private void round(Object number) throws SQLException {
            if (number instanceof Long whole) {
                result(whole);
                return;
            }
            BigDecimal rounded = decimal(number).round(RELIABLE);
            result(rounded.setScale(Math.min(rounded.scale(), RELIABLE_PLACES), RoundingMode.HALF_EVEN)
                    .doubleValue());
        }
    }

    /** Adds numbers, and decimals in text, without rounding. The driver clones it for each group. */
    private static final class Sum extends Function.Aggregate {
        private @Nullable BigDecimal total;

        @Override
        protected void xStep() throws SQLException {
            int type = value_type(0);
            if (type != Codes.SQLITE_NULL) {
                BigDecimal number = decimal(type == Codes.SQLITE_FLOAT ? (Object) value_double(0) : value_text(0));
                total = total == null ? number : total.add(number);
            }
        }

        @Override
        protected void xFinal() throws SQLException {
            if (total == null) {
                result();
            } else {
                result(total.toPlainString());
            }
        }
    }
}
