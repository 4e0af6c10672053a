package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.OnDelete;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.StillReferencedException;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Deletes rows with all that belongs to them. It does not lean on foreign keys, which a caller may have left off. */
final class Deletion {
    private static final int REFERRERS_KEPT = 100;
    private static final int REFERRERS_NAMED = 5;

    private final Store store;
    private final Session session;

    /** The IRI by id of each table's rows that are to go. */
    private final Map<Source, Map<Long, String>> doomed = new LinkedHashMap<>();

    private final Set<String> doomedIris = new HashSet<>();

    /** The ids of the rows that refer to doomed ones, by their field. */
    private final Map<Member, Set<Long>> holders = new LinkedHashMap<>();

    Deletion(Store store, Session session) {
        this.store = store;
        this.session = session;
    }

    /** Returns how many of the rows existed. */
    int delete(Source table, List<Long> ids, OnDelete onDelete) throws SQLException {
        Map<Long, String> rows = store.keysOf(session, table, Table.ID, ids);
        if (rows.isEmpty()) {
            return 0;
        }
        if (onDelete == OnDelete.REFUSE) {
            refuseIfReferredTo(table, rows);
        }
        for (Map<Source, Map<Long, String>> wave = Map.of(table, rows); !wave.isEmpty(); ) {
            wave = doom(wave, onDelete == OnDelete.CASCADE);
        }
        for (Map.Entry<Member, Set<Long>> field : holders.entrySet()) {
            detach(field.getKey(), field.getValue());
        }
        for (Map.Entry<Source, Map<Long, String>> entry : doomed.entrySet()) {
            remove(entry.getKey(), entry.getValue().keySet());
        }
        SqlDraft draft = store.draft();
        draft.update(session, "DELETE FROM _statement WHERE " + draft.among("subject", doomedIris));
        draft.update(
                session, "DELETE FROM _statement WHERE kind = 'resource' AND " + draft.among("object", doomedIris));
        return rows.size();
    }

    private void refuseIfReferredTo(Source table, Map<Long, String> rows) throws SQLException {
        Set<String> iris = new HashSet<>(rows.values());
        List<Referrer> referrers = new Referrers(store, session)
                .to(table, rows.keySet(), iris, REFERRERS_KEPT, referrer -> !iris.contains(referrer.iri()));
        if (referrers.isEmpty()) {
            return;
        }
        StringJoiner names = new StringJoiner(", ", "", referrers.size() > REFERRERS_NAMED ? " and more" : "");
        referrers.stream().limit(REFERRERS_NAMED).forEach(referrer -> names.add(referrer.toString()));
        String what = rows.size() == 1
                ? table.name() + " " + rows.keySet().iterator().next() + " is"
                : "Some of the " + rows.size() + " rows of " + table.name() + " are";
        throw new StillReferencedException(
                what + " still referred to from " + names + ". Remove those references, or ask to detach or cascade",
                referrers);
    }

    /** Marks rows for deletion, notes their referrers, and returns those that have to go too. */
    private Map<Source, Map<Long, String>> doom(Map<Source, Map<Long, String>> wave, boolean cascade)
            throws SQLException {
        wave.forEach((table, rows) -> {
            doomed.computeIfAbsent(table, unused -> new HashMap<>()).putAll(rows);
            doomedIris.addAll(rows.values());
        });
        Map<Source, Map<Long, String>> next = new LinkedHashMap<>();
        for (Map.Entry<Source, Map<Long, String>> entry : wave.entrySet()) {
            Map<Long, String> rows = entry.getValue();
            for (Referrer referrer : new Referrers(store, session)
                    .to(entry.getKey(), rows.keySet(), rows.values(), Integer.MAX_VALUE, any -> any.table() != null)) {
                Source table = store.catalog().source(Objects.requireNonNull(referrer.table()));
                Member member = table.member(Objects.requireNonNull(referrer.field()), 0);
                holders.computeIfAbsent(member, unused -> new HashSet<>()).add(referrer.id());
                if (cascade && !member.isMany() && !doomedIris.contains(referrer.iri())) {
                    next.computeIfAbsent(table, unused -> new HashMap<>()).put(referrer.id(), referrer.iri());
                }
            }
        }
        return next;
    }

    /** Doomed rows lose their references too, so that they can go in any order. An update closes gaps in lists. */
    private void detach(Member member, Set<Long> owners) throws SQLException {
        if (!member.isMany()) {
            SqlDraft draft = store.draft();
            draft.update(
                    session,
                    "UPDATE " + member.holder() + " SET " + String.join(" = NULL, ", member.columns())
                            + " = NULL WHERE " + draft.among(Table.ID, owners));
            return;
        }
        Finder<Row> finder = store.finder(store.rowBinding(member.owner().name()));
        Set<String> field = Set.of(member.name());
        Update<Row> update = new Update<>(finder, session);
        List<Row> rows =
                List.copyOf(update.lock(finder.projection.only(field), owners).values());
        for (Row row : rows) {
            ((List<?>) Objects.requireNonNull(row.get(member.name())))
                    .removeIf(value -> doomedIris.contains(((Ref<?>) value).getIri()));
        }
        update.update(rows, field, new Insertion(store, session, new ArrayList<>()));
    }

    private void remove(Source table, Set<Long> ids) throws SQLException {
        FieldWriter writer = new FieldWriter(store, session, new Targets());
        for (Member member : table.members()) {
            if (member.isMany() && !member.isInverse()) {
                writer.clearList(member, ids);
            }
        }
        SqlDraft draft = store.draft();
        draft.update(
                session,
                "DELETE FROM _lexical WHERE table_name = "
                        + draft.value(table.table().sqlName()) + " AND " + draft.among("row_id", ids));
        draft.update(session, "DELETE FROM " + table.from() + " WHERE " + draft.among(Table.ID, ids));
    }
}
