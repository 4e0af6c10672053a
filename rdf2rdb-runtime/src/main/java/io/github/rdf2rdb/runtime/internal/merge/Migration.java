package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ViewDdl;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The SQL that takes a database from its old schema to the merged one. Entity tables are altered and never dropped. A
 * field that is stored in another way loses its columns, and the merge writes its values into the new ones.
 */
final class Migration {
    private final SchemaUnion union;
    private final Catalog catalog;
    private final Map<String, Ddl.TableDdl> before = new LinkedHashMap<>();
    private final List<String> renames = new ArrayList<>();
    private final List<String> drops = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();
    private final Set<String> droppedTables = new LinkedHashSet<>();
    private final Map<String, Set<String>> droppedColumns = new LinkedHashMap<>();
    private final Set<String> altered = new HashSet<>();
    /** The tables and views that are dropped, or lose a column. */
    private final Set<String> touched = new LinkedHashSet<>();
    /** The tables, views and indexes of either schema. */
    private final Set<String> own = new HashSet<>();

    private final Set<String> gone = new HashSet<>();

    Migration(SchemaUnion union, Dialect dialect, Catalog catalog) {
        this.union = union;
        this.catalog = catalog;
        if (!union.changes()) {
            return;
        }
        new Ddl(union.old, dialect).tables().forEach(table -> before.put(table.sqlName(), table));
        union.old.tables().forEach(this::rename);
        union.old.tables().forEach(this::dropFields);
        gone.addAll(droppedTables);
        altered.addAll(droppedTables);
        List<String> completion = new ArrayList<>();
        new Ddl(union.merged, dialect).tables().forEach(table -> alter(table, completion));
        additions.addAll(completion);
        droppedTables.forEach(table -> drops.add("DROP TABLE " + Sql.quote(table)));
        droppedColumns.forEach((table, columns) -> columns.forEach(
                column -> drops.add("ALTER TABLE " + Sql.quote(table) + " DROP COLUMN " + Sql.quote(column))));
        touched.addAll(droppedTables);
        touched.addAll(droppedColumns.keySet());
        replaceViews();
    }

    /** The columns that a field without a link table adds to its holder. */
    static List<String> columns(Field field) {
        return field.multiValued()
                ? List.of(field.ownerColumn())
                : field.content().columns();
    }

    Set<String> droppedTables() {
        return droppedTables;
    }

    private void rename(Table table) {
        String name = union.home(table.name()).sqlName();
        if (!name.equals(table.sqlName())) {
            renames.add("ALTER TABLE " + Sql.quote(table.sqlName()) + " RENAME TO " + Sql.quote(name));
            renames.add("UPDATE _lexical SET table_name = " + Sql.constant(name) + " WHERE table_name = "
                    + Sql.constant(table.sqlName()));
            before.put(name, Objects.requireNonNull(before.remove(table.sqlName())));
            altered.add(name);
        }
    }

    private void dropFields(Table table) {
        String home = union.home(table.name()).sqlName();
        for (Field field : table.fields()) {
            if (union.kept(field) != null) {
                continue;
            }
            if (field.storage() instanceof Storage.LinkTable link) {
                droppedTables.add(link.sqlName());
                Objects.requireNonNull(before.remove(link.sqlName())).steps().forEach(step -> own.add(step.index()));
            } else {
                ForeignKey key = field.multiValued() ? ((Content.References) field.content()).foreignKey() : null;
                String holder = key == null ? home : union.home(key.target()).sqlName();
                droppedColumns
                        .computeIfAbsent(holder, unused -> new LinkedHashSet<>())
                        .addAll(columns(field));
                altered.add(holder);
            }
            if (field.ordered() || field.content() instanceof Content.Values) {
                additions.add("DELETE FROM _lexical WHERE table_name = " + Sql.constant(home) + " AND field = "
                        + Sql.constant(field.name()));
            }
        }
    }

    private void alter(Ddl.TableDdl table, List<String> completion) {
        String name = table.sqlName();
        gone.remove(name);
        Ddl.TableDdl old = before.get(name);
        if (old == null) {
            additions.add(table.create());
            completion.addAll(table.completion());
            return;
        }
        Set<String> dropped = droppedColumns.getOrDefault(name, Set.of());
        Set<String> added = new HashSet<>();
        table.columns().forEach((column, definition) -> {
            if (dropped.contains(column) || !old.columns().containsKey(column)) {
                added.add(column);
                altered.add(name);
                additions.add("ALTER TABLE " + Sql.quote(name) + " ADD COLUMN " + Sql.quote(column) + " " + definition);
            }
        });
        Set<String> standing = new HashSet<>();
        for (Ddl.Step step : old.steps()) {
            own.add(step.index());
            if (!dropped.contains(step.column()) && table.steps().contains(step)) {
                standing.add(step.sql());
            } else if (!step.index().isEmpty()) {
                drops.add("DROP INDEX IF EXISTS " + Sql.quote(step.index()));
            }
        }
        for (Ddl.Step step : table.steps()) {
            // A foreign key outlasts the renaming of its tables, though its statement changes.
            boolean foreignKey = step.sql().startsWith("ALTER");
            if (foreignKey ? added.contains(step.column()) : !standing.contains(step.sql())) {
                completion.add(step.sql());
            }
        }
    }

    private void replaceViews() {
        Map<String, String> views = new ViewDdl(union.merged).create();
        new ViewDdl(union.old).create().forEach((name, create) -> {
            own.add(name);
            if (create.equals(views.get(name))
                    && altered.stream().map(Sql::quote).noneMatch(create::contains)) {
                views.remove(name);
            } else {
                touched.add(name);
                drops.add(0, "DROP VIEW IF EXISTS " + Sql.quote(name));
                gone.add(name);
            }
        });
        gone.removeAll(views.keySet());
        additions.addAll(views.values());
    }

    /** The statements, without running any. */
    List<String> preview() throws SQLException {
        List<String> statements = new ArrayList<>(renames);
        statements.addAll(afterRenames());
        return statements;
    }

    /** Runs the statements, and returns them. */
    List<String> run(Connection connection) throws SQLException {
        // Renames come first, because the database carries them into the user's views and triggers.
        List<String> statements = new ArrayList<>(execute(connection, renames));
        statements.addAll(execute(connection, afterRenames()));
        return statements;
    }

    /** The user's own objects step aside while the tables change, and are then created again. */
    private List<String> afterRenames() throws SQLException {
        List<String> statements = new ArrayList<>(drops);
        statements.addAll(additions);
        boolean restores = false;
        for (Catalog.Dependent dependent :
                touched.isEmpty() ? List.<Catalog.Dependent>of() : catalog.dependents(touched)) {
            String drop = dependent.drop();
            if (drop == null ? !gone.contains(dependent.name()) : !own.contains(dependent.name())) {
                if (drop != null) {
                    statements.add(0, drop);
                }
                statements.add(dependent.create());
                restores = true;
            }
        }
        if (restores) {
            statements.addAll(catalog.validation());
        }
        return statements;
    }

    private static List<String> execute(Connection connection, List<String> statements) throws SQLException {
        try (java.sql.Statement runner = connection.createStatement()) {
            runner.setEscapeProcessing(false);
            for (String sql : statements) {
                try {
                    runner.execute(sql);
                } catch (SQLException e) {
                    throw new Rdf2RdbException(
                            "The schema cannot be migrated, so nothing was changed. This failed:\n  " + sql + "\n  "
                                    + e.getMessage()
                                    + "\nIf a table, column, index, view or trigger of your own takes a new name or needs"
                                    + " a column that goes away, drop or rename it first. dryRun shows the migration",
                            e);
                }
            }
        }
        return statements;
    }
}
