package io.github.rdf2rdb.graph.internal.sparql;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.jspecify.annotations.Nullable;

/** Takes solutions that SQL has sorted, and orders those with equal keys as ARQ does, so that pages are stable. */
final class TieBreaker extends QueryIter1 {
    private final List<SortCondition> order;
    private final Deque<Binding> ready = new ArrayDeque<>();
    private @Nullable Binding ahead;

    TieBreaker(QueryIterator sorted, List<SortCondition> order, ExecutionContext context) {
        super(sorted, context);
        this.order = order;
    }

    static boolean tied(Binding one, Binding other, List<SortCondition> order) {
        return order.stream()
                .map(condition -> condition.getExpression().asVar())
                .allMatch(key -> Objects.equals(one.get(key), other.get(key)));
    }

    @Override
    protected boolean hasNextBinding() {
        if (ready.isEmpty() && (ahead != null || getInput().hasNext())) {
            List<Binding> run =
                    new ArrayList<>(List.of(ahead != null ? ahead : getInput().next()));
            ahead = null;
            while (ahead == null && getInput().hasNext()) {
                Binding solution = getInput().next();
                if (tied(run.get(0), solution, order)) {
                    run.add(solution);
                } else {
                    ahead = solution;
                }
            }
            run.sort(BindingComparator::compareBindingsSyntactic);
            ready.addAll(run);
        }
        return !ready.isEmpty();
    }

    @Override
    protected Binding moveToNextBinding() {
        return ready.remove();
    }

    @Override
    protected void requestSubCancel() {}

    @Override
    protected void closeSubIterator() {}
}
