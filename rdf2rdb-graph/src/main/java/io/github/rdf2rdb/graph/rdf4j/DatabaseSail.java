package io.github.rdf2rdb.graph.rdf4j;

import io.github.rdf2rdb.graph.DatabaseGraph;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.helpers.AbstractSail;

/**
 * A database as an RDF4J Sail with one default graph. A refused write is a {@link SailException} whose cause is a
 * {@link io.github.rdf2rdb.graph.WriteRejectedException}. A transaction has to stay on one thread.
 *
 * <pre>{@code
 * Repository repository = new SailRepository(new DatabaseSail("library.db"));
 * }</pre>
 */
public final class DatabaseSail extends AbstractSail {
    private final Supplier<DatabaseGraph> opener;

    /** A graph's transactions belong to threads and a Sail's to connections, so each connection borrows a graph. */
    private final Deque<DatabaseGraph> idle = new ConcurrentLinkedDeque<>();

    /** A Sail over a database that rdf2rdb made, given its JDBC URL or the path of its file. */
    public DatabaseSail(String jdbcUrl) {
        this(() -> DatabaseGraph.open(jdbcUrl));
    }

    /** A Sail over graphs that are set up by the caller. Each call must open a new one on the same database. */
    public DatabaseSail(Supplier<DatabaseGraph> opener) {
        this.opener = opener;
        setSupportedIsolationLevels(IsolationLevels.READ_COMMITTED);
        setDefaultIsolationLevel(IsolationLevels.READ_COMMITTED);
    }

    @Override
    protected SailConnection getConnectionInternal() {
        DatabaseGraph graph = idle.pollFirst();
        return new DatabaseSailConnection(
                this, graph != null ? graph : DatabaseSailConnection.translated(opener), idle::addFirst);
    }

    @Override
    protected void shutDownInternal() {
        for (DatabaseGraph graph = idle.poll(); graph != null; graph = idle.poll()) {
            graph.close();
        }
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public ValueFactory getValueFactory() {
        return SimpleValueFactory.getInstance();
    }
}
