package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.Arrays;
import java.util.Locale;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Function;

/** The errors for SQL that has no exact translation. Each names the construct. */
final class Refusal {
    private static final int MOST_SHOWN = 60;

    private Refusal() {}

    static Rdf2RdbException because(Object sql, String reason) {
        return new Rdf2RdbException("Cannot translate " + shortened(sql.toString()) + ": " + reason);
    }

    static Rdf2RdbException of(Object sql, String construct) {
        return because(sql, construct + " is not supported. Leave it out, or put it in a view and query that");
    }

    /** Names the construct that an expression or a source of rows is. */
    static Rdf2RdbException of(Object sql) {
        if (sql instanceof Function call) {
            return of(sql, "the function " + call.getName());
        }
        if (sql instanceof BinaryExpression operation) {
            return of(sql, "the operator " + operation.getStringExpression() + " in this place");
        }
        String kind = sql.getClass().getSimpleName();
        return of(
                sql,
                switch (kind) {
                    case "AnalyticExpression" -> "an aggregate with OVER or FILTER";
                    case "CaseExpression" -> "CASE";
                    case "CastExpression" -> "CAST";
                    case "ParenthesedSelect", "LateralSubSelect" -> "a subquery in this place";
                    case "ParenthesedFromItem" -> "a join in parentheses";
                    case "JdbcParameter", "JdbcNamedParameter" -> "a parameter";
                    default ->
                        "this " + kind.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
                });
    }

    /** The parser knows the clauses of many dialects. Any that a copy of the understood parts lacks is refused. */
    static void unlessSame(Object sql, Object understood) {
        String whole = sql.toString();
        String known = understood.toString();
        int start = Arrays.mismatch(whole.toCharArray(), known.toCharArray());
        if (start >= 0) {
            int word = start < whole.length() && whole.charAt(start) == ' ' ? start : whole.lastIndexOf(' ', start);
            throw of(sql, shortened(whole.substring(word + 1)));
        }
    }

    private static String shortened(String text) {
        return text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    }
}
