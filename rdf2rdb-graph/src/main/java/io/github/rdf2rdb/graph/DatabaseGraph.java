package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Scan;
import io.github.rdf2rdb.graph.internal.read.TripleIterator;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.sql.SQLException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.jspecify.annotations.Nullable;

/** A database as a Jena graph. Nothing is copied: each call reads the tables as they are now. */
public final class DatabaseGraph extends GraphBase implements AutoCloseable {
    private final MappedDatabase database;

    private DatabaseGraph(MappedDatabase database) {
        this.database = database;
    }

    /** Opens a database that rdf2rdb made, given its JDBC URL or the path of its file. */
    public static DatabaseGraph open(String jdbcUrl) {
        return new DatabaseGraph(MappedDatabase.stored(Connections.open(JdbcUrl.of(jdbcUrl))));
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        MappedSession session = database.beginCursor();
        try {
            Scan scan = PatternScan.of(
                    session, term(pattern.getSubject()), term(pattern.getPredicate()), term(pattern.getObject()));
            return new TripleIterator(session, scan, ended -> session.close());
        } catch (SQLException e) {
            session.close();
            throw session.explain(e);
        }
    }

    private static @Nullable Node term(Node node) {
        return node.isConcrete() ? node : null;
    }

    @Override
    public void close() {
        super.close();
        database.close();
    }
}
