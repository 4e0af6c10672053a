package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The schema after an update: the fresh one, and beside it whatever else of the old one still has room. Code that was
 * generated for the fresh schema can open it, and the application's values in the rest stay where they are.
 */
final class SchemaUnion {
    /** Leaves a margin below PostgreSQL's limit. */
    private static final int MAX_COLUMNS = 1590;

    final Schema old;
    final Schema merged;
    /** By old name: the table that has the same SQL table afterwards, whatever it is called then. */
    private final Map<String, Table> homes = new HashMap<>();
    /** By old name: the name of the table that is for the same class. */
    private final Map<String, String> successors = new HashMap<>();

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Set<String> oldSqlNames = new HashSet<>();
    /** The names in use, each after its scope. */
    private final Set<String> taken = new HashSet<>();

    private final Map<String, Integer> widths = new HashMap<>();
    private final IdentityHashMap<Field, Field> keptFields = new IdentityHashMap<>();

    SchemaUnion(Schema old, Schema fresh) {
        this.old = old;
        old.views().forEach(view -> oldSqlNames.add(view.sqlName()));
        for (Table table : old.tables()) {
            oldSqlNames.add(table.sqlName());
            table.fields().forEach(field -> oldSqlNames.add(field.holder(table)));
        }
        fresh.views().forEach(view -> taken.addAll(names(view.name(), view.sqlName())));
        for (Table table : fresh.tables()) {
            tables.put(table.name(), table);
            taken.addAll(names(table.name(), table.sqlName()));
            table.fields().forEach(field -> claim(table, field));
        }
        matchTables(fresh);
        old.tables().forEach(this::keepFields);
        homes.replaceAll((name, table) -> table(table.name()));
        old.tables().forEach(this::matchFields);
        List<View> views = new ArrayList<>(fresh.views());
        for (View view : old.views()) {
            if (Collections.disjoint(taken, names(view.name(), view.sqlName()))) {
                List<String> holders =
                        view.tables().stream().map(name -> home(name).name()).toList();
                views.add(new View(view.name(), view.sqlName(), view.classIri(), view.comment(), holders));
            }
        }
        Map<String, String> prefixes = new HashMap<>(old.prefixes());
        prefixes.putAll(fresh.prefixes());
        merged = new Schema(fresh.baseIri(), prefixes, List.copyOf(tables.values()), views);
    }

    boolean changes() {
        return !merged.equals(old);
    }

    Table table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    Table home(String oldName) {
        return Objects.requireNonNull(homes.get(oldName));
    }

    /** Where the rows of an old table belong that the source does not have. */
    Table successor(String oldName) {
        String name = successors.get(oldName);
        return name == null ? home(oldName) : table(name);
    }

    /** What an old field is afterwards if its values stay in their columns, and null if they have to be stored anew. */
    @Nullable
    Field kept(Field oldField) {
        return keptFields.get(oldField);
    }

    private void matchTables(Schema fresh) {
        Map<String, Table> free = new HashMap<>();
        Map<String, String> byClass = new HashMap<>();
        fresh.views()
                .forEach(view -> view.tables().stream().limit(1).forEach(name -> byClass.put(view.classIri(), name)));
        for (Table table : fresh.tables()) {
            free.put(table.sqlName(), table);
            if (table.classIri() != null) {
                byClass.put(table.classIri(), table.name());
            }
        }
        for (Table table : old.tables()) {
            Table namesake = free.get(table.sqlName());
            String name = namesake != null && Objects.equals(namesake.classIri(), table.classIri())
                    ? namesake.name()
                    : byClass.get(table.classIri());
            if (name != null) {
                successors.put(table.name(), name);
                Table next = table(name);
                boolean nameIsFree = next.sqlName().equals(table.sqlName()) || !oldSqlNames.contains(next.sqlName());
                if (nameIsFree
                        && Objects.equals(next.classIri(), table.classIri())
                        && free.remove(next.sqlName()) != null) {
                    homes.put(table.name(), next);
                }
            }
        }
        for (Table table : old.tables()) {
            if (!homes.containsKey(table.name())) {
                Table namesake = free.remove(table.sqlName());
                homes.put(table.name(), namesake != null ? namesake : keepTable(table));
            }
        }
    }

    /** A table that the fresh schema lacks stays, under another name if its own has been given away. */
    private Table keepTable(Table table) {
        String suffix = "";
        String sqlName = table.sqlName();
        for (int n = 1;
                !Collections.disjoint(taken, names(table.name() + suffix, sqlName))
                        || (n > 1 && oldSqlNames.contains(sqlName));
                n++) {
            suffix = "Old" + n;
            sqlName = Sql.shorten(table.sqlName() + "_old" + n, Sql.MAX_NAME_BYTES);
        }
        Table kept = new Table(
                table.name() + suffix,
                table.javaName() + suffix,
                table.className() + suffix,
                sqlName,
                successors.containsKey(table.name()) ? null : table.classIri(),
                table.impliedClasses(),
                table.comment(),
                List.of());
        taken.addAll(names(kept.name(), sqlName));
        tables.put(kept.name(), kept);
        return kept;
    }

    private void keepFields(Table oldTable) {
        Table table = home(oldTable.name());
        Set<String> properties = table.fields().stream().map(Field::property).collect(Collectors.toSet());
        List<Field> fields = new ArrayList<>(table.fields());
        for (Field field : oldTable.fields()) {
            Field moved = retarget(field);
            if (!properties.contains(field.property())
                    && widths.getOrDefault(moved.holder(table), 0) < MAX_COLUMNS
                    && Collections.disjoint(taken, names(table, moved))) {
                claim(table, moved);
                fields.add(moved);
            }
        }
        tables.put(
                table.name(),
                new Table(
                        table.name(),
                        table.javaName(),
                        table.className(),
                        table.sqlName(),
                        table.classIri(),
                        table.impliedClasses(),
                        table.comment(),
                        fields));
    }

    /** An old field, pointing at what its target is called afterwards. */
    private Field retarget(Field field) {
        if (!(field.content() instanceof Content.References references) || references.foreignKey() == null) {
            return field;
        }
        ForeignKey key = references.foreignKey();
        Table target = home(key.target());
        return new Field(
                field.name(),
                field.javaName(),
                field.property(),
                field.comment(),
                new Content.References(
                        new ForeignKey(target.name(), key.column(), key.inverseName(), key.inverseJavaName()),
                        references.iriColumn()),
                field.storage() instanceof Storage.InTarget
                        ? new Storage.InTarget(target.sqlName(), field.ownerColumn())
                        : field.storage(),
                field.indexed());
    }

    private void matchFields(Table oldTable) {
        Map<String, Field> fields = new HashMap<>();
        home(oldTable.name()).fields().forEach(field -> fields.put(field.name(), field));
        for (Field field : oldTable.fields()) {
            Field next = fields.get(field.name());
            if (next != null && storesAlike(retarget(field), next)) {
                keptFields.put(field, next);
            }
        }
    }

    private static boolean storesAlike(Field before, Field after) {
        if (!before.property().equals(after.property()) || !before.storage().equals(after.storage())) {
            return false;
        }
        if (before.content() instanceof Content.References from && after.content() instanceof Content.References to) {
            ForeignKey key = from.foreignKey();
            ForeignKey next = to.foreignKey();
            boolean sameKey = (key == null || next == null)
                    ? Objects.equals(key, next)
                    : key.target().equals(next.target()) && key.column().equals(next.column());
            // A row can gain a column for IRIs, where a link table needs other keys.
            return sameKey
                    && (Objects.equals(from.iriColumn(), to.iriColumn())
                            || (from.iriColumn() == null && !before.multiValued()));
        }
        return before.content().equals(after.content());
    }

    private void claim(Table table, Field field) {
        taken.addAll(names(table, field));
        widths.merge(field.holder(table), field.content().columns().size(), Integer::sum);
    }

    private static List<String> names(String name, String sqlName) {
        return List.of("table " + name.toLowerCase(Locale.ROOT), "sql " + sqlName);
    }

    private static List<String> names(Table table, Field field) {
        List<String> names = new ArrayList<>(List.of("member " + table.name() + " " + field.name()));
        String holder = field.holder(table);
        if (field.storage() instanceof Storage.LinkTable) {
            names.add("sql " + holder);
        } else {
            Migration.columns(field).forEach(column -> names.add("column " + holder + " " + column));
        }
        if (field.content() instanceof Content.References references && references.foreignKey() != null) {
            names.add("member " + references.foreignKey().target() + " "
                    + references.foreignKey().inverseName());
        }
        return names;
    }
}
