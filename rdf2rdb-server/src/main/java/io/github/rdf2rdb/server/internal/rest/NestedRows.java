package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.internal.entity.JsonInput;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Tables;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the nested objects of a body that stand for rows which exist. A write only refers to those, so a change to one
 * is refused rather than dropped. They may repeat what they hold, as in a row that was read with {@code expand}.
 */
final class NestedRows {
    private final Tables tables;

    NestedRows(Tables tables) {
        this.tables = tables;
    }

    /** Checks a body that {@link JsonInput} has accepted. The {@code id} is null for a new row. */
    void check(Source source, @Nullable Long id, @Nullable Object json) {
        if (json instanceof Map<?, ?> object) {
            check(source, id, object, "", true);
        }
    }

    private void check(Source source, @Nullable Long id, Map<?, ?> object, String prefix, boolean written) {
        object.forEach((key, value) -> {
            Member member = source.find(String.valueOf(key));
            Source target = member == null ? null : member.target();
            if (member == null || target == null) {
                return;
            }
            for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                if (item instanceof Map<?, ?> nested) {
                    String path = prefix + key;
                    Long nestedId = idOf(target, nested);
                    if (nestedId != null) {
                        requireUnchanged(member, target, id, nestedId, nested, path);
                    } else if (!written && member.isInverse()) {
                        throw new InvalidValueException(
                                path, "a new row cannot lie inside one that is only referred to");
                    }
                    check(target, nestedId, nested, path + ".", nestedId == null);
                }
            }
        });
    }

    private @Nullable Long idOf(Source table, Map<?, ?> object) {
        return JsonInput.merge(tables.newRow(table.name()), Collections.singletonMap(Table.ID, object.get(Table.ID)))
                .getId();
    }

    private void requireUnchanged(
            Member member, Source target, @Nullable Long ownerId, long id, Map<?, ?> nested, String path) {
        Map<Object, Object> stated = new HashMap<>();
        nested.forEach((key, value) -> {
            // Clients with typed models send each field that they have not set as null or empty.
            if (value != null && !value.equals(List.of()) && !key.equals(Table.ID) && !key.equals(Table.IRI)) {
                stated.put(key, value);
            }
        });
        if (stated.isEmpty() && !member.isInverse()) {
            return;
        }
        Dao<Row> dao = tables.dao(target.name());
        Row stored = dao.findById(id)
                .orElseThrow(() -> new InvalidValueException(path, target.name() + " has no row with the id " + id));
        String advice = "; change that row at " + Addresses.row(target.name(), id);
        if (!JsonInput.merge(dao.findById(id).orElseThrow(), stated).equals(stored)) {
            throw new InvalidValueException(
                    path, "an object with an id only refers to its row, and this one differs from it" + advice);
        }
        if (member.isInverse()
                && (ownerId == null
                        || !dao.exists("id==" + id + ";" + member.field().name() + ".id==" + ownerId))) {
            throw new InvalidValueException(path, "an inverse relation takes only new rows" + advice);
        }
    }
}
