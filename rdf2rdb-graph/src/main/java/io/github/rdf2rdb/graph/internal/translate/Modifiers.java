package io.github.rdf2rdb.graph.internal.translate;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.Fetch;
import net.sf.jsqlparser.statement.select.Limit;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.Select;
import org.jspecify.annotations.Nullable;

/** Translates ORDER BY, LIMIT, OFFSET and FETCH. */
final class Modifiers {
    private Modifiers() {}

    /** These clauses as the parser writes them. */
    static String sqlOf(Select select) {
        return Select.orderByToString(select.getOrderByElements())
                + Objects.toString(select.getLimit(), "")
                + Objects.toString(select.getOffset(), "")
                + Objects.toString(select.getFetch(), "");
    }

    /** Translates the clauses, with {@code otherKeys} for sort keys that are not the label or number of a column. */
    static String of(Select select, Result result, boolean nullsFirst, Function<Expression, Value> otherKeys) {
        StringBuilder order = new StringBuilder();
        for (OrderByElement element :
                Objects.requireNonNullElse(select.getOrderByElements(), List.<OrderByElement>of())) {
            if (element.getWithFill() != null || element.isMysqlWithRollup()) {
                throw Refusal.of(element, "WITH in ORDER BY");
            }
            Expression sql = SqlText.withoutParentheses(element.getExpression());
            int place = placeOf(sql, result.labels());
            Value key = place < 0 ? otherKeys.apply(sql) : result.columns().get(place);
            key.type().requireOrder("ORDER BY " + sql);
            boolean first = element.getNullOrdering() == null
                    ? nullsFirst == element.isAsc()
                    : element.getNullOrdering() == OrderByElement.NullOrdering.NULLS_FIRST;
            // In SPARQL, unbound is the lowest value.
            if (key.nullable() && first != element.isAsc()) {
                order.append(first ? " ASC(" : " DESC(").append(key.isPresent()).append(')');
            }
            order.append(element.isAsc() ? " (" : " DESC(").append(key.sparql()).append(')');
        }
        return (order.isEmpty() ? "" : " ORDER BY" + order) + slice(select);
    }

    /** The index of the result's column that has this number or label, or -1. */
    static int placeOf(Expression key, List<String> labels) {
        if (key instanceof LongValue number) {
            if (!number.toString().matches("\\d{1,9}") || number.getValue() < 1 || number.getValue() > labels.size()) {
                throw Refusal.because(key, "the columns are numbered from 1 to " + labels.size());
            }
            return (int) number.getValue() - 1;
        }
        if (key instanceof Column column && column.toString().equals(column.getColumnName())) {
            List<String> found = SqlText.named(labels, label -> label, column.getColumnName());
            if (found.size() > 1) {
                throw Refusal.because(key, "several selected columns have this name. Use the column's number");
            }
            return found.isEmpty() ? -1 : labels.indexOf(found.get(0));
        }
        return -1;
    }

    private static String slice(Select select) {
        Limit limit = select.getLimit();
        Fetch fetch = select.getFetch();
        Expression offset =
                select.getOffset() == null ? null : select.getOffset().getOffset();
        Expression rows = null;
        if (limit != null) {
            if (limit.getByExpressions() != null || fetch != null) {
                throw Refusal.of(limit, "LIMIT with BY or FETCH");
            }
            offset = limit.getOffset() == null ? offset : limit.getOffset();
            rows = limit.getRowCount().toString().matches("ALL|NULL|-1") ? null : limit.getRowCount();
        } else if (fetch != null) {
            if (!fetch.toString().matches("(?i) FETCH (FIRST|NEXT)( \\d+)? ROWS? ONLY")) {
                throw Refusal.of(fetch, fetch.toString().strip());
            }
            rows = Objects.requireNonNullElse(fetch.getExpression(), new LongValue(1));
        }
        return clause("LIMIT", rows) + clause("OFFSET", offset);
    }

    private static String clause(String keyword, @Nullable Expression count) {
        if (count != null && !count.toString().matches("\\d{1,18}")) {
            throw Refusal.of(keyword + " " + count, keyword + " with other than a plain number");
        }
        return count == null ? "" : " " + keyword + " " + count;
    }
}
