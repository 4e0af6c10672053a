package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns that one-to-many fields add to the tables of their targets. They are worked out before any row is built. */
final class Owners {
    /** {@code ids} has the owner's id at the index of each target's id, or zero. */
    static final class Column {
        final String name;
        final int[] ids;

        private Column(String name, int[] ids) {
            this.name = name;
            this.ids = ids;
        }
    }

    private final Map<String, List<Column>> byTable = new HashMap<>();
    private final Map<Storage, Column> byStorage = new HashMap<>();

    Owners(Load load) {
        for (int owner = 0; owner < load.schema().tables().size(); owner++) {
            for (Field field : load.schema().tables().get(owner).fields()) {
                if (field.storage() instanceof Storage.InTarget storage) {
                    Column column = new Column(storage.ownerColumn(), ownerIds(load, owner, field));
                    byTable.computeIfAbsent(storage.sqlName(), key -> new ArrayList<>())
                            .add(column);
                    byStorage.put(storage, column);
                }
            }
        }
    }

    /** If a target has several owners, the first keeps it. */
    private static int[] ownerIds(Load load, int owner, Field field) {
        ForeignKey key = Objects.requireNonNull(((Content.References) field.content()).foreignKey());
        int target = load.tableIndex(key.target());
        Statements statements = load.statements();
        Rows rows = load.rows();
        int property = statements.find(field.property());
        int[] ids = new int[rows.resources(target).length + 1];
        for (int subject : rows.resources(owner)) {
            for (int statement = statements.start(subject); statement < statements.end(subject); statement++) {
                long object = statements.object(statement);
                if (statements.predicate(statement) == property
                        && Statements.isResource(object)
                        && rows.tableOf((int) object) == target
                        && ids[rows.idOf((int) object)] == 0) {
                    ids[rows.idOf((int) object)] = rows.idOf(subject);
                }
            }
        }
        return ids;
    }

    List<Column> columnsIn(Table table) {
        return byTable.getOrDefault(table.sqlName(), List.of());
    }

    int @Nullable [] idsOf(Field field) {
        Column column = field.storage() instanceof Storage.InTarget ? byStorage.get(field.storage()) : null;
        return column == null ? null : column.ids;
    }
}
