package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.GraphSyntax;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.Projection;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** Finds the SQL for the parts of one query, given the same bound variables. */
public final class Planner {
    /** Well under both databases' limits on result columns. */
    private static final int MAX_COLUMNS = 1000;

    private final MappedSession session;
    private final Unfolder unfolder;
    private final Exactness exactness;

    /** An operator that cannot be translated is asked about again for each of its parts. */
    private final IdentityHashMap<Op, Optional<List<Branch>>> unfolded = new IdentityHashMap<>();

    /** Plans for the given values of some variables. */
    public Planner(MappedSession session, Binding given) {
        this.session = session;
        this.unfolder = new Unfolder(session, given);
        this.exactness = new Exactness(session);
    }

    /** Whether the operator is made of triple patterns, filters and OPTIONAL alone. */
    public static boolean isPattern(Op op) {
        if (op instanceof OpFilter filter) {
            return isPattern(filter.getSubOp());
        }
        if (op instanceof OpConditional conditional) {
            return isPattern(conditional.getLeft()) && isPattern(conditional.getRight());
        }
        if (op instanceof OpSequence sequence) {
            return sequence.getElements().stream().allMatch(Planner::isPattern);
        }
        return op instanceof OpBGP || (op instanceof OpTable table && table.isJoinIdentity());
    }

    private @Nullable List<Branch> branches(Op op) throws SQLException {
        Optional<List<Branch>> branches = unfolded.get(op);
        if (branches == null) {
            branches = Optional.ofNullable(isPattern(op) ? unfolder.unfold(op) : null);
            unfolded.put(op, branches);
        }
        return branches.orElse(null);
    }

    /** The one branch of a pattern that needs no more than SQL. */
    private @Nullable Branch whole(Op op) throws SQLException {
        List<Branch> branches = branches(op);
        return branches != null
                        && branches.size() == 1
                        && branches.get(0).residual.isEmpty()
                ? branches.get(0)
                : null;
    }

    /**
     * Queries whose solutions together are those of a pattern.
     *
     * @param wanted the variables to read, beside those that filters still need; null for all
     */
    public @Nullable List<SqlQuery> pattern(Op op, @Nullable List<Var> wanted) throws SQLException {
        List<Branch> branches = branches(op);
        if (branches == null) {
            return null;
        }
        List<SqlQuery> queries = new ArrayList<>();
        for (Branch branch : branches) {
            SqlQuery query = select(branch, branch.residual.isEmpty() ? wanted : null, false, List.of());
            if (query == null) {
                return null;
            }
            queries.add(query);
        }
        return queries;
    }

    /** One query for a pattern under a projection and DISTINCT, either of which may be missing, in the given order. */
    public @Nullable SqlQuery select(Op op, List<SortCondition> order) throws SQLException {
        Op inner = op instanceof OpDistinct distinct ? distinct.getSubOp() : op;
        List<Var> wanted = inner instanceof OpProject project ? project.getVars() : null;
        Branch branch = whole(inner instanceof OpProject project ? project.getSubOp() : inner);
        return branch == null ? null : select(branch, wanted, op instanceof OpDistinct, order);
    }

    public @Nullable SqlQuery group(OpGroup group) throws SQLException {
        Branch branch = whole(group.getSubOp());
        return branch == null ? null : Aggregates.translate(session, branch, group);
    }

    private @Nullable SqlQuery select(
            Branch branch, @Nullable List<Var> wanted, boolean distinct, List<SortCondition> order)
            throws SQLException {
        Projection projection = new Projection(session);
        Map<Var, Projection.Reader> readers = new LinkedHashMap<>();
        for (Var variable : wanted == null ? branch.variables.keySet() : wanted) {
            Bound bound = branch.variables.get(variable);
            if (bound == null) {
                continue;
            }
            // ARQ's DISTINCT passes over the variables that stand for blank nodes of the query.
            if (distinct && (!Var.isNamedVar(variable) || !exactness.distinguishes(bound.slot()))) {
                return null;
            }
            readers.put(variable, projection.add(bound.slot(), bound.presence()));
        }
        StringJoiner orderBy = new StringJoiner(", ", " ORDER BY ", "").setEmptyValue("");
        for (SortCondition condition : order) {
            Var variable = condition.getExpression().asVar();
            Bound bound = variable != null && readers.containsKey(variable) ? branch.variables.get(variable) : null;
            List<Fragment> keys = bound == null ? null : sortKeys(bound);
            if (bound == null || keys == null) {
                return null;
            }
            boolean descending = condition.getDirection() == Query.ORDER_DESCENDING;
            String nulls = descending ? " NULLS LAST" : " NULLS FIRST";
            for (Fragment key : keys) {
                orderBy.add(projection.add(key) + (descending ? " DESC" : "") + (bound.certain() ? "" : nulls));
            }
        }
        Fragment sql = projection
                .list()
                .then("", branch.from())
                .between(distinct ? "SELECT DISTINCT " : "SELECT ", orderBy.toString());
        return projection.size() > MAX_COLUMNS ? null : new SqlQuery(sql, readers, branch.residual);
    }

    /** SPARQL sorts blank nodes before IRIs, and ARQ sorts strings by language and then by text. */
    private @Nullable List<Fragment> sortKeys(Bound bound) throws SQLException {
        Slot slot = bound.slot();
        boolean resource = slot.map() instanceof TermMap.Resource;
        if (!resource) {
            Operand value = exactness.distinguishes(slot) || isForeignText(slot) ? Operand.of(session, bound) : null;
            if (value == null || !value.type().isText()) {
                return value == null ? null : List.of(value.sql());
            }
        }
        if (!exactness.sortsLikeJava(slot)) {
            return null;
        }
        Dialect dialect = session.dialect();
        List<String> keys = new ArrayList<>();
        if (resource) {
            keys.add("(substr(" + slot.columns().get(0) + ", 1, 2) <> '" + Table.BLANK_PREFIX + "')");
        } else if (slot.map() instanceof TermMap.Value value && value.lang() != null) {
            if (exactness.hasDirections(slot)) {
                return null;
            }
            keys.add(GraphSyntax.of(dialect)
                    .byCodePoint(Match.language(slot.columns().get(1))));
        }
        keys.add(GraphSyntax.of(dialect).byCodePoint(slot.columns().get(0)));
        return keys.stream()
                .map(key -> Fragment.of(key).onlyIf(bound.presence()))
                .toList();
    }

    private boolean isForeignText(Slot slot) {
        return session.mapping().schema() == null && slot.map() instanceof TermMap.Value value && value.lang() == null;
    }
}
