package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.OnDelete;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.StillReferencedException;
import io.github.rdf2rdb.runtime.internal.entity.JsonInput;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Problems;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes rows. A request is one transaction, and is answered only once that has committed. */
final class Writes {
    private static final List<String> BODY_TYPES = List.of(MediaTypes.JSON);
    private static final List<String> PATCH_TYPES = List.of(MediaTypes.MERGE_PATCH, MediaTypes.JSON);
    private static final String ON_DELETE = "onDelete";

    private final Site site;
    private final Tables tables;
    private final NestedRows nestedRows;

    Writes(Site site, Tables tables) {
        this.site = site;
        this.tables = tables;
        nestedRows = new NestedRows(tables);
    }

    void create(Context context, Source table) throws IOException {
        Parameters.of(context).only(List.of());
        Object body = JsonBody.read(context, site, BODY_TYPES);
        Dao<Row> dao = tables.dao(table.name());
        if (body instanceof List<?> array) {
            List<Row> rows = site.write(() -> insertAll(table, array).stream()
                    .map(row -> stored(dao, row))
                    .toList());
            Json.send(context.status(201).header("Location", Addresses.table(table.name())), Json.bytes(rows));
        } else {
            Row row = site.write(() -> stored(dao, dao.insert(newRow(table, body))));
            send(context.status(201).header("Location", Rows.address(row)), row);
        }
    }

    private Row newRow(Source table, @Nullable Object json) {
        Row row = JsonInput.merge(tables.newRow(table.name()), json);
        nestedRows.check(table, null, json);
        return row;
    }

    private List<Row> insertAll(Source table, List<?> array) {
        List<Row> rows = new ArrayList<>();
        try {
            array.forEach(json -> rows.add(newRow(table, json)));
        } catch (InvalidValueException e) {
            throw atIndex(e, rows.size());
        }
        Dao<Row> dao = tables.dao(table.name());
        try {
            dao.insertAll(rows);
            return rows;
        } catch (InvalidValueException | ConflictException failure) {
            // A batch does not say which row is at fault. The transaction is lost anyway, so each is tried alone.
            for (int i = 0; i < array.size(); i++) {
                try {
                    dao.insert(newRow(table, array.get(i)));
                } catch (InvalidValueException | ConflictException e) {
                    if (Objects.equals(e.getMessage(), failure.getMessage())) {
                        throw atIndex(e, i);
                    }
                }
            }
            throw failure;
        }
    }

    private static Problem atIndex(Rdf2RdbException failure, int index) {
        return Problems.of(failure, "At index " + index + ": ").with("index", index);
    }

    void replace(Context context, Source table, long id) throws IOException {
        update(context, table, id, BODY_TYPES, current -> tables.newRow(table.name()));
    }

    void patch(Context context, Source table, long id) throws IOException {
        update(context, table, id, PATCH_TYPES, current -> current);
    }

    /** The {@code base} gives the row that the body is merged into. */
    private void update(Context context, Source table, long id, List<String> types, UnaryOperator<Row> base)
            throws IOException {
        Parameters.of(context).only(List.of());
        Object body = JsonBody.read(context, site, types);
        Dao<Row> dao = tables.dao(table.name());
        send(context, site.write(() -> {
            Row row = JsonInput.merge(base.apply(lock(context, table, id)), body);
            if (row.getId() != null && row.getId() != id) {
                throw new InvalidValueException(
                        Table.ID, "the address has the id " + id + ", and a row's id cannot change");
            }
            row.setId(id);
            nestedRows.check(table, id, body);
            dao.update(row);
            return stored(dao, row);
        }));
    }

    void delete(Context context, Source table, long id) {
        String choice = Parameters.of(context)
                .only(List.of(ON_DELETE))
                .choice(ON_DELETE, List.of("refuse", "detach", "cascade"));
        try {
            site.write(() -> tables.dao(table.name())
                    .delete(lock(context, table, id), OnDelete.valueOf(choice.toUpperCase(Locale.ROOT))));
        } catch (StillReferencedException e) {
            throw new Problem(
                            409,
                            table.name() + " " + id + " is still referred to, as from "
                                    + e.referrers().get(0)
                                    + ". Remove the references, or add onDelete=detach or onDelete=cascade")
                    .with("referrers", e.referrers());
        }
        context.status(204);
    }

    /** Holds the row until the transaction ends, so that no one else can change it after its ETag has been checked. */
    private Row lock(Context context, Source table, long id) {
        Row row = tables.dao(table.name()).findByIdForUpdate(id).orElseThrow(() -> Rows.missing(table, id));
        EntityTags.requirePreconditions(context, EntityTags.of(Json.bytes(row)));
        return row;
    }

    /** The row as a GET will give it. */
    private static Row stored(Dao<Row> dao, Row written) {
        return dao.findById(Objects.requireNonNull(written.getId())).orElseThrow();
    }

    private static void send(Context context, Row row) {
        byte[] json = Json.bytes(row);
        Json.send(context.header("ETag", EntityTags.of(json)), json);
    }
}
