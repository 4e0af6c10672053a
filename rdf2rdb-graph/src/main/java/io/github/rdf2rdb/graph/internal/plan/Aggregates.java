package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Projection;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggAvg;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;

/** Translates GROUP BY on variables, with COUNT, MIN and MAX, and with SUM and AVG of integers. */
final class Aggregates {
    private final MappedSession session;
    private final Exactness exactness;
    private final Branch branch;
    private final Projection projection;

    private Aggregates(MappedSession session, Branch branch) {
        this.session = session;
        this.exactness = new Exactness(session);
        this.branch = branch;
        this.projection = new Projection(session);
    }

    static @Nullable SqlQuery translate(MappedSession session, Branch branch, OpGroup group) throws SQLException {
        return new Aggregates(session, branch).translate(group);
    }

    private @Nullable SqlQuery translate(OpGroup group) throws SQLException {
        Map<Var, Projection.Reader> readers = new LinkedHashMap<>();
        VarExprList keys = group.getGroupVars();
        for (Var key : keys.getVars()) {
            Bound bound = branch.variables.get(key);
            if (keys.hasExpr(key) || bound == null || !exactness.distinguishes(bound.slot())) {
                return null;
            }
            readers.put(key, projection.add(bound.slot(), bound.presence()));
        }
        int keyColumns = projection.size();
        if (keyColumns == 0 && (!keys.isEmpty() || group.getAggregators().isEmpty())) {
            return null;
        }
        for (ExprAggregator aggregate : group.getAggregators()) {
            Projection.Reader reader = aggregate(aggregate.getAggregator());
            if (reader == null) {
                return null;
            }
            readers.put(aggregate.getVar(), reader);
        }
        String groupBy = IntStream.rangeClosed(1, keyColumns)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", " GROUP BY ", ""));
        Fragment sql = projection.list().then("", branch.from()).between("SELECT ", keyColumns == 0 ? "" : groupBy);
        return new SqlQuery(sql, readers, List.of());
    }

    private Projection.@Nullable Reader aggregate(Aggregator aggregator) throws SQLException {
        if (aggregator instanceof AggCount) {
            return integer(Fragment.of("count(*)"));
        }
        ExprList args = aggregator.getExprList();
        Bound bound = args != null && args.size() == 1 && args.get(0).isVariable()
                ? branch.variables.get(args.get(0).asVar())
                : null;
        if (bound == null) {
            return null;
        }
        if (aggregator instanceof AggCountVar) {
            return integer(Fragment.of("1").onlyIf(bound.presence()).between("count(", ")"));
        }
        Slot slot = bound.slot();
        if (aggregator instanceof AggCountVarDistinct) {
            boolean oneColumn = slot.map() instanceof TermMap.Value value
                    ? value.lang() == null
                    : slot.columns().size() == 1;
            return oneColumn && exactness.distinguishes(slot)
                    ? integer(bound.column(0).between("count(DISTINCT ", ")"))
                    : null;
        }
        // One unbound value makes the whole aggregate an error in SPARQL, where SQL passes over it.
        Operand value = bound.certain() && exactness.plain(slot) ? Operand.of(session, bound) : null;
        if (value == null) {
            return null;
        }
        if (aggregator instanceof AggMin || aggregator instanceof AggMax) {
            return extreme(aggregator instanceof AggMin ? "min(" : "max(", slot, value.type());
        }
        boolean summed = aggregator instanceof AggSum || aggregator instanceof AggAvg;
        return summed && isInteger(slot) && exactness.small(slot) ? sum(value, aggregator instanceof AggAvg) : null;
    }

    private static boolean isInteger(Slot slot) {
        ValueFormat format = slot.map().columns().get(0).format();
        return format.type() == ValueType.LONG && format.datatype().equals(Datatypes.INTEGER);
    }

    private Projection.Reader integer(Fragment expression) {
        int index = projection.add(expression);
        return row -> NodeValue.makeInteger(row.getLong(index)).asNode();
    }

    private Projection.Reader sum(Operand value, boolean average) {
        int sum = projection.add(value.sql().between("sum(", ")"));
        int count = projection.add("count(*)");
        return row -> {
            NodeValue total = NodeValue.makeInteger(row.getLong(sum));
            long rows = row.getLong(count);
            return (average && rows > 0 ? XSDFuncOp.numDivide(total, NodeValue.makeInteger(rows)) : total).asNode();
        };
    }

    private Projection.@Nullable Reader extreme(String function, Slot slot, ValueType type) throws SQLException {
        if (type == ValueType.LANG_STRING
                || type == ValueType.BOOLEAN
                || (type == ValueType.STRING && !exactness.sortsLikeJava(slot))) {
            return null;
        }
        String column = slot.columns().get(0);
        String extreme = function + (type == ValueType.STRING ? session.syntax().byCodePoint(column) : column) + ")";
        return projection.add(new Slot(slot.map(), slot.table(), List.of(extreme)));
    }
}
