package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.sf.jsqlparser.statement.select.IntersectOp;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SetOperation;
import net.sf.jsqlparser.statement.select.SetOperationList;

/** Translates UNION, EXCEPT and INTERSECT, in which two NULLs count as the same. */
final class SetOperations {
    private final Vocabulary vocabulary;

    SetOperations(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Translates any SELECT with these result variables, or if there are none with those of its own labels. */
    Result translate(Select select, List<String> names) {
        if (select.getWithItemsList() != null && !select.getWithItemsList().isEmpty()) {
            throw Refusal.of(select, "WITH");
        }
        if (select instanceof PlainSelect plain) {
            return Block.translate(vocabulary, plain, names);
        }
        if (select instanceof ParenthesedSelect outer) {
            Refusal.unlessSame(select, "(" + outer.getSelect() + ")");
            return translate(outer.getSelect(), names);
        }
        if (select instanceof SetOperationList list) {
            return translateAll(list, names);
        }
        throw Refusal.of(select);
    }

    private Result translateAll(SetOperationList list, List<String> names) {
        List<SetOperation> operations = list.getOperations();
        if (operations.stream().map(IntersectOp.class::isInstance).distinct().count() > 1) {
            throw Refusal.because(
                    list,
                    "the databases differ on whether INTERSECT comes before UNION and EXCEPT. Use a view or parentheses");
        }
        Result result = part(list.getSelect(0), names);
        StringBuilder understood = new StringBuilder(list.getSelect(0).toString());
        for (int i = 0; i < operations.size(); i++) {
            Select next = list.getSelect(i + 1);
            result = combine(
                    result,
                    operations.get(i).toString().strip().toUpperCase(Locale.ROOT),
                    part(next, result.variables()));
            understood.append(' ').append(operations.get(i)).append(' ').append(next);
        }
        Refusal.unlessSame(list, understood + Modifiers.sqlOf(list));
        String modifiers = Modifiers.of(list, result, vocabulary.isSqlite(), key -> {
            throw Refusal.because(
                    "ORDER BY " + key, "after a set operation, give the name or number of a selected column");
        });
        return new Result(result.sparql() + modifiers, result.labels(), result.columns());
    }

    private Result part(Select select, List<String> names) {
        if (select instanceof PlainSelect && !Modifiers.sqlOf(select).isEmpty()) {
            throw Refusal.because(select, "ORDER BY and LIMIT belong after the last SELECT, or in parentheses");
        }
        return translate(select, names);
    }

    private Result combine(Result left, String operation, Result right) {
        List<Value> columns = new ArrayList<>();
        for (int i = 0; i < left.columns().size(); i++) {
            Value one = left.columns().get(i);
            Value other = right.columns().get(i);
            String place = operation + " in the column " + left.labels().get(i);
            Type type = common(place, one.type(), other.type());
            if (!operation.equals("UNION ALL")) {
                type.requireOneTermPerValue(place);
            }
            columns.add(new Value(one.sparql(), type, one.nullable() || other.nullable()));
        }
        String selected = String.join(" ", left.variables());
        String sparql =
                switch (operation.replace(" DISTINCT", "")) {
                    case "UNION ALL" -> "SELECT " + selected + between(left, "UNION", right);
                    case "UNION" -> "SELECT DISTINCT " + selected + between(left, "UNION", right);
                    case "EXCEPT" ->
                        minusIsExact(left, right)
                                ? "SELECT DISTINCT " + selected + between(left, "MINUS", right)
                                : bySide(left, right, "MAX(%s) = 1");
                    case "INTERSECT" -> bySide(left, right, "MIN(%s) < MAX(%s)");
                    default -> throw Refusal.of(operation, operation);
                };
        return new Result(sparql, left.labels(), columns);
    }

    private static String between(Result left, String operator, Result right) {
        return " WHERE { { " + left.sparql() + " } " + operator + " { " + right.sparql() + " } }";
    }

    /** MINUS lets an unbound variable match any value, unless it is the only variable. */
    private static boolean minusIsExact(Result left, Result right) {
        return left.columns().stream().noneMatch(Value::nullable)
                && (right.columns().size() == 1 || right.columns().stream().noneMatch(Value::nullable));
    }

    /** Groups the rows of both sides, since GROUP BY does take two unbound values as the same. */
    private static String bySide(Result left, Result right, String test) {
        String side = new Variables(left.variables()).fresh("side");
        String selected = String.join(" ", left.variables());
        return "SELECT " + selected + " WHERE { { { " + left.sparql() + " } BIND(1 AS " + side + ") } UNION { { "
                + right.sparql() + " } BIND(2 AS " + side + ") } } GROUP BY " + selected + " HAVING ("
                + test.replace("%s", side) + ")";
    }

    private Type common(String place, Type one, Type other) {
        if (one.kind() == Kind.NULL || other.kind() == Kind.NULL) {
            return one.kind() == Kind.NULL ? other : one;
        }
        if (one.kind() == other.kind() && (one.form().equals(other.form()) || one.kind() == Kind.TEXT)) {
            return one.unequal() != null || (other.unequal() == null && one.unordered() != null) ? one : other;
        }
        if (one.isNumber() && other.isNumber()) {
            return Type.of(Kind.DECIMAL).inForm(Type.COMPUTED);
        }
        String reason = "it has both " + one + " and " + other
                + " values, which SPARQL does not convert. Select values of one type";
        if (!vocabulary.isSqlite()) {
            throw Refusal.because(place, reason);
        }
        return Type.opaque(reason);
    }
}
