package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Request;
import io.github.rdf2rdb.runtime.internal.query.SelectSql;
import io.github.rdf2rdb.runtime.internal.query.Selection;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Loads related rows: one query for each relation, however many rows it starts from. */
final class Expansion {
    private final Store store;
    private final Session session;
    private final int limit;
    private int loaded;

    Expansion(Store store, Session session, int limit) {
        this.store = store;
        this.session = session;
        this.limit = limit;
    }

    /** Loads what a selection asks for, starting from rows of its source. */
    void expand(List<? extends Entity> owners, Selection selection) throws SQLException {
        if (owners.isEmpty()) {
            return;
        }
        for (Map.Entry<Member, Selection> related : selection.related().entrySet()) {
            Member member = related.getKey();
            Property property = EntityType.of(owners.get(0)).property(member.name(), "");
            Selection next = related.getValue();
            Projection<?> projection =
                    store.projection(EntityType.of(property.newTarget())).only(next.fields());
            Assembly<?> assembly = new Assembly<>(store, session, projection);
            SelectSql select = new SelectSql(store.catalog(), next.source(), Request.ALL.where(next.filter()));
            if (member.isInverse()) {
                loadReferrers(owners, member, select, assembly, projection);
            } else {
                loadTargets(owners, property, select, assembly, projection);
            }
            expand(assembly.complete(), next);
        }
    }

    private void loadTargets(
            List<? extends Entity> owners,
            Property property,
            SelectSql select,
            Assembly<?> assembly,
            Projection<?> projection)
            throws SQLException {
        Set<Long> ids = new HashSet<>();
        for (Entity owner : owners) {
            for (Object value : property.values(owner)) {
                Long id = ((Ref<?>) value).getId();
                if (id != null) {
                    count();
                    ids.add(id);
                }
            }
        }
        if (ids.isEmpty()) {
            return;
        }
        Map<Long, Object> targets = new HashMap<>();
        SqlDraft.Bound query = select.byKey(projection.columns, Table.ID, ids, "");
        session.forEach(query.sql(), query.binder(), row -> {
            Entity target = assembly.read(row);
            targets.put(target.getId(), Ref.to(target));
        });
        for (Entity owner : owners) {
            List<Object> values = new ArrayList<>(property.values(owner));
            values.replaceAll(value -> targets.getOrDefault(((Ref<?>) value).getId(), value));
            property.setValues(owner, values);
        }
    }

    private void loadReferrers(
            List<? extends Entity> owners,
            Member inverse,
            SelectSql select,
            Assembly<?> assembly,
            Projection<?> projection)
            throws SQLException {
        Map<Long, Map<Long, Entity>> byOwner = new HashMap<>();
        for (Entity owner : owners) {
            if (owner.getId() != null) {
                byOwner.put(owner.getId(), new TreeMap<>());
            }
        }
        Map<Long, Entity> referrers = new HashMap<>();
        SqlDraft.Bound query = select.referrers(projection.columns, inverse, byOwner.keySet());
        session.forEach(query.sql(), query.binder(), row -> {
            count();
            long id = row.getLong(1);
            Entity referrer = referrers.get(id);
            if (referrer == null) {
                referrer = assembly.read(row);
                referrers.put(id, referrer);
            }
            Objects.requireNonNull(byOwner.get(row.getLong(projection.width + 1)))
                    .put(id, referrer);
        });
        for (Entity owner : owners) {
            List<Entity> rows =
                    List.copyOf(byOwner.getOrDefault(owner.getId(), Map.of()).values());
            EntityState.of(owner).setInverse(inverse.name(), rows);
        }
    }

    private void count() {
        if (++loaded > limit) {
            throw new QueryException(
                    "The query would load more than " + limit + " related rows; ask for fewer rows or relations", 0);
        }
    }
}
