package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.QuerySyntax;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The parameters and aliases of one statement, whose parts may be written in any order and used more than once. */
public final class SqlDraft {
    /** No name in a schema has this character, and no value is ever written into SQL. */
    private static final char MARK = 0;

    /** Binds one placeholder. */
    @FunctionalInterface
    interface Parameter {
        void bind(PreparedStatement statement, int index) throws SQLException;
    }

    /** A finished statement. */
    public record Bound(String sql, Session.Binder binder) {}

    final Catalog catalog;
    final QuerySyntax syntax;
    private final List<Parameter> parameters = new ArrayList<>();
    private int aliases;
    private int comparisons;

    public SqlDraft(Catalog catalog) {
        this.catalog = catalog;
        syntax = catalog.dialect().querySyntax();
    }

    String newAlias() {
        return "t" + aliases++;
    }

    void countComparison(int position) {
        Limits.check(++comparisons, Limits.COMPARISONS, "comparisons", position);
    }

    /** A placeholder for a value, as a column would hold it. */
    public String value(Object value) {
        ValueType type = ValueType.of(value);
        Dialect dialect = catalog.dialect();
        Object stored = dialect.narrow(type, value);
        return parameter((statement, index) -> dialect.bind(statement, index, type, stored));
    }

    /** A placeholder for a value that is compared with a {@link QuerySyntax#key}. */
    String key(Object value) {
        ValueType type = ValueType.of(value);
        return value(syntax.keyOf(type, catalog.dialect().narrow(type, value)));
    }

    /** The test that an expression is among ids or texts. The SQL is the same however many there are, beyond one. */
    public String among(String expression, Collection<?> values) {
        if (values.size() <= 1) {
            return values.isEmpty()
                    ? "1 = 0"
                    : expression + " = "
                            + syntax.unplanned(value(values.iterator().next()));
        }
        return syntax.among(expression, parameter((statement, index) -> syntax.bindAll(statement, index, values)));
    }

    private String parameter(Parameter parameter) {
        Limits.check(parameters.size(), Limits.VALUES, "values", 0);
        parameters.add(parameter);
        return new String(new char[] {MARK, (char) parameters.size()});
    }

    public Bound finish(String draft) {
        StringBuilder sql = new StringBuilder(draft.length());
        List<Parameter> inOrder = new ArrayList<>(parameters.size());
        int done = 0;
        for (int mark = draft.indexOf(MARK); mark >= 0; mark = draft.indexOf(MARK, done)) {
            sql.append(draft, done, mark).append('?');
            inOrder.add(parameters.get(draft.charAt(mark + 1) - 1));
            done = mark + 2;
        }
        return new Bound(sql.append(draft, done, draft.length()).toString(), statement -> {
            for (int i = 0; i < inOrder.size(); i++) {
                inOrder.get(i).bind(statement, i + 1);
            }
        });
    }

    /** Runs a query that was written with this draft. */
    public void forEach(Session session, String draft, Session.RowHandler handler) throws SQLException {
        Bound bound = finish(draft);
        session.forEach(bound.sql, bound.binder, handler);
    }

    public void update(Session session, String draft) throws SQLException {
        Bound bound = finish(draft);
        session.update(bound.sql, bound.binder);
    }
}
