package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.internal.plan.SqlQuery;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter;
import org.apache.jena.sparql.expr.Expr;
import org.jspecify.annotations.Nullable;

/** The solutions of SQL queries, one query after the other. Each starts when its first row is asked for. */
final class Solutions extends QueryIter {
    private final SessionGraph graph;
    private final Iterator<SqlQuery> queries;
    private final Binding parent;
    private @Nullable SqlQuery query;
    private @Nullable Cursor cursor;
    private @Nullable Binding next;

    Solutions(SessionGraph graph, List<SqlQuery> queries, Binding parent, ExecutionContext context) {
        super(context);
        this.graph = graph;
        this.queries = queries.iterator();
        this.parent = parent;
    }

    @Override
    protected boolean hasNextBinding() {
        return graph.guard(this::advance);
    }

    private boolean advance(MappedSession session) throws SQLException {
        while (next == null) {
            if (getExecContext().getCancelSignal() != null
                    && getExecContext().getCancelSignal().get()) {
                throw new QueryCancelledException();
            }
            if (query != null && cursor != null && cursor.next()) {
                Binding solution = query.solution(cursor.row(), parent);
                next = passes(query.residual(), solution) ? solution : null;
            } else if (queries.hasNext()) {
                query = queries.next();
                cursor = session.queryData(query.sql());
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean passes(List<Expr> filters, Binding solution) {
        for (Expr filter : filters) {
            try {
                if (!filter.isSatisfied(solution, getExecContext())) {
                    return false;
                }
            } catch (QueryCancelledException | Rdf2RdbException e) {
                throw e;
            } catch (RuntimeException e) {
                // As in ARQ's own filter: a function that fails in any way rejects the solution.
                return false;
            }
        }
        return true;
    }

    @Override
    protected Binding moveToNextBinding() {
        Binding solution = Objects.requireNonNull(next);
        next = null;
        return solution;
    }

    @Override
    protected void closeIterator() {
        if (cursor != null) {
            cursor.close();
        }
    }

    @Override
    protected void requestCancel() {}
}
