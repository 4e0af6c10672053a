package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.query.Expression.Fold;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.QuerySyntax;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An expression in SQL that has one value for a row, in a form that compares and sorts by value.
 *
 * @param cell where the value is stored, if it is a field and was not worked out
 */
record Term(String sql, ValueType type, Scope.@Nullable Cell cell) {
    static Term of(Scope scope, Scope.Cell cell) {
        Member member = cell.member();
        if (member.isReference()) {
            return new Term(member.iriSql(cell.alias()), ValueType.STRING, cell);
        }
        ValueType type = member.values().format().type();
        String sql = isIndexed(member) ? cell.column(0) : scope.draft.syntax.key(cell.column(0), type);
        return new Term(sql, type.isText() ? ValueType.STRING : type, cell);
    }

    /** An index serves only the bare column. */
    private static boolean isIndexed(Member member) {
        return member.isKey() || member.field().indexed();
    }

    static Term of(Scope scope, Scope.Place row, Expression expression) {
        if (expression instanceof Expression.FieldPath path) {
            List<Member> steps = steps(row.source(), path);
            if (Scope.firstMany(steps) >= 0) {
                throw new QueryException(
                        path + " has several values, and one is needed here; use min, max, sum or any",
                        path.position());
            }
            return of(scope, scope.follow(row.alias(), steps));
        }
        if (expression instanceof Expression.Constant constant) {
            Number number = constant.number();
            Object value =
                    number instanceof Long || number instanceof BigDecimal ? number : (Object) number.doubleValue();
            ValueType type = ValueType.of(value);
            return new Term(scope.draft.value(Arguments.value(type, value, "Arithmetic")), type, null);
        }
        if (expression instanceof Expression.Aggregate aggregate) {
            return ofRow(scope, row, aggregate, false);
        }
        Expression.Arithmetic arithmetic = (Expression.Arithmetic) expression;
        scope.draft.countComparison(0);
        Term left = of(scope, row, arithmetic.left());
        Term right = of(scope, row, arithmetic.right());
        if (arithmetic.operator() == '/') {
            return new Term(quotient(left.sql, right.sql), ValueType.DOUBLE, null);
        }
        String sql = "(" + left.sql + " " + arithmetic.operator() + " " + right.sql + ")";
        ValueType type = left.type.compareTo(right.type) > 0 ? left.type : right.type;
        return new Term(type == ValueType.DECIMAL ? scope.draft.syntax.roundedDecimal(sql) : sql, type, null);
    }

    static String quotient(String dividend, String divisor) {
        return "(CAST(" + dividend + " AS DOUBLE PRECISION) / nullif(" + divisor + ", 0))";
    }

    /** The steps of a path. A reference stands for its IRI, so a last step to the IRI is left out. */
    static List<Member> steps(Source source, Expression.FieldPath path) {
        List<Member> steps = source.resolve(path);
        return endsInIriOfReference(path) ? steps.subList(0, steps.size() - 1) : steps;
    }

    static boolean endsInIriOfReference(Expression.FieldPath path) {
        return path.text().endsWith("." + Table.IRI);
    }

    /** What a row is sorted by: its first value in that direction, if it has several. */
    static Term sortKey(Scope scope, Scope.Place row, Sort sort) {
        return overValues(
                scope,
                row,
                sort.key(),
                term -> term,
                (term, rows) -> new Term(
                        "(SELECT " + term.sql + rows + " ORDER BY 1" + direction(sort) + " LIMIT 1)", term.type, null));
    }

    static String direction(Sort sort) {
        return sort.descending() ? " DESC NULLS LAST" : " NULLS LAST";
    }

    /**
     * An aggregate over the values of one row.
     *
     * @param exact whether a sum is to keep every digit, in a form that only another exact sum can take
     */
    static Term ofRow(Scope scope, Scope.Place row, Expression.Aggregate aggregate, boolean exact) {
        Fold fold = aggregate.fold();
        QuerySyntax syntax = scope.draft.syntax;
        UnaryOperator<Term> each = term -> {
            term.check(aggregate);
            if (fold == Fold.COUNT) {
                String present = term.cell == null
                        ? term.sql + " IS NOT NULL"
                        : term.cell.member().presentSql(term.cell.alias());
                return new Term("CASE WHEN " + present + " THEN 1 ELSE 0 END", ValueType.LONG, null);
            }
            if (fold == Fold.AVG) {
                return new Term(quotient(term.sql, "1"), ValueType.DOUBLE, null);
            }
            return new Term(exact && fold == Fold.SUM ? term.exactSql(scope.draft) : term.sql, term.type, null);
        };
        return overValues(scope, row, aggregate.operand(), each, (term, rows) -> {
            String sql = each.apply(term).sql;
            String folded = fold + "(" + sql + ")";
            if (fold == Fold.COUNT) {
                folded = "coalesce(sum(" + sql + "), 0)";
            } else if (fold == Fold.SUM) {
                folded = exact ? syntax.exactSum(sql, term.type) : sum(syntax, sql, term.type);
            }
            return new Term("(SELECT " + folded + rows + ")", each.apply(term).type, null);
        });
    }

    private static String sum(QuerySyntax syntax, String sql, ValueType type) {
        return type == ValueType.DECIMAL ? syntax.roundedDecimal("sum(" + sql + ")") : "sum(" + sql + ")";
    }

    private void check(Expression.Aggregate aggregate) {
        Fold fold = aggregate.fold();
        boolean fits = (fold == Fold.SUM || fold == Fold.AVG)
                ? type.isNumber()
                : fold == Fold.COUNT || (type != ValueType.BOOLEAN && type != ValueType.BYTES);
        if (!fits) {
            throw new QueryException(
                    aggregate + " is not possible, as the field holds " + ValueText.expected(type),
                    Arguments.position(aggregate));
        }
    }

    /** Hands a single value to {@code one}, and several to {@code several} with the FROM and WHERE that find them. */
    private static Term overValues(
            Scope scope,
            Scope.Place row,
            Expression expression,
            UnaryOperator<Term> one,
            BiFunction<Term, String, Term> several) {
        List<Member> steps = expression instanceof Expression.FieldPath path ? steps(row.source(), path) : List.of();
        int many = Scope.firstMany(steps);
        if (many < 0) {
            return one.apply(of(scope, row, expression));
        }
        Member member = steps.get(many);
        String owner = scope.rowAt(row.alias(), steps.subList(0, many));
        Scope inner = new Scope(scope.draft, member.pairsSql());
        Term term =
                of(inner, inner.followFrom(new Scope.Cell(member, inner.alias), steps.subList(many + 1, steps.size())));
        return several.apply(
                term,
                " FROM " + inner.from() + " WHERE " + inner.alias + "." + member.ownerColumn() + " = " + owner + ".id");
    }

    /** The value with the digits that its column could not hold. */
    String exactSql(SqlDraft draft) {
        if (type != ValueType.DECIMAL || cell == null || cell.member().owner().isView()) {
            return sql;
        }
        Member member = cell.member();
        return draft.syntax.exactDecimal(
                sql,
                "l.table_name = " + draft.value(member.owner().table().sqlName()) + " AND l.row_id = " + cell.alias()
                        + "." + member.ownerColumn() + " AND l.field = " + draft.value(member.name()));
    }
}
