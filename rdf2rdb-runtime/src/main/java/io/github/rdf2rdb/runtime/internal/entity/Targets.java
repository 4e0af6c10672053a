package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives references both their id and their IRI, with at most two queries for each table that they point into. */
final class Targets {
    /** What is known of one table, and what is still to be asked. */
    private static final class Keys {
        final Map<Long, String> iris = new HashMap<>();
        final Map<String, Long> ids = new HashMap<>();
        final Set<Long> wantedIds = new HashSet<>();
        final Set<String> wantedIris = new HashSet<>();

        void add(Long id, String iri) {
            iris.put(id, iri);
            ids.put(iri, id);
        }
    }

    private final Map<Source, Keys> tables = new HashMap<>();

    private Keys keys(Source table) {
        return tables.computeIfAbsent(table, unused -> new Keys());
    }

    /** Makes a row known that is not in the database yet. */
    void add(Source table, Entity entity) {
        Keys keys = tables.get(table);
        if (keys != null) {
            keys.add(Objects.requireNonNull(entity.getId()), Objects.requireNonNull(entity.getIri()));
        }
    }

    /** Notes the references of one field, for {@link #lookUp}. */
    void want(Member member, List<?> values) {
        Source target = member.target();
        if (target == null) {
            return;
        }
        for (Object value : values) {
            if (value instanceof Ref<?> ref) {
                if (ref.getId() != null) {
                    keys(target).wantedIds.add(ref.getId());
                } else if (ref.getIri() != null) {
                    keys(target).wantedIris.add(ref.getIri());
                }
            }
        }
    }

    void lookUp(Store store, Session session) throws SQLException {
        for (Map.Entry<Source, Keys> table : tables.entrySet()) {
            Keys keys = table.getValue();
            store.keysOf(session, table.getKey(), Table.ID, keys.wantedIds).forEach(keys::add);
            store.keysOf(session, table.getKey(), Table.IRI, keys.wantedIris).forEach(keys::add);
        }
    }

    /** The reference as it is stored: with an id exactly if the resource is a row of the field's target. */
    Ref<?> resolve(Member member, Ref<?> ref) {
        Source target = member.target();
        Long id = ref.getId();
        String iri = ref.getIri();
        if (target != null && id != null) {
            String actual = keys(target).iris.get(id);
            if (actual == null) {
                throw new InvalidValueException(member.name(), target.name() + " has no row with the id " + id);
            }
            if (iri != null && !iri.equals(actual)) {
                throw new InvalidValueException(
                        member.name(),
                        target.name() + " " + id + " is " + actual + ", not " + iri + "; give only one of the two");
            }
            return Ref.of(id, actual);
        }
        if (iri == null) {
            throw new InvalidValueException(member.name(), "refers to no table in particular, so it takes an IRI");
        }
        Long found = target == null ? null : keys(target).ids.get(iri);
        if (found == null && target != null && member.iriColumn() == null) {
            throw new InvalidValueException(member.name(), target.name() + " has no row with the IRI " + iri);
        }
        return Ref.of(found, iri);
    }
}
