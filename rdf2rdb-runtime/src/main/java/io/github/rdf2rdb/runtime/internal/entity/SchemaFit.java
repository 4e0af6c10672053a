package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.SchemaMismatchException;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a database has all that generated code needs. It may have more, and may store it in other columns. */
public final class SchemaFit {
    private static final int MAX_NAMED = 10;

    private SchemaFit() {}

    /** Returns the database's own schema. */
    public static Schema check(Schema expected, Session session) throws SQLException {
        Schema stored = OwnTables.readSchema(session.connection());
        Map<String, Table> tables = new HashMap<>();
        stored.tables().forEach(table -> tables.put(table.name(), table));
        List<String> differences = new ArrayList<>();
        for (Table table : expected.tables()) {
            Table found = tables.get(table.name());
            if (found == null) {
                differences.add("the table " + table.name() + " is missing");
            } else {
                compare(table, found, differences);
            }
        }
        if (differences.isEmpty()) {
            findMissingColumns(stored, session, differences);
        }
        if (!differences.isEmpty()) {
            int more = differences.size() - MAX_NAMED;
            throw new SchemaMismatchException(
                    "The database does not fit the generated code:\n  "
                            + String.join("\n  ", differences.subList(0, Math.min(MAX_NAMED, differences.size())))
                            + (more > 0 ? "\n  and " + more + " more" : "")
                            + "\nBring the database up to date with rdf2rdb:update or the generated method update, or generate the code from the data that it holds");
        }
        return stored;
    }

    private static void compare(Table expected, Table stored, List<String> differences) {
        Map<String, Field> fields = new HashMap<>();
        stored.fields().forEach(field -> fields.put(field.name(), field));
        for (Field field : expected.fields()) {
            String name = expected.name() + "." + field.name();
            Field found = fields.get(field.name());
            if (found == null) {
                differences.add("the field " + name + " is missing");
            } else if (!field.property().equals(found.property())) {
                differences.add(
                        name + " stands for " + found.property() + ", and the code expects " + field.property());
            } else if (!describe(field).equals(describe(found))) {
                differences.add(name + " holds " + describe(found) + ", and the code expects " + describe(field));
            }
        }
    }

    private static String describe(Field field) {
        String count = field.ordered() ? "a list of " : field.multiValued() ? "a set of " : "one ";
        if (field.content() instanceof Content.Values values) {
            return count + values.format().type().javaType().getSimpleName();
        }
        ForeignKey key = ((Content.References) field.content()).foreignKey();
        if (key == null) {
            return count + "Ref";
        }
        return count + "Ref to " + key.target() + " (whose inverse " + key.inverseName()
                + (field.storage() instanceof Storage.InTarget ? " is one row)" : " is several rows)");
    }

    /** Plain SQL may have dropped or renamed what the stored schema still names. */
    private static void findMissingColumns(Schema schema, Session session, List<String> differences)
            throws SQLException {
        Set<String> present = new HashSet<>();
        session.forEach(
                session.dialect().querySyntax().listColumns(),
                statement -> {},
                row -> present.add(row.getString(1) + "." + row.getString(2)));
        Set<String> needed = new LinkedHashSet<>();
        for (Table table : schema.tables()) {
            needed.add(table.sqlName() + "." + Table.IRI);
            for (Field field : table.fields()) {
                needed.add(field.holder(table) + "." + field.ownerColumn());
                field.content().columns().forEach(column -> needed.add(field.holder(table) + "." + column));
            }
        }
        needed.removeAll(present);
        needed.forEach(column -> differences.add("the SQL column " + column + " is missing"));
    }
}
