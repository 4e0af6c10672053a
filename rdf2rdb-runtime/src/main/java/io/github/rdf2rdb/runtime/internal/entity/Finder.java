package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Page;
import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Expression;
import io.github.rdf2rdb.runtime.internal.query.GroupQuery;
import io.github.rdf2rdb.runtime.internal.query.Request;
import io.github.rdf2rdb.runtime.internal.query.SelectSql;
import io.github.rdf2rdb.runtime.internal.query.Selection;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Answers the queries on one table or view. */
public final class Finder<E extends Entity> {
    private static final int DEFAULT_PAGE = 100;

    final Store store;
    final Projection<E> projection;

    Finder(Store store, Projection<E> projection) {
        this.store = store;
        this.projection = projection;
    }

    public Optional<E> byId(long id) {
        if (projection.source.spansTables()) {
            throw new QueryException(projection.source.name() + " spans tables whose ids overlap; find by IRI", 0);
        }
        return one(projection.selectById, statement -> statement.setLong(1, id));
    }

    public Optional<E> byIri(String iri) {
        return one(projection.selectByIri, statement -> statement.setString(1, StorableText.replace(iri)));
    }

    private Optional<E> one(String sql, Session.Binder binder) {
        List<E> found = run(!projection.lists.isEmpty(), null, session -> new Assembly<>(store, session, projection)
                .readAll(sql, binder));
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    public List<E> list(Request request) {
        Selection selection = Selection.of(store.catalog(), projection.source, request);
        Projection<E> wanted = projection.only(selection.fields());
        SqlDraft.Bound query = select(request).rows(wanted.columns, request.limit(), false);
        return run(needsSnapshot(wanted, selection), request.timeLimit(), session -> {
            List<E> rows = new Assembly<>(store, session, wanted).readAll(query.sql(), query.binder());
            new Expansion(store, session, request.maxRelated()).expand(rows, selection);
            return rows;
        });
    }

    public Page<E> page(Request request) {
        long size = request.limit() == Long.MAX_VALUE ? DEFAULT_PAGE : request.limit();
        Selection selection = Selection.of(store.catalog(), projection.source, request);
        Projection<E> wanted = projection.only(selection.fields());
        SelectSql select = select(request);
        SqlDraft.Bound query = select.rows(wanted.columns, size + 1, true);
        return run(needsSnapshot(wanted, selection), request.timeLimit(), session -> {
            Assembly<E> assembly = new Assembly<>(store, session, wanted);
            String next = null;
            try (Session.Cursor cursor = session.open(query.sql(), query.binder())) {
                ResultSet rows = cursor.rows();
                while (assembly.entities.size() < size && rows.next()) {
                    assembly.read(rows);
                    next = assembly.entities.size() == size ? select.cursorAt(rows, wanted.width + 1) : null;
                }
                next = next != null && rows.next() ? next : null;
            }
            new Expansion(store, session, request.maxRelated()).expand(assembly.complete(), selection);
            return new Page<>(assembly.entities, next);
        });
    }

    public Stream<E> stream(Request request) {
        Selection selection = Selection.of(store.catalog(), projection.source, request);
        Projection<E> wanted = projection.only(selection.fields());
        SqlDraft.Bound query = select(request).rows(wanted.columns, request.limit(), false);
        RowStream<E> rows = new RowStream<>(store, wanted, selection, request, query);
        return StreamSupport.stream(rows, false).onClose(rows::close);
    }

    public long count(Request request) {
        return number(request, select(request).count());
    }

    public boolean exists(Request request) {
        return number(request, select(request).exists()) > 0;
    }

    private long number(Request request, SqlDraft.Bound query) {
        return run(false, request.timeLimit(), session -> {
            try (Session.Cursor cursor = session.open(query.sql(), query.binder())) {
                return cursor.rows().next() ? cursor.rows().getLong(1) : 0L;
            }
        });
    }

    public List<Map<String, @Nullable Object>> aggregate(Request request, List<Expression> aggregates) {
        GroupQuery query = new GroupQuery(store.catalog(), projection.source, request, aggregates);
        return run(false, request.timeLimit(), query::run);
    }

    public void load(List<E> entities, Request request) {
        Selection selection = Selection.of(store.catalog(), projection.source, request);
        run(true, null, session -> {
            new Expansion(store, session, request.maxRelated()).expand(entities, selection);
            return entities;
        });
    }

    public List<E> bySql(String sql, List<@Nullable Object> parameters) {
        return run(true, null, session -> {
            List<Long> ids = new ArrayList<>();
            try {
                session.forEach(sql, statement -> bind(statement, parameters), row -> ids.add(row.getLong(Table.ID)));
            } catch (SQLException e) {
                // The SQL is the caller's own, so the driver's words help and give nothing away.
                throw new DatabaseException("The SQL must run and have a column named id: " + e.getMessage(), e);
            }
            Map<Long, E> rows = byIds(session, projection, new HashSet<>(ids), "");
            List<E> found = new ArrayList<>();
            ids.stream().filter(rows::containsKey).forEach(id -> found.add(rows.get(id)));
            return found;
        });
    }

    private void bind(PreparedStatement statement, List<@Nullable Object> parameters) throws SQLException {
        Dialect dialect = store.catalog().dialect();
        int index = 0;
        for (Object parameter : parameters) {
            index++;
            if (parameter instanceof Temporal || parameter instanceof BigDecimal) {
                ValueType type = ValueType.of(parameter);
                dialect.bind(statement, index, type, dialect.narrow(type, parameter));
            } else if (parameter instanceof Ref<?> ref) {
                statement.setObject(index, ref.getId());
            } else {
                statement.setObject(index, parameter instanceof Entity entity ? entity.getId() : parameter);
            }
        }
    }

    Map<Long, E> byIds(Session session, Projection<E> wanted, Collection<Long> ids, String suffix) throws SQLException {
        SqlDraft.Bound query = select(Request.ALL).byKey(wanted.columns, Table.ID, ids, suffix);
        Map<Long, E> rows = new HashMap<>();
        for (E entity : new Assembly<>(store, session, wanted).readAll(query.sql(), query.binder())) {
            rows.put(entity.getId(), entity);
        }
        return rows;
    }

    private SelectSql select(Request request) {
        return new SelectSql(store.catalog(), projection.source, request);
    }

    private static boolean needsSnapshot(Projection<?> wanted, Selection selection) {
        return !wanted.lists.isEmpty() || !selection.related().isEmpty();
    }

    private <T> T run(boolean snapshot, @Nullable Duration timeLimit, Connections.Work<T> work) {
        Connections.Work<T> limited = timeLimit == null ? work : session -> session.within(timeLimit, work);
        return snapshot
                ? store.connections().snapshot(limited)
                : store.connections().read(limited);
    }
}
