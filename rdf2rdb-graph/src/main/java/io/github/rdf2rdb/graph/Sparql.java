package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.sparql.Answers;
import io.github.rdf2rdb.graph.internal.sparql.Requests;
import io.github.rdf2rdb.graph.internal.sparql.Settings;
import io.github.rdf2rdb.graph.internal.sparql.UpdateRun;
import io.github.rdf2rdb.runtime.TimeLimitException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/**
 * Runs SPARQL 1.1 on a {@link DatabaseGraph}. It is immutable: each setting gives a new instance.
 *
 * <p>A query reads one state of the database, and an update request is one transaction. Both can use the database's
 * prefixes without declaring them. A request that is malformed or not allowed throws {@link SparqlException}.
 */
public final class Sparql {
    private final DatabaseGraph graph;
    private final Settings settings;

    Sparql(DatabaseGraph graph, Settings settings) {
        this.graph = graph;
        this.settings = settings;
    }

    /** What updates do with triples that the tables have no place for. */
    public Sparql onUnknown(OnUnknown choice) {
        return with(choice, settings.pushdown(), settings.fetching(), settings.timeLimit(), settings.sqlListener());
    }

    /** Whether patterns become SQL joins, as by default, or are matched triple by triple. The answers are the same. */
    public Sparql pushdown(boolean enabled) {
        return with(settings.onUnknown(), enabled, settings.fetching(), settings.timeLimit(), settings.sqlListener());
    }

    /** Whether SERVICE and LOAD may reach other servers and files. By default they are refused. */
    public Sparql allowFetching(boolean allowed) {
        return with(settings.onUnknown(), settings.pushdown(), allowed, settings.timeLimit(), settings.sqlListener());
    }

    /** Stops a request that takes longer with a {@link TimeLimitException}. By default there is no limit. */
    public Sparql timeLimit(Duration limit) {
        return with(settings.onUnknown(), settings.pushdown(), settings.fetching(), limit, settings.sqlListener());
    }

    /** Tells the listener each SQL query that matches patterns, with the values of its parameters, as it starts. */
    public Sparql onSql(Consumer<String> listener) {
        return with(settings.onUnknown(), settings.pushdown(), settings.fetching(), settings.timeLimit(), listener);
    }

    private Sparql with(
            OnUnknown onUnknown,
            boolean pushdown,
            boolean fetching,
            @Nullable Duration timeLimit,
            @Nullable Consumer<String> listener) {
        return new Sparql(graph, new Settings(onUnknown, pushdown, fetching, timeLimit, listener));
    }

    /** Parses a query, with the database's prefixes and base IRI. */
    public Query parseQuery(String text) {
        return Requests.query(text, graph.database().mapping());
    }

    /** Parses an update request, with the database's prefixes and base IRI. */
    public UpdateRequest parseUpdate(String text) {
        return Requests.update(text, graph.database().mapping());
    }

    /** All solutions of a SELECT. */
    public List<Binding> select(String query) {
        return query(parseQuery(query), execution -> Iter.toList(execution.select()));
    }

    /** The answer of an ASK. */
    public boolean ask(String query) {
        return query(parseQuery(query), QueryExec::ask);
    }

    /** The triples of a CONSTRUCT or a DESCRIBE. */
    public Graph construct(String query) {
        return query(parseQuery(query), Answers::graph);
    }

    /** Runs a query and lets the caller stream its results, which must be read before the callback returns. */
    public <T extends @Nullable Object> T query(Query query, Function<QueryExec, T> reader) {
        graph.transactions().flush();
        return within(false, deadline -> execute(query, deadline, reader));
    }

    /**
     * Runs an update request, all or nothing.
     *
     * @throws WriteRejectedException if the tables cannot take it
     */
    public Feedback update(String request) {
        return update(parseUpdate(request));
    }

    /** The same, for a request that is parsed. */
    public Feedback update(UpdateRequest request) {
        graph.transactions().prepareToWrite();
        return within(true, deadline -> new UpdateRun(
                        graph.store(),
                        settings,
                        where -> execute(where, deadline, execution -> Iter.toList(execution.select())))
                .run(request));
    }

    private <T extends @Nullable Object> T within(boolean write, Function<Long, T> work) {
        Duration limit = settings.timeLimit();
        try (MappedSession session = graph.database().begin(write)) {
            if (limit != null) {
                session.limitTime(limit);
            }
            T result = work.apply(limit == null ? 0 : System.nanoTime() + limit.toNanos());
            session.commit();
            return result;
        } catch (QueryCancelledException e) {
            throw new TimeLimitException("The query ran past its time limit; narrow it or raise the limit", e);
        } catch (JenaException e) {
            throw new SparqlException("Cannot run the request: " + e.getMessage(), e);
        } catch (StackOverflowError e) {
            throw new SparqlException("The request is nested too deeply, or follows too long a path", e);
        }
    }

    private <T extends @Nullable Object> T execute(Query query, long deadline, Function<QueryExec, T> reader) {
        QueryExecBuilder builder = QueryExec.graph(graph).query(query).set(JenaEngines.SETTINGS, settings);
        if (settings.timeLimit() != null) {
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            builder.timeout(Math.max(left, 1), TimeUnit.MILLISECONDS);
        }
        try (QueryExec execution = builder.build()) {
            return reader.apply(execution);
        }
    }
}
