package io.github.rdf2rdb.graph.internal.sparql;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterNullIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.sparql.path.eval.PathEval;
import org.jspecify.annotations.Nullable;

/** The nodes that a {@code *} or {@code +} path reaches, in ARQ's order. ARQ's recursion overflows on a long list. */
final class Closure implements Iterator<Node> {
    private final Function<Node, Iterator<Node>> step;
    private final Deque<Iterator<Node>> trail = new ArrayDeque<>();
    private final Set<Node> reached = new HashSet<>();
    private @Nullable Node next;

    private Closure(Iterator<Node> starts, Function<Node, Iterator<Node>> step) {
        this.step = step;
        trail.push(starts);
    }

    /** The solutions of a path that repeats a step from a known end; null for any other path. */
    static @Nullable QueryIterator solutions(TriplePath pattern, Binding given, ExecutionContext context) {
        Node subject = Var.lookup(given, pattern.getSubject());
        Node object = Var.lookup(given, pattern.getObject());
        boolean optional = pattern.getPath() instanceof P_ZeroOrMore1;
        boolean forwards = subject.isConcrete();
        Node start = forwards ? subject : object;
        Node end = forwards ? object : subject;
        if (!(optional || pattern.getPath() instanceof P_OneOrMore1)
                || !start.isConcrete()
                || !(end.isConcrete() || end.isVariable())) {
            return null;
        }
        Path repeated = ((P_Path1) pattern.getPath()).getSubPath();
        Path directed = forwards ? repeated : PathFactory.pathInverse(repeated);
        Function<Node, Iterator<Node>> step =
                node -> PathEval.eval(context.getActiveGraph(), node, directed, context.getContext());
        Iter<Node> nodes = Iter.iter(new Closure(optional ? Iter.of(start) : step.apply(start), step));
        if (end.isVariable()) {
            return QueryIterPlainWrapper.create(
                    nodes.map(node -> BindingFactory.binding(given, Var.alloc(end), node)), context);
        }
        return nodes.anyMatch(end::equals)
                ? QueryIterSingleton.create(given, context)
                : QueryIterNullIterator.create(context);
    }

    @Override
    public boolean hasNext() {
        while (next == null && !trail.isEmpty()) {
            if (!trail.element().hasNext()) {
                trail.pop();
                continue;
            }
            Node node = trail.element().next();
            if (reached.add(node)) {
                trail.push(step.apply(node));
                next = node;
            }
        }
        return next != null;
    }

    @Override
    public Node next() {
        Node node = hasNext() ? next : null;
        if (node == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return node;
    }
}
