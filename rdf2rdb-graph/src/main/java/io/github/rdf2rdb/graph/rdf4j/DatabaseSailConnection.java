package io.github.rdf2rdb.graph.rdf4j;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.CloseableIteratorIteration;
import org.eclipse.rdf4j.common.iteration.EmptyIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleNamespace;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.helpers.AbstractSailConnection;
import org.jspecify.annotations.Nullable;

/** One connection of the Sail. Namespaces start as the database's prefixes, and changes to them are not stored. */
final class DatabaseSailConnection extends AbstractSailConnection {
    private final DatabaseGraph graph;
    private final GraphSource source;
    private final Consumer<DatabaseGraph> giveBack;
    private final Map<String, String> namespaces;

    /** The database's transaction starts with the first write, so that readers do not hold up writers. */
    private boolean writing;

    DatabaseSailConnection(DatabaseSail sail, DatabaseGraph graph, Consumer<DatabaseGraph> giveBack) {
        super(sail);
        this.graph = graph;
        this.source = new GraphSource(graph);
        this.giveBack = giveBack;
        this.namespaces = new TreeMap<>(graph.getPrefixMapping().getNsPrefixMap());
    }

    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (Rdf2RdbException e) {
            throw new SailException(e.getMessage(), e);
        }
    }

    private void write(Runnable change) {
        translated(() -> {
            if (!writing) {
                graph.getTransactionHandler().begin();
                writing = true;
            }
            change.run();
            return change;
        });
    }

    @Override
    protected CloseableIteration<? extends BindingSet> evaluateInternal(
            TupleExpr query, Dataset dataset, BindingSet bindings, boolean inferred) {
        DefaultEvaluationStrategy strategy = new DefaultEvaluationStrategy(source, dataset, service -> {
            throw new QueryEvaluationException("SERVICE <" + service + "> is refused: queries fetch nothing");
        });
        TupleExpr root = query instanceof QueryRoot ? query.clone() : new QueryRoot(query.clone());
        return strategy.precompile(strategy.optimize(root, new EvaluationStatistics(), bindings))
                .evaluate(bindings);
    }

    @Override
    protected CloseableIteration<? extends Statement> getStatementsInternal(
            @Nullable Resource subject,
            @Nullable IRI property,
            @Nullable Value object,
            boolean inferred,
            Resource... contexts) {
        return source.getStatements(subject, property, object, contexts);
    }

    @Override
    protected CloseableIteration<? extends Resource> getContextIDsInternal() {
        return new EmptyIteration<>();
    }

    @Override
    protected long sizeInternal(Resource... contexts) {
        return GraphSource.includesDefault(contexts) ? translated(graph::size) : 0;
    }

    @Override
    protected void startTransactionInternal() {}

    @Override
    protected void commitInternal() {
        if (writing) {
            try {
                write(graph.getTransactionHandler()::commit);
            } finally {
                writing = false;
            }
        }
    }

    @Override
    protected void rollbackInternal() {
        writing = false;
        graph.getTransactionHandler().abort();
    }

    @Override
    protected void addStatementInternal(Resource subject, IRI property, Value object, Resource... contexts) {
        if (Arrays.stream(contexts).anyMatch(Objects::nonNull)) {
            throw new SailException("A database is one default graph; add the statement without a context");
        }
        write(() -> graph.add(Values.node(subject), Values.node(property), Values.node(object)));
    }

    @Override
    protected void removeStatementsInternal(
            @Nullable Resource subject, @Nullable IRI property, @Nullable Value object, Resource... contexts) {
        Triple pattern = Triple.create(Values.node(subject), Values.node(property), Values.node(object));
        if (GraphSource.includesDefault(contexts)) {
            write(() -> (pattern.isConcrete()
                            ? List.of(pattern)
                            : graph.find(pattern).toList())
                    .forEach(graph::delete));
        }
    }

    @Override
    protected void clearInternal(Resource... contexts) {
        if (GraphSource.includesDefault(contexts)) {
            write(graph::clear);
        }
    }

    @Override
    protected CloseableIteration<? extends Namespace> getNamespacesInternal() {
        List<Namespace> all = new ArrayList<>();
        namespaces.forEach((prefix, name) -> all.add(new SimpleNamespace(prefix, name)));
        return new CloseableIteratorIteration<>(all.iterator());
    }

    @Override
    protected @Nullable String getNamespaceInternal(String prefix) {
        return namespaces.get(prefix);
    }

    @Override
    protected void setNamespaceInternal(String prefix, String name) {
        namespaces.put(prefix, name);
    }

    @Override
    protected void removeNamespaceInternal(String prefix) {
        namespaces.remove(prefix);
    }

    @Override
    protected void clearNamespacesInternal() {
        namespaces.clear();
    }

    @Override
    protected void closeInternal() {
        rollbackInternal();
        giveBack.accept(graph);
    }
}
