package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.Plan;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.engine.main.QueryEngineMain;
import org.apache.jena.sparql.util.Context;

/** ARQ's engine on a session of its own, which ends when the solutions do. */
public final class SqlQueryEngine extends QueryEngineMain {
    private final SessionGraph graph;
    private final Settings settings;

    private SqlQueryEngine(Query query, SessionGraph graph, Binding input, Context context, Settings settings) {
        super(query, DatasetGraphFactory.wrap(graph), input, context);
        this.graph = graph;
        this.settings = settings;
    }

    public static Plan plan(MappedDatabase database, Query query, Binding input, Context context, Settings settings) {
        QC.setFactory(context, execution -> new SqlExecutor(execution, settings));
        // ARQ would make a union of "||" and IN, and give a solution twice if two alternatives hold.
        context.set(ARQ.optFilterExpandOneOf, false);
        context.set(ARQ.optFilterDisjunction, false);
        if (settings.pushdown()) {
            // These rewrites cut a pattern into pieces, where SQL does better with the whole.
            context.set(ARQ.optFilterPlacementBGP, false);

            context.set(ARQ.optFilterImplicitJoin, false);
            context.set(ARQ.optImplicitLeftJoin, false);
        }
        SessionGraph graph = new SessionGraph(database.beginCursor());
        try {
            graph.session.listen(settings.sqlListener());
            return new SqlQueryEngine(query, graph, input, context, settings).getPlan();
        } catch (RuntimeException | StackOverflowError e) {
            graph.session.close();
            if (e instanceof QueryCancelledException cancellation) {
                throw graph.cause(cancellation);
            }
            throw e;
        }
    }

    @Override
    protected Op modifyOp(Op op) {
        Walker.walk(op, new OpVisitorBase() {
            @Override
            public void visit(OpService service) {
                if (!settings.fetching() && !service.getSilent()) {
                    throw new SparqlException("SERVICE " + TermText.PLAIN.of(service.getService())
                            + " is refused: queries fetch nothing unless allowFetching is set");
                }
            }
        });
        return super.modifyOp(op);
    }

    @Override
    public QueryIterator eval(Op op, DatasetGraph dataset, Binding input, Context context) {
        return new QueryIteratorWrapper(super.eval(op, dataset, input, context)) {
            @Override
            protected boolean hasNextBinding() {
                try {
                    return super.hasNextBinding();
                } catch (RuntimeException e) {
                    graph.session.close();
                    throw e instanceof QueryCancelledException cancellation ? graph.cause(cancellation) : e;
                }
            }

            @Override
            protected void closeIterator() {
                try {
                    super.closeIterator();
                } finally {
                    graph.session.close();
                }
            }
        };
    }
}
