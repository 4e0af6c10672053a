package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Source.Cell;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.conditional.OrExpression;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.ComparisonOperator;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsBooleanExpression;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;

/**
 * Translates conditions. One in SQL is true, false or unknown. NOT is moved inwards, to the comparisons, so that unknown
 * can be either false or an error in SPARQL.
 */
final class Conditions {
    private static final Map<String, String> OPPOSITES =
            Map.of("=", "!=", "!=", "=", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

    private final Operands operands;

    Conditions(Operands operands) {
        this.operands = operands;
    }

    /** An expression that is true just when the condition has this outcome. */
    String when(Expression written, boolean outcome) {
        Expression sql = SqlText.withoutParentheses(written);
        if (sql instanceof NotExpression not) {
            return when(not.getExpression(), !outcome);
        }
        if (sql instanceof AndExpression || sql instanceof OrExpression) {
            BinaryExpression pair = (BinaryExpression) sql;
            return combine(
                    (sql instanceof AndExpression) == outcome,
                    List.of(when(pair.getLeftExpression(), outcome), when(pair.getRightExpression(), outcome)));
        }
        if (sql instanceof ComparisonOperator comparison) {
            Expression left = comparison.getLeftExpression();
            String operator = comparison.getStringExpression();
            Refusal.unlessSame(sql, left + " " + operator + " " + comparison.getRightExpression());
            return compare(sql, left, operator.replace("<>", "!="), comparison.getRightExpression(), outcome);
        }
        if (sql instanceof Between between && !between.isUsingSymmetric()) {
            boolean inside = outcome != between.isNot();
            return combine(
                    inside,
                    List.of(
                            compare(
                                    sql,
                                    between.getLeftExpression(),
                                    ">=",
                                    between.getBetweenExpressionStart(),
                                    inside),
                            compare(
                                    sql,
                                    between.getLeftExpression(),
                                    "<=",
                                    between.getBetweenExpressionEnd(),
                                    inside)));
        }
        if (sql instanceof IsNullExpression test) {
            return unless(
                    outcome == test.isNot(),
                    operands.of(test.getLeftExpression()).isPresent());
        }
        if (sql instanceof IsBooleanExpression test) {
            return unless(
                    outcome != test.isNot(), "COALESCE(" + when(test.getLeftExpression(), test.isTrue()) + ", false)");
        }
        if (sql instanceof LikeExpression like) {
            return unless(outcome != like.isNot(), Like.of(like, operands));
        }
        if (sql instanceof InExpression in) {
            return in(in, outcome != in.isNot());
        }
        if (sql instanceof ExistsExpression exists) {
            return unless(
                    outcome != exists.isNot(),
                    subquery(exists.getRightExpression()).exists());
        }
        Value flag = operands.of(sql);
        return Comparisons.of(sql, flag, "=", new Value(String.valueOf(outcome), Type.of(Kind.BOOLEAN), false));
    }

    private String compare(Expression sql, Expression left, String operator, Expression right, boolean outcome) {
        String opposite = OPPOSITES.get(operator);
        if (opposite == null) {
            throw Refusal.of(sql, "the operator " + operator);
        }
        return Comparisons.of(sql, operands, left, outcome ? operator : opposite, right);
    }

    private String in(InExpression in, boolean member) {
        Expression left = in.getLeftExpression();
        if (in.getRightExpression() instanceof ExpressionList<?> list) {
            List<String> tests = new ArrayList<>();
            for (Expression item : list) {
                if (Operands.text(left) != null && operands.of(item).type().isNumber()) {
                    throw Refusal.of(in, "looking for text among numbers");
                }
                tests.add(compare(in, left, "=", item, member));
            }
            return tests.isEmpty()
                    ? String.valueOf(!member)
                    : combine(!member, tests.stream().distinct().toList());
        }
        Expression select = in.getRightExpression();
        Value value = operands.of(left);
        From matching = subquery(select);
        Cell column = onlyColumn(select, matching);
        if (!matching.matchOuter(column, value)) {
            matching.filter(Comparisons.of(in, value, "=", column.value()));
        }
        if (member) {
            return matching.exists();
        }
        // NOT IN is unknown if there is a NULL on either side, unless the subquery has no rows.
        List<String> tests = new ArrayList<>(List.of("!" + matching.exists()));
        From nulls = subquery(select);
        Value candidate = onlyColumn(select, nulls).value();
        if (candidate.nullable()) {
            nulls.filter("!" + candidate.isPresent());
            tests.add("!" + nulls.exists());
        }
        if (value.nullable()) {
            tests.add(combine(
                    false, List.of(value.isPresent(), "!" + subquery(select).exists())));
        }
        return combine(true, tests);
    }

    private From subquery(Expression sql) {
        if (operands.isGrouped()
                || !(sql instanceof ParenthesedSelect outer)
                || !(outer.getSelect() instanceof PlainSelect select)) {
            throw Refusal.of(sql, "a subquery in HAVING or with a set operation");
        }
        Refusal.unlessSame(sql, "(" + select + ")");
        Refusal.unlessSame(select, Block.rowClausesOf(select));
        From from = new From(operands.scope().vocabulary(), operands.scope().variables(), select, operands.scope());
        for (SelectItem<?> item : select.getSelectItems()) {
            if (!(item.getExpression() instanceof AllColumns) && from.scope().asCell(item.getExpression()) == null) {
                // Refuses an aggregate, which would give a row even where the patterns have none.
                new Operands(from.scope()).of(item.getExpression());
            }
        }
        from.restrict();
        return from;
    }

    private static Cell onlyColumn(Expression sql, From from) {
        List<SelectItem<?>> items = ((ParenthesedSelect) sql).getPlainSelect().getSelectItems();
        Cell cell = items.size() == 1 ? from.scope().asCell(items.get(0).getExpression()) : null;
        if (cell == null) {
            throw Refusal.of(sql, "IN with a subquery that selects other than one column");
        }
        return cell;
    }

    private static String unless(boolean asItIs, String condition) {
        return asItIs ? condition : "!" + condition;
    }

    private static String combine(boolean all, List<String> conditions) {
        return "(" + String.join(all ? " && " : " || ", conditions) + ")";
    }
}
