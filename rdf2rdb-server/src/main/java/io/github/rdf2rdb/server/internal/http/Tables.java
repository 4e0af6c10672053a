package io.github.rdf2rdb.server.internal.http;

import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.entity.Store;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.util.List;
import java.util.Optional;

/**
 * The DAOs of any database that rdf2rdb made, driven by its stored schema. A row becomes JSON by any {@code
 * ObjectMapper}, and is read from JSON by {@link JsonInput}. Closing this closes the connections.
 */
public final class Tables implements AutoCloseable {
    private final Store rows;

    private Tables(Store store) {

        rows = store;
    }

    public static Tables open(JdbcUrl url) {
        Connections connections = Connections.open(url);
        try {
            return on(connections);
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    /** Shares connections, and so transactions, with other users of the same database. */
    public static Tables on(Connections connections) {
        return new Tables(
                new Store(connections, connections.read(session -> OwnTables.readSchema(session.connection()))));
    }

    public Schema schema() {
        return rows.catalog().schema();
    }

    /** The fields and inverse relations of a table or view, or nothing if there is none of that name. */
    public Optional<Source> source(String name) {
        return rows.catalog().find(name);
    }

    /**
     * The DAO of a table, or of a view, which cannot write. A view over several tables has the fields that they share
     * and {@value Source#TABLE}; its ids are those of each table, so they may repeat.
     */
    public Dao<Row> dao(String name) {
        return rows.dao(name);
    }

    /** An empty row, to be filled and inserted. */
    public Row newRow(String table) {
        return rows.newRow(table);
    }

    /** The row that has an IRI, in whichever table. */
    public Optional<Row> findByIri(String iri) {
        return rows.tableOf(iri).flatMap(table -> dao(table).findByIri(iri));
    }

    /** At most {@code limit} of the resources that refer to one. */
    public List<Referrer> referrersOf(String iri, int limit) {
        return rows.referrers(iri, limit);
    }

    @Override
    public void close() {
        rows.connections().close();
    }
}
