package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Expression.Fold;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates rows by group. An inner query gives each row's keys and its own part of each aggregate, so that no value
 * counts twice however many lists are involved.
 */
public final class GroupQuery {
    /**
     * One column of the result.
     *
     * @param sortSql what to order the groups by
     * @param withId whether it is a reference, whose id comes in the column before
     */
    private record Output(
            String name, String sql, String sortSql, ValueType type, boolean withId, Scope.@Nullable Cell cell) {}

    private final SqlDraft draft;
    private final Scope scope;
    private final Scope.Place row;
    private final List<String> inner = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final SqlDraft.Bound query;
    private boolean repeatsRows;

    public GroupQuery(Catalog catalog, Source source, Request request, List<Expression> aggregates) {
        Limits.check(
                request.groups.size() + aggregates.size() + request.order.size(),
                Limits.KEYS,
                "keys and aggregates",
                0);
        if (aggregates.isEmpty() && request.groups.isEmpty()) {
            throw new QueryException("Name an aggregate such as count(), or a field to group by", 0);
        }
        draft = new SqlDraft(catalog);
        scope = new Scope(draft, source.from());
        row = new Scope.Place(source, scope.alias);
        request.groups.forEach(key -> outputs.add(key(key)));
        List<Output> keys = List.copyOf(outputs);
        aggregates.forEach(aggregate -> outputs.add(aggregate(aggregate)));

        StringJoiner order = new StringJoiner(", ", " ORDER BY ", "").setEmptyValue("");
        for (Sort sort : request.order) {
            Output sorted = outputs.stream()
                    .filter(output -> output.name.equals(sort.key().toString()))
                    .findFirst()
                    .orElseGet(() -> aggregate(sort.key()));
            order.add(sorted.sortSql + Term.direction(sort));
        }
        StringJoiner groups = new StringJoiner(", ", " GROUP BY ", "").setEmptyValue("");
        for (Output key : keys) {
            groups.add(key.sql);
            order.add(key.sortSql + " NULLS LAST");
        }
        String where = ConditionSql.of(scope, row, request.where);
        String rows = "SELECT " + (repeatsRows ? "DISTINCT " + row.alias() + ".iri, " : "") + String.join(", ", inner)
                + " FROM " + scope.from() + " WHERE " + where;
        query = draft.finish(
                "SELECT " + String.join(", ", outputs.stream().map(Output::sql).toList()) + " FROM (" + rows + ") g"
                        + groups + order + SelectSql.paging(draft, request.limit, request.offset));
    }

    private String perRow(String sql) {
        String name = "c" + inner.size();
        inner.add(sql + " AS " + name);
        return "g." + name;
    }

    private Output key(Expression key) {
        Term term;
        boolean withId = false;
        if (key instanceof Expression.FieldPath path) {
            List<Member> steps = Term.steps(row.source(), path);
            repeatsRows |= Scope.firstMany(steps) >= 0;
            term = Term.of(scope, scope.follow(row.alias(), steps));
            withId = steps.get(steps.size() - 1).isReference() && !Term.endsInIriOfReference(path);
        } else {
            term = Term.of(scope, row, key);
        }
        Scope.Cell cell = term.cell();
        String id = "";
        if (withId && cell != null) {
            id = perRow(cell.member().target() == null ? "CAST(NULL AS BIGINT)" : cell.column(0)) + ", ";
        }
        String value = perRow(term.sql());
        return new Output(key.toString(), id + value, value, term.type(), withId, cell);
    }

    private Output aggregate(Expression expression) {
        if (!(expression instanceof Expression.Aggregate aggregate)) {
            throw new QueryException(
                    expression + " is neither grouped by nor an aggregate such as count() or sum(" + expression + ")",
                    Arguments.position(expression));
        }
        Fold fold = aggregate.fold();
        Expression.Aggregate part =
                fold == Fold.AVG ? new Expression.Aggregate(Fold.SUM, aggregate.operand()) : aggregate;
        Term term = Term.ofRow(scope, row, part, fold == Fold.SUM);
        String column = perRow(term.sql());
        String total = "sum(CAST(" + column + " AS DOUBLE PRECISION))";
        String sql = fold + "(" + column + ")";
        if (fold == Fold.COUNT) {
            sql = "coalesce(sum(" + column + "), 0)";
        } else if (fold == Fold.SUM) {
            sql = draft.syntax.exactSum(column, term.type());
        } else if (fold == Fold.AVG) {
            Term count = Term.ofRow(scope, row, new Expression.Aggregate(Fold.COUNT, aggregate.operand()), false);
            sql = Term.quotient(total, "sum(" + perRow(count.sql()) + ")");
        }
        return new Output(
                aggregate.toString(),
                sql,
                fold == Fold.SUM ? total : sql,
                fold == Fold.AVG ? ValueType.DOUBLE : term.type(),
                false,
                null);
    }

    /** Each group's values by their names. */
    public List<Map<String, @Nullable Object>> run(Session session) throws SQLException {
        List<Map<String, @Nullable Object>> groups = new ArrayList<>();
        session.forEach(query.sql(), query.binder(), result -> {
            Map<String, @Nullable Object> group = new LinkedHashMap<>();
            int index = 1;
            for (Output output : outputs) {
                group.put(output.name, read(result, index, output));
                index += output.withId ? 2 : 1;
            }
            groups.add(group);
        });
        return groups;
    }

    private @Nullable Object read(ResultSet result, int index, Output output) throws SQLException {
        Dialect dialect = draft.catalog.dialect();
        if (output.withId) {
            String iri = result.getString(index + 1);
            return iri == null ? null : Ref.of((Long) dialect.read(result, index, ValueType.LONG), iri);
        }
        if (output.type != ValueType.LONG && output.type != ValueType.DECIMAL) {
            return dialect.read(result, index, output.type);
        }
        // An exact sum may come as text.
        Object cell = result.getObject(index);
        if (cell == null) {
            return null;
        }
        BigDecimal number =
                cell instanceof Double inexact ? Numbers.decimalOf(inexact) : new BigDecimal(cell.toString());
        if (output.type == ValueType.DECIMAL) {
            return Numbers.withScale(
                    number,
                    output.cell == null
                            ? 0
                            : output.cell.member().values().format().scale());
        }
        Long whole = Numbers.exactLong(number);
        if (whole == null) {
            throw new QueryException(output.name + " is " + number + ", which does not fit a Long; use asDecimal()", 0);
        }
        return whole;
    }
}
