package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.Graphs;
import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.sparql.Settings;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.graph.internal.write.TripleStore;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.GraphEvents;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.TransactionHandler;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * A database as a Jena graph. Nothing is copied: a find reads the tables as they are now, and an added triple is at
 * once part of a row. Terms match by identity, not by value. It is thread-safe.
 *
 * <p>A row needs its class and its mandatory values together, so write with {@link #change}, with {@link #sparql}, or
 * inside a transaction, which collects single triples until the next read or the commit. A write that is refused
 * throws {@link WriteRejectedException}.
 */
public final class DatabaseGraph extends GraphBase implements AutoCloseable {
    static {
        JenaEngines.register();
        Graphs.register(MappingOptions::choice, DatabaseGraph::new);
    }

    private final MappedDatabase database;
    private final TripleStore store;
    private final GraphTransactions transactions;
    private volatile OnUnknown onUnknown = OnUnknown.ABORT;
    private volatile Consumer<Feedback> feedbackListener = feedback -> {};

    private DatabaseGraph(MappedDatabase database) {
        this.database = database;
        this.store = new TripleStore(database);
        this.transactions = new GraphTransactions(database, pending -> report(pending.writeTo(store, onUnknown)));
    }

    /** Opens a database that rdf2rdb made, given its JDBC URL or the path of its file. For others, see {@link #direct}. */
    public static DatabaseGraph open(String jdbcUrl) {
        return new DatabaseGraph(MappedDatabase.stored(Connections.open(JdbcUrl.of(jdbcUrl))));
    }

    /** Opens any database. Reading changes nothing in one that rdf2rdb did not make, not even its journal mode. */
    public static DatabaseGraph open(String jdbcUrl, MappingOptions options) {
        MappingChoice choice = options.choice();
        JdbcUrl url = JdbcUrl.of(jdbcUrl);
        boolean storedSchemaCounts = choice.file() == null && !choice.alwaysDirect();
        return new DatabaseGraph(
                choice.open(storedSchemaCounts ? Connections.open(url) : Connections.openUnchanged(url)));
    }

    /**
     * Opens any database by the W3C Direct Mapping.
     *
     * @param baseIri what all IRIs start with, such as {@code https://example.org/shop/}
     */
    public static DatabaseGraph direct(String jdbcUrl, String baseIri) {
        return open(jdbcUrl, MappingOptions.defaults().baseIri(baseIri).alwaysDirect());
    }

    /** Sets what later writes do with triples that the tables have no place for. The default is to abort. */
    public DatabaseGraph onUnknown(OnUnknown choice) {
        onUnknown = choice;
        return this;
    }

    /** Sets who is told the feedback of each write through Jena's methods that succeeds and has any. */
    public DatabaseGraph onFeedback(Consumer<Feedback> listener) {
        feedbackListener = listener;
        return this;
    }

    /**
     * Removes some triples and adds others, all or nothing. A triple that is in both stays.
     *
     * @throws WriteRejectedException if the write is refused
     */
    public Feedback change(Collection<Triple> removals, Collection<Triple> additions) {
        return change(removals, additions, onUnknown);
    }

    /** The same, with another choice for this write alone. */
    public Feedback change(Collection<Triple> removals, Collection<Triple> additions, OnUnknown choice) {
        checkOpen();
        transactions.prepareToWrite();
        Feedback feedback = store.change(removals, additions, choice);
        if (getEventManager().listening()) {
            getEventManager().notifyDeleteList(this, List.copyOf(removals));
            getEventManager().notifyAddList(this, List.copyOf(additions));
        }
        return feedback;
    }

    /** SPARQL queries and updates on this graph. Jena's own {@code QueryExec} and {@code UpdateExec} work too. */
    public Sparql sparql() {
        checkOpen();
        return new Sparql(this, Settings.DEFAULTS).onUnknown(onUnknown);
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return transactions.find(pattern);
    }

    @Override
    public void performAdd(Triple triple) {
        transactions.change(pending -> pending.add(triple));
    }

    @Override
    public void performDelete(Triple triple) {
        transactions.change(pending -> pending.remove(triple));
    }

    /** Removes all matching triples in one write. */
    @Override
    public void remove(Node subject, Node property, Node object) {
        checkOpen();
        transactions.prepareToWrite();
        Triple pattern = Triple.createMatch(subject, property, object);
        List<Triple> triples = new ArrayList<>();
        report(database.write(session -> {
            triples.addAll(PatternScan.of(session, pattern).toList());
            return store.change(triples, List.of(), onUnknown);
        }));
        triples.forEach(this::notifyDelete);
        getEventManager().notifyEvent(this, GraphEvents.remove(subject, property, object));
    }

    @Override
    public void clear() {
        checkOpen();
        transactions.prepareToWrite();
        report(store.clear(onUnknown));
        getEventManager().notifyEvent(this, GraphEvents.removeAll);
    }

    void report(Feedback feedback) {
        if (!feedback.items().isEmpty()) {
            feedbackListener.accept(feedback);
        }
    }

    /** A transaction belongs to its thread, and holds the right to write from its start. */
    @Override
    public TransactionHandler getTransactionHandler() {
        return transactions;
    }

    @Override
    protected PrefixMapping createPrefixMapping() {
        PrefixMapping prefixes = PrefixMapping.Factory.create();
        database.mapping().prefixes().forEach((prefix, namespace) -> {
            if (TermText.isPrefix(prefix)) {
                prefixes.setNsPrefix(prefix, namespace);
            }
        });
        return prefixes;
    }

    MappedDatabase database() {
        return database;
    }

    TripleStore store() {
        return store;
    }

    GraphTransactions transactions() {
        return transactions;
    }

    /** Closes the connections. A transaction of this thread that is still open is undone. */
    @Override
    public void close() {
        super.close();
        try (database) {
            transactions.end();
        }
    }
}
