package io.github.rdf2rdb.graph.internal.infer;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.jspecify.annotations.Nullable;

/** What a rule's condition reads and how. Refuses one that would reach outside the graph. */
final class Condition {
    private final String rule;
    private final Set<Var> variables;
    private final Set<Node> properties = new HashSet<>();
    private boolean anyProperty;
    private boolean monotonic = true;

    private Condition(String rule, Set<Var> variables) {
        this.rule = rule;
        this.variables = variables;
    }

    static Condition of(Op op, String rule) {
        Condition condition = new Condition(rule, OpVars.visibleVars(op));
        condition.inspect(op);
        return condition;
    }

    Set<Var> variables() {
        return variables;
    }

    boolean monotonic() {
        return monotonic;
    }

    boolean mayRead(Triple triple) {
        return anyProperty || properties.contains(triple.getPredicate());
    }

    private void inspect(Op op) {
        if (op instanceof OpService || op instanceof OpGraph) {
            throw new Rdf2RdbException(rule + ": a rule reads the exported graph and nothing else. Remove "
                    + (op instanceof OpService ? "SERVICE" : "GRAPH"));
        }
        if (op instanceof OpMinus || op instanceof OpLeftJoin || op instanceof OpGroup || op instanceof OpSlice) {
            monotonic = false;
        }
        anyProperty |= op instanceof OpPath;
        if (op instanceof OpBGP patterns) {
            for (Triple pattern : patterns.getPattern()) {
                anyProperty |= pattern.getPredicate().isVariable();
                properties.add(pattern.getPredicate());
            }
        }
        inspectExpressions(op);
        if (op instanceof Op1 one) {
            inspect(one.getSubOp());
        } else if (op instanceof Op2 two) {
            inspect(two.getLeft());
            inspect(two.getRight());
        } else if (op instanceof OpN many) {
            many.getElements().forEach(this::inspect);
        }
    }

    private void inspectExpressions(Op op) {
        if (op instanceof OpFilter filter) {
            inspect(filter.getExprs());
        } else if (op instanceof OpLeftJoin optional) {
            inspect(optional.getExprs());
        } else if (op instanceof OpExtend bind) {
            inspect(bind.getVarExprList().getExprs().values());
        } else if (op instanceof OpOrder order) {
            order.getConditions().forEach(key -> inspect(key.getExpression()));
        } else if (op instanceof OpGroup group) {
            inspect(group.getGroupVars().getExprs().values());
            group.getAggregators().forEach(this::inspect);
        }
    }

    private void inspect(@Nullable Iterable<Expr> expressions) {
        if (expressions != null) {
            expressions.forEach(this::inspect);
        }
    }

    private void inspect(Expr expression) {
        if (expression instanceof E_Function call && !FunctionRegistry.get().isRegistered(call.getFunctionIRI())) {
            throw new Rdf2RdbException(rule + ": there is no function <" + call.getFunctionIRI()
                    + ">. Use the functions of SPARQL and XPath, and the XSD casts");
        }
        if (expression instanceof ExprFunctionOp exists) {
            monotonic = false;
            inspect(exists.getGraphPattern());
        } else if (expression instanceof ExprFunction call) {
            inspect(call.getArgs());
        } else if (expression instanceof ExprAggregator aggregate) {
            inspect(aggregate.getAggregator().getExprList());
        }
    }
}
