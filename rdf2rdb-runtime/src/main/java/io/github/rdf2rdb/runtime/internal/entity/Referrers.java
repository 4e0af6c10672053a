package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what refers to resources: by a foreign key, by an IRI column of any table, or by a statement. */
final class Referrers {
    private final Store store;
    private final Session session;

    Referrers(Store store, Session session) {
        this.store = store;
        this.session = session;
    }

    /**
     * The first referrers that pass a test, in the order of the schema's fields and then of their ids.
     *
     * @param target the table that has the resources, under the {@code ids}
     */
    List<Referrer> to(
            @Nullable Source target, Collection<Long> ids, Collection<String> iris, int limit, Predicate<Referrer> test)
            throws SQLException {
        List<Referrer> found = new ArrayList<>();
        for (Source source : store.catalog().tables()) {
            for (Member member : source.members()) {
                if (!member.isReference() || member.isInverse() || found.size() >= limit) {
                    continue;
                }
                // A reference into the foreign key's table never uses the IRI column.
                boolean byId = target != null && target.equals(member.target());
                if (!byId && member.iriColumn() == null) {
                    continue;
                }
                SqlDraft draft = store.draft();
                String refers = byId
                        ? draft.among("h." + member.idColumn(), ids)
                        : draft.among("h." + member.iriColumn(), iris);
                String sql = member.isMany()
                        ? "SELECT o.id, o.iri FROM " + source.from() + " o WHERE o.id IN (SELECT h."
                                + member.ownerColumn() + " FROM " + member.holder() + " h WHERE " + refers + ")"
                        : "SELECT h.id, h.iri FROM " + source.from() + " h WHERE " + refers;
                collect(draft.finish(sql + " ORDER BY 1"), member, found, limit, test);
            }
        }
        SqlDraft draft = store.draft();
        String sql =
                "SELECT property, subject FROM _statement WHERE kind = 'resource' AND " + draft.among("object", iris);
        collect(draft.finish(sql + " ORDER BY 1, 2"), null, found, limit, test);
        return found;
    }

    private void collect(
            SqlDraft.Bound query, @Nullable Member member, List<Referrer> found, int limit, Predicate<Referrer> test)
            throws SQLException {
        try (Session.Cursor cursor = session.open(query.sql(), query.binder())) {
            ResultSet row = cursor.rows();
            while (found.size() < limit && row.next()) {
                Referrer referrer = member == null
                        ? new Referrer(row.getString(2), row.getString(1), null, null, null)
                        : new Referrer(
                                row.getString(2),
                                member.field().property(),
                                member.owner().name(),
                                row.getLong(1),
                                member.name());
                if (test.test(referrer)) {
                    found.add(referrer);
                }
            }
        }
    }
}
