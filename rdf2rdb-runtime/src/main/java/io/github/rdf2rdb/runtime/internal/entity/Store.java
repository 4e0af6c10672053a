package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.internal.query.Catalog;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.QuerySyntax;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Transaction;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One open database: its connections, its schema, and what has been worked out for each class of entity. */
public final class Store {
    private final Connections connections;
    private final Catalog catalog;
    private final Map<EntityType<?>, Projection<?>> projections = new ConcurrentHashMap<>();
    private final Map<String, Binding<Row>> rowBindings = new ConcurrentHashMap<>();

    public Store(Connections connections, Schema schema) {
        this.connections = connections;
        catalog = new Catalog(schema, connections.dialect());
    }

    public Connections connections() {
        return connections;
    }

    public Catalog catalog() {
        return catalog;
    }

    QuerySyntax syntax() {
        return connections.dialect().querySyntax();
    }

    SqlDraft draft() {
        return new SqlDraft(catalog);
    }

    public <E extends Entity> Finder<E> finder(Binding<E> binding) {
        return new Finder<>(this, projection(EntityType.of(binding)));
    }

    /** The DAO of a table or view whose rows have no generated class. */
    public Dao<Row> dao(String name) {
        Binding<Row> binding = rowBinding(name);
        return Access.get().dao(this, binding);
    }

    @SuppressWarnings("unchecked") // Each projection is stored under its own type.
    <E extends Entity> Projection<E> projection(EntityType<E> type) {
        Projection<?> known = projections.get(type);
        if (known == null) {
            known = new Projection<>(catalog.source(type.table()), type, null);
            projections.put(type, known);
        }
        return (Projection<E>) known;
    }

    Binding<Row> rowBinding(String name) {
        return rowBindings.computeIfAbsent(name, unused -> Row.bindingOf(catalog.source(name), this::newRow));
    }

    public Row newRow(String table) {
        return EntityType.of(rowBinding(table)).create();
    }

    /** Runs work atomically, holding the right to write from its start even in a transaction of the caller's. */
    public <T extends @Nullable Object> T write(Connections.Work<T> work) {
        try (Transaction transaction = connections.begin(true)) {
            if (transaction.isCallers()) {
                syntax().claimWriting(transaction.session());
            }
            T result = work.run(transaction.session());
            transaction.commit();
            return result;
        } catch (SQLException e) {
            throw connections.explain(e);
        }
    }

    /** The name of the table that has a resource. */
    public Optional<String> tableOf(String iri) {
        return Optional.ofNullable(
                connections.read(session -> tablesOf(session, List.of(iri))).get(iri));
    }

    /** The name of the table of each of these resources that has a row. */
    Map<String, String> tablesOf(Session session, Collection<String> iris) throws SQLException {
        Map<String, String> found = new HashMap<>();
        SqlDraft draft = draft();
        draft.forEach(
                session,
                "SELECT iri, table_name FROM _resource WHERE " + draft.among("iri", iris),
                row -> found.put(row.getString(1), row.getString(2)));
        if (!found.isEmpty()) {
            Map<String, String> names = new HashMap<>();
            catalog.tables().forEach(source -> names.put(source.table().sqlName(), source.name()));
            found.replaceAll((iri, sqlName) -> names.getOrDefault(sqlName, sqlName));
        }
        return found;
    }

    public List<Referrer> referrers(String iri, int limit) {
        return connections.snapshot(session -> {
            String table = tablesOf(session, List.of(iri)).get(iri);
            Source source = table == null ? null : catalog.source(table);
            Map<Long, String> rows = source == null ? Map.of() : keysOf(session, source, Table.IRI, List.of(iri));
            return new Referrers(this, session).to(source, rows.keySet(), List.of(iri), limit, referrer -> true);
        });
    }

    /** The IRI by id of the rows whose {@code key} column has one of the values. */
    Map<Long, String> keysOf(Session session, Source source, String key, Collection<?> values) throws SQLException {
        Map<Long, String> keys = new HashMap<>();
        if (!values.isEmpty()) {
            SqlDraft draft = draft();
            draft.forEach(
                    session,
                    "SELECT id, iri FROM " + source.from() + " WHERE " + draft.among(key, values),
                    row -> keys.put(row.getLong(1), row.getString(2)));
        }
        return keys;
    }
}
