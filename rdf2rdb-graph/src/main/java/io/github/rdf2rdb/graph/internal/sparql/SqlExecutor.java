package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.internal.plan.PatternOrder;
import io.github.rdf2rdb.graph.internal.plan.Planner;
import io.github.rdf2rdb.graph.internal.plan.SqlQuery;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterDefaulting;
import org.apache.jena.sparql.engine.iterator.QueryIterFilterExpr;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterProject;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.iterator.QueryIterSlice;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.main.solver.PatternMatchData;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.path.PathLib;
import org.jspecify.annotations.Nullable;

/** Evaluates each operator in SQL if the planner can translate it, and otherwise leaves it to ARQ. */
final class SqlExecutor extends OpExecutor {
    /** Rows read beyond a limit, to see whether they tie with the last one within it. */
    private static final int SPARE_ROWS = 8;

    private final Settings settings;
    private final @Nullable SessionGraph graph;
    private @Nullable Planner rootPlanner;

    SqlExecutor(ExecutionContext context, Settings settings) {
        super(context);
        this.settings = settings;
        this.graph = context.getActiveGraph() instanceof SessionGraph active ? active : null;
    }

    @Override
    protected QueryIterator exec(Op op, QueryIterator input) {
        if (graph == null || !settings.pushdown() || op instanceof OpTable) {
            return super.exec(op, input);
        }
        SessionGraph active = graph;
        if (input.isJoinIdentity()) {
            Planner planner = rootPlanner == null ? new Planner(active.session, BindingFactory.root()) : rootPlanner;
            rootPlanner = planner;
            QueryIterator pushed = active.guard(session -> Optional.ofNullable(push(active, planner, op)))
                    .orElse(null);
            if (pushed != null) {
                input.close();
                return pushed;
            }
            return op instanceof OpBGP bgp ? inSteps(active, bgp, BindingFactory.root(), input) : super.exec(op, input);
        }
        if (!Planner.isPattern(op)) {
            return super.exec(op, input);
        }
        return new QueryIterRepeatApply(input, execCxt) {
            @Override
            protected QueryIterator nextStage(Binding given) {
                return pattern(active, op, given);
            }
        };
    }

    private QueryIterator pattern(SessionGraph active, Op op, Binding given) {
        QueryIterator joined = hashJoin(active, op, given);
        if (joined != null) {
            return joined;
        }
        List<SqlQuery> queries = plan(active, op, given);
        if (queries != null) {
            return new Solutions(active, queries, given, execCxt);
        }
        QueryIterator input = QueryIterSingleton.create(given, execCxt);
        return op instanceof OpBGP bgp ? inSteps(active, bgp, given, input) : super.exec(op, input);
    }

    private @Nullable QueryIterator hashJoin(SessionGraph active, Op op, Binding given) {
        if (!(withoutFilter(op) instanceof OpBGP bgp)) {
            return null;
        }
        List<Binding> found = active.literalJoins.solutions(bgp.getPattern().getList(), given, () -> exec(bgp, root()));
        if (found == null) {
            return null;
        }
        QueryIterator solutions = QueryIterPlainWrapper.create(found.iterator(), execCxt);
        for (Expr expr : op instanceof OpFilter filter ? filter.getExprs() : new ExprList()) {
            solutions = new QueryIterFilterExpr(solutions, expr, execCxt);
        }
        return solutions;
    }

    private static Op withoutFilter(Op op) {
        return op instanceof OpFilter filter ? filter.getSubOp() : op;
    }

    /** Matches the first patterns in SQL, or else one with the graph's find, and then the rest for each solution. */
    private QueryIterator inSteps(SessionGraph active, OpBGP bgp, Binding given, QueryIterator input) {
        List<Triple> patterns =
                PatternOrder.of(bgp.getPattern().getList(), given.varsMentioned(), active.session.mapping());
        // Looking for a longer start pays once in a query, but not for each solution.
        for (int count = given.isEmpty() ? patterns.size() - 1 : 0; count > 1; count--) {
            List<SqlQuery> start = plan(active, bgp(patterns.subList(0, count)), given);
            if (start != null) {
                input.close();
                return exec(bgp(patterns.subList(count, patterns.size())), solutions(active, start));
            }
        }
        QueryIterator first = match(patterns.subList(0, 1), input);
        return patterns.size() == 1 ? first : exec(bgp(patterns.subList(1, patterns.size())), first);
    }

    private static Op bgp(List<Triple> patterns) {
        return new OpBGP(BasicPattern.wrap(patterns));
    }

    private static @Nullable List<SqlQuery> plan(SessionGraph active, Op op, Binding given) {
        return active.guard(session -> Optional.ofNullable(new Planner(session, given).pattern(op, null)))
                .orElse(null);
    }

    private QueryIterator match(List<Triple> patterns, QueryIterator input) {
        return PatternMatchData.execute(execCxt.getActiveGraph(), BasicPattern.wrap(patterns), input, null, execCxt);
    }

    private @Nullable QueryIterator push(SessionGraph active, Planner planner, Op op) throws SQLException {
        if (op instanceof OpGroup group) {
            return solutions(active, planner.group(group));
        }
        if (op instanceof OpDistinct) {
            return solutions(active, planner.select(op, List.of()));
        }
        if (op instanceof OpSlice slice) {
            SqlQuery query = planner.select(slice.getSubOp(), List.of());
            long limit = slice.getLength() == Query.NOLIMIT ? Long.MAX_VALUE : slice.getLength();
            return query == null ? null : solutions(active, query.limited(limit, Math.max(slice.getStart(), 0)));
        }
        if (op instanceof OpOrder order) {
            QueryIterator sorted = solutions(active, planner.select(order.getSubOp(), order.getConditions()));
            return sorted == null ? null : new TieBreaker(sorted, order.getConditions(), execCxt);
        }
        if (op instanceof OpTopN top) {
            SqlQuery query = top.getLimit() > 0 ? planner.select(top.getSubOp(), top.getConditions()) : null;
            return query == null ? null : first(active, query, top);
        }
        if (op instanceof OpProject project) {
            List<SqlQuery> queries = planner.pattern(project.getSubOp(), project.getVars());
            return queries == null
                    ? null
                    : QueryIterProject.create(solutions(active, queries), project.getVars(), execCxt);
        }
        List<SqlQuery> queries = planner.pattern(op, null);
        return queries == null ? null : solutions(active, queries);
    }

    /** If the last row within the limit ties with all the spare ones, the rest of its ties are needed too. */
    private QueryIterator first(SessionGraph active, SqlQuery query, OpTopN top) {
        int limit = top.getLimit();
        List<SortCondition> order = top.getConditions();
        List<Binding> rows = Iter.toList(solutions(active, List.of(query.limited((long) limit + SPARE_ROWS, 0))));
        boolean cutInTie = rows.size() == limit + SPARE_ROWS
                && TieBreaker.tied(rows.get(limit - 1), rows.get(rows.size() - 1), order);
        QueryIterator sorted =
                cutInTie ? solutions(active, List.of(query)) : QueryIterPlainWrapper.create(rows.iterator(), execCxt);
        return new QueryIterSlice(new TieBreaker(sorted, order, execCxt), 0, limit, execCxt);
    }

    private @Nullable QueryIterator solutions(SessionGraph active, @Nullable SqlQuery query) {
        return query == null ? null : solutions(active, List.of(query));
    }

    private QueryIterator solutions(SessionGraph active, List<SqlQuery> queries) {
        return new Solutions(active, queries, BindingFactory.root(), execCxt);
    }

    @Override
    protected QueryIterator execute(OpJoin join, QueryIterator input) {
        return new Deferred(input, () -> super.execute(join, input), execCxt);
    }

    @Override
    protected QueryIterator execute(OpLeftJoin join, QueryIterator input) {
        return new Deferred(input, () -> super.execute(join, input), execCxt);
    }

    /** ARQ would copy the optional part for each solution, which hides from {@link LiteralJoins} that it repeats. */
    @Override
    protected QueryIterator execute(OpConditional optional, QueryIterator input) {
        if (!(withoutFilter(optional.getRight()) instanceof OpBGP)) {
            return super.execute(optional, input);
        }
        return new QueryIterRepeatApply(exec(optional.getLeft(), input), execCxt) {
            @Override
            protected QueryIterator nextStage(Binding given) {
                QueryIterator matches = exec(optional.getRight(), QueryIterSingleton.create(given, execCxt));
                return new QueryIterDefaulting(matches, given, execCxt);
            }
        };
    }

    @Override
    protected QueryIterator execute(OpTable table, QueryIterator input) {
        return table.isJoinIdentity() ? input : new Deferred(input, () -> super.execute(table, input), execCxt);
    }

    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        return new QueryIterRepeatApply(input, execCxt) {
            @Override
            protected QueryIterator nextStage(Binding given) {
                QueryIterator closure = Closure.solutions(path.getTriplePath(), given, execCxt);
                return closure != null ? closure : PathLib.execTriplePath(given, path.getTriplePath(), execCxt);
            }
        };
    }

    /** Only a silent SERVICE gets this far without permission, and it fails silently. */
    @Override
    protected QueryIterator execute(OpService service, QueryIterator input) {
        return settings.fetching() ? super.execute(service, input) : input;
    }
}
