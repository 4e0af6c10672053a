package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes one query for the rows of a source. */
public final class SelectSql {
    /** The alias of the source in each of these queries. */
    public static final String ROW = "t0";

    private final SqlDraft draft;
    private final Scope scope;
    private final Scope.Place row;
    private final Request request;
    private final List<Sort> order = new ArrayList<>();
    private final List<Term> keys = new ArrayList<>();

    public SelectSql(Catalog catalog, Source source, Request request) {
        this.request = request;
        draft = new SqlDraft(catalog);
        scope = new Scope(draft, source.from());
        row = new Scope.Place(source, scope.alias);
    }

    public SqlDraft.Bound count() {
        String where = where();
        return draft.finish("SELECT count(*) FROM " + scope.from() + where);
    }

    public SqlDraft.Bound exists() {
        String where = where();
        return draft.finish("SELECT 1 FROM " + scope.from() + where + " LIMIT 1");
    }

    /**
     * The rows in their order.
     *
     * @param withKeys whether the sort keys follow the columns, for {@link #cursorAt}
     */
    public SqlDraft.Bound rows(String columns, long limit, boolean withKeys) {
        Limits.check(request.order.size(), Limits.KEYS, "sort keys", 0);
        if (!request.groups.isEmpty()) {
            throw new QueryException("A grouped query has no rows; ask for its aggregates", 0);
        }
        order.addAll(request.order);
        String unique = row.source().spansTables() ? Table.IRI : Table.ID;
        order.add(new Sort(new Expression.FieldPath(unique, 0), false));
        StringJoiner sorted = new StringJoiner(", ", " ORDER BY ", "");
        StringBuilder sql = new StringBuilder("SELECT ").append(columns);
        for (Sort sort : order) {
            Term key = Term.sortKey(scope, row, sort);
            keys.add(key);
            sorted.add(key.sql() + (!isNeverNull(key) ? Term.direction(sort) : sort.descending() ? " DESC" : ""));
            if (withKeys) {
                sql.append(", ").append(key.sql());
            }
        }
        String where = where() + (request.cursor == null ? "" : " AND " + after(request.cursor));
        sql.append(" FROM ").append(scope.from()).append(where).append(sorted);
        return draft.finish(sql.append(paging(draft, limit, request.cursor == null ? request.offset : 0))
                .toString());
    }

    /**
     * The rows that the owners of an inverse relation are referred to by. The owner's id follows the columns.
     */
    public SqlDraft.Bound referrers(String columns, Member inverse, Collection<Long> owners) {
        String where = where();
        String holder = inverse.isHeldByTarget() ? ROW : "h";
        String join = holder.equals(ROW)
                ? ""
                : " JOIN " + inverse.holder() + " h ON h." + inverse.idColumn() + " = " + ROW + ".id";
        String owner = holder + "." + inverse.ownerColumn();
        return draft.finish("SELECT " + columns + ", " + owner + " FROM " + scope.from() + join + where + " AND "
                + draft.among(owner, owners));
    }

    /** The rows that have these ids or IRIs, in any order. */
    public SqlDraft.Bound byKey(String columns, String key, Collection<?> values, String suffix) {
        String where = where();
        return draft.finish("SELECT " + columns + " FROM " + scope.from() + where + " AND "
                + draft.among(ROW + "." + key, values) + suffix);
    }

    /** With a bare placeholder as its limit, SQLite would plan the statement again on every run. */
    static String paging(SqlDraft draft, long limit, long offset) {
        if (limit == Long.MAX_VALUE && offset == 0) {
            return "";
        }
        return " LIMIT CAST(" + draft.value(limit) + " AS BIGINT)"
                + (offset == 0 ? "" : " OFFSET CAST(" + draft.value(offset) + " AS BIGINT)");
    }

    private String where() {
        return " WHERE " + ConditionSql.of(scope, row, request.where);
    }

    private static boolean isNeverNull(Term key) {
        return key.cell() != null
                && key.cell().member().isKey()
                && key.cell().alias().equals(ROW);
    }

    /** The rows that sort after the cursor's. */
    private String after(String cursor) {
        List<@Nullable Object> values =
                Cursors.read(cursor, signature(), keys.stream().map(Term::type).toList());
        String later = "1 = 0";
        for (int i = keys.size() - 1; i >= 0; i--) {
            String key = keys.get(i).sql();
            Object value = values.get(i);
            if (value == null) {
                later = "(" + key + " IS NULL AND " + later + ")";
                continue;
            }
            Scope.Cell cell = keys.get(i).cell();
            // A bare column holds the value as it is stored, and not as its key.
            String bound = cell != null && key.equals(cell.column(0)) ? draft.value(value) : draft.key(value);
            later = "(" + key + (order.get(i).descending() ? " < " : " > ") + bound
                    + (isNeverNull(keys.get(i)) ? "" : " OR " + key + " IS NULL")
                    + (i == keys.size() - 1 ? "" : " OR (" + key + " = " + bound + " AND " + later + ")") + ")";
        }
        return later;
    }

    /** The cursor that leads on from the current row, whose sort keys start at {@code index}. */
    public String cursorAt(ResultSet current, int index) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Term key : keys) {
            values.add(draft.catalog.dialect().read(current, index + values.size(), key.type()));
        }
        return Cursors.write(signature(), values);
    }

    private String signature() {
        StringBuilder text = new StringBuilder(row.source().name());
        order.forEach(sort -> text.append(sort.descending() ? '-' : '+').append(sort.key()));
        return Integer.toString(text.toString().hashCode(), Character.MAX_RADIX);
    }
}
