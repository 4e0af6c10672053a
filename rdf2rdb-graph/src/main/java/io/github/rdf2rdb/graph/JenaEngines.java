package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.sparql.Settings;
import io.github.rdf2rdb.graph.internal.sparql.SqlQueryEngine;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sparql.engine.Plan;
import org.apache.jena.sparql.engine.QueryEngineFactory;
import org.apache.jena.sparql.engine.QueryEngineRegistry;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.UpdateEngine;
import org.apache.jena.sparql.modify.UpdateEngineFactory;
import org.apache.jena.sparql.modify.UpdateEngineRegistry;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.sparql.modify.UpdateSink;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/** Has Jena hand over every query and update whose dataset is just a {@link DatabaseGraph}. */
final class JenaEngines {
    /** Where a request's context has its settings, if it has any. */
    static final Symbol SETTINGS = Symbol.create("io.github.rdf2rdb.graph.settings");

    private JenaEngines() {}

    static void register() {
        JenaSystem.init();
        QueryEngineRegistry.addFactory(new Queries());
        UpdateEngineRegistry.addFactory(new Updates());
    }

    private static boolean isOurs(@Nullable DatasetGraph dataset) {
        return dataset instanceof DatasetGraphOne && dataset.getDefaultGraph() instanceof DatabaseGraph;
    }

    private static final class Queries implements QueryEngineFactory {
        @Override
        public boolean accept(Query query, DatasetGraph dataset, Context context) {
            return isOurs(dataset);
        }

        @Override
        public Plan create(Query query, DatasetGraph dataset, Binding input, Context context) {
            DatabaseGraph graph = (DatabaseGraph) dataset.getDefaultGraph();
            graph.transactions().flush();
            Settings settings = context.get(SETTINGS, Settings.DEFAULTS);
            return SqlQueryEngine.plan(graph.database(), query, input, context, settings);
        }

        @Override
        public boolean accept(Op op, DatasetGraph dataset, Context context) {
            return false;
        }

        @Override
        public Plan create(Op op, DatasetGraph dataset, Binding input, Context context) {
            throw new IllegalStateException("Bare algebra is left to ARQ");
        }
    }

    private static final class Updates implements UpdateEngineFactory {
        @Override
        public boolean accept(DatasetGraph dataset, Context context) {
            return isOurs(dataset);
        }

        @Override
        public UpdateEngine create(DatasetGraph dataset, @Nullable Binding input, Context context) {
            if (input != null && !input.isEmpty()) {
                throw new SparqlException("An update cannot have an initial binding; use substitution instead");
            }
            DatabaseGraph graph = (DatabaseGraph) dataset.getDefaultGraph();
            UpdateRequest request = new UpdateRequest();
            UpdateSink sink = new UpdateRequestSink(request);
            return new UpdateEngine() {
                @Override
                public void startRequest() {}

                @Override
                public UpdateSink getUpdateSink() {
                    return sink;
                }

                @Override
                public void finishRequest() {
                    graph.report(graph.sparql().update(request));
                }
            };
        }
    }
}
