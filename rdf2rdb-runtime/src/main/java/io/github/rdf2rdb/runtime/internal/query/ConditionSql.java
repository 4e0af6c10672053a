package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** Writes a condition as SQL. A missing value fails a comparison and so passes its negation: there is no "unknown". */
final class ConditionSql {
    private ConditionSql() {}

    static String of(Scope scope, Scope.Place row, Condition condition) {
        return write(scope, row, condition, false, 0);
    }

    private static String write(Scope scope, Scope.Place row, Condition condition, boolean negated, int depth) {
        // A bracket of RQL can hold an "or" of "and"s.
        Limits.check(depth / 3, Limits.NESTING, "levels of nesting", 0);
        if (condition instanceof Condition.Not not) {
            return write(scope, row, not.condition(), !negated, depth + 1);
        }
        if (condition instanceof Condition.Junction junction) {
            boolean all = junction.all() != negated;
            StringJoiner parts =
                    new StringJoiner(all ? " AND " : " OR ", "(", ")").setEmptyValue(all ? "1 = 1" : "1 = 0");
            junction.parts().forEach(part -> parts.add(write(scope, row, part, negated, depth + 1)));
            return parts.toString();
        }
        if (condition instanceof Condition.Any any) {
            scope.draft.countComparison(0);
            List<Member> path = row.source().resolve(any.path());
            if (path.get(path.size() - 1).target() == null) {
                throw new QueryException(any.path() + " refers to no table, so it has no rows to filter", 0);
            }
            return along(scope, row.alias(), path, negated, false, (inner, cell) -> {
                Scope.Place target = inner.target(cell);
                return "(" + target.alias() + ".id IS NOT NULL AND "
                        + write(inner, target, any.condition(), false, depth + 1) + ")";
            });
        }
        return compare(scope, row, (Condition.Comparison) condition, negated);
    }

    private static String compare(Scope scope, Scope.Place row, Condition.Comparison comparison, boolean negated) {
        scope.draft.countComparison(Arguments.position(comparison.subject()));
        List<Object> arguments = comparison.arguments();
        if (arguments.size() == 1 && arguments.get(0) instanceof Expression other) {
            Term left = Term.of(scope, row, comparison.subject());
            return negateIf(negated, compareTerms(left, comparison.operator(), Term.of(scope, row, other)));
        }
        if (!(comparison.subject() instanceof Expression.FieldPath path)) {
            return negateIf(
                    negated, new ComparisonSql(scope.draft, comparison).on(Term.of(scope, row, comparison.subject())));
        }
        List<Member> steps = Term.steps(row.source(), path);
        ComparisonSql test = new ComparisonSql(scope.draft, comparison);
        Member last = steps.get(steps.size() - 1);
        if (test.namesImpliedClass(last)) {
            // The class is not stored, because every row of the table has it.
            List<Member> toRow = new ArrayList<>(steps.subList(0, steps.size() - 1));
            toRow.add(last.owner().member(Table.ID, 0));
            return along(scope, row.alias(), toRow, negated, false, (inner, id) -> id.column(0) + " IS NOT NULL");
        }
        return along(
                scope,
                row.alias(),
                steps,
                negated,
                test.usesIndex(last),
                (inner, cell) -> test.on(Term.of(inner, cell)));
    }

    private static String compareTerms(Term left, Operator operator, Term right) {
        Scope.Cell a = left.cell();
        Scope.Cell b = right.cell();
        boolean byId = a != null
                && b != null
                && operator == Operator.IN
                && a.member().target() != null
                && Objects.equals(a.member().target(), b.member().target())
                && (a.member().iriColumn() == null || b.member().iriColumn() == null);
        return byId && a != null && b != null
                ? a.column(0) + " = " + b.column(0)
                : left.sql() + " " + operator.sql + " " + right.sql();
    }

    /**
     * Holds when any value at the end of the path passes the test.
     *
     * @param selective whether an index finds the values that pass, so that the search had better start from them
     */
    private static String along(
            Scope scope,
            String start,
            List<Member> path,
            boolean negated,
            boolean selective,
            BiFunction<Scope, Scope.Cell, String> test) {
        int many = Scope.firstMany(path);
        if (many < 0) {
            return negateIf(negated, test.apply(scope, scope.follow(start, path)));
        }
        Member member = path.get(many);
        String owner = scope.rowAt(start, path.subList(0, many)) + ".id";
        Scope inner = new Scope(scope.draft, member.holder());
        Scope.Cell cell = new Scope.Cell(member, inner.alias);
        List<Member> rest = path.subList(many + 1, path.size());
        // Subqueries that do not depend on the outer row run once each; dependent ones would multiply.
        boolean deep = Scope.firstMany(rest) >= 0;
        String passes = rest.isEmpty()
                ? test.apply(inner, cell)
                : along(inner, inner.target(cell).alias(), rest, false, selective || deep, test);
        String owners = inner.alias + "." + member.ownerColumn();
        if (selective && !negated) {
            return owner + " IN (SELECT " + owners + " FROM " + inner.from() + " WHERE " + passes + ")";
        }
        return (negated ? "NOT " : "") + "EXISTS (SELECT 1 FROM " + inner.from() + " WHERE " + owners + " = " + owner
                + " AND " + passes + ")";
    }

    /** IS NOT TRUE would not do: in SQLite, TRUE is a column's name if the table has such a column. */
    private static String negateIf(boolean negated, String sql) {
        return negated ? "NOT coalesce(" + sql + ", 1 = 0)" : sql;
    }
}
