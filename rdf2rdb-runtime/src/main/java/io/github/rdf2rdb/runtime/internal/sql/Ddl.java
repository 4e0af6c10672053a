package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The statements that create a schema. Indexes come apart from tables, because they are built faster afterwards. */
public final class Ddl {
    /**
     * One entity table or link table.
     *
     * @param columns the definition of each column
     * @param steps its indexes, late foreign keys and comments, to run once all tables have their rows
     */
    public record TableDdl(String sqlName, String create, Map<String, String> columns, List<Step> steps) {
        public List<String> completion() {
            return steps.stream().map(Step::sql).toList();
        }
    }

    /** A statement that completes a table. The column that it is about and the index that it creates may be empty. */
    public record Step(String column, String index, String sql) {}

    private final Schema schema;
    private final Dialect dialect;
    private final Map<String, String> sqlNames = new HashMap<>();
    private final Map<String, TableDefinition> definitions = new LinkedHashMap<>();

    public Ddl(Schema schema, Dialect dialect) {
        this.schema = schema;
        this.dialect = dialect;
        schema.tables().forEach(table -> sqlNames.put(table.name(), table.sqlName()));
        schema.tables().forEach(this::defineTable);
        schema.tables().forEach(this::defineOwnerColumns);
    }

    /** Where the IRI of a row starts when the row is inserted without one. 32 random hexadecimal digits follow. */
    public static String newIriPrefix(Schema schema, Table table) {
        String base = schema.baseIri();
        return base + (base.endsWith("/") || base.endsWith("#") ? "" : "/") + table.javaName() + "/";
    }

    public List<TableDdl> tables() {
        return definitions.values().stream().map(TableDefinition::build).toList();
    }

    /** Creates every table, the product's own too, and the indexes that would each have to scan a very wide one. */
    public List<String> beforeRows() {
        List<String> statements = new ArrayList<>();
        tables().forEach(table -> statements.add(table.create()));
        statements.addAll(sparseIndexes());
        statements.addAll(OwnTables.create(dialect));
        return statements;
    }

    /** Adds the indexes, the foreign keys that are still missing, and the views. */
    public List<String> afterRows() {
        List<String> statements = new ArrayList<>();
        tables().forEach(table -> statements.addAll(table.completion()));
        statements.removeAll(Set.copyOf(sparseIndexes()));
        statements.addAll(OwnTables.index(dialect));
        statements.addAll(new ViewDdl(schema).create().values());
        return statements;
    }

    private List<String> sparseIndexes() {
        return definitions.values().stream()
                .flatMap(definition -> definition.sparseIndexes().stream())
                .toList();
    }

    private TableDefinition definition(String sqlName) {
        return definitions.computeIfAbsent(sqlName, name -> new TableDefinition(dialect, name));
    }

    private void defineTable(Table table) {
        TableDefinition definition = definition(table.sqlName());
        definition.column(Table.ID, dialect.idColumn());
        definition.column(
                Table.IRI,
                dialect.columnType(ValueType.STRING) + " NOT NULL UNIQUE DEFAULT ("
                        + Sql.constant(newIriPrefix(schema, table)) + " || " + dialect.randomHex() + ")");
        if (table.comment() != null) {
            definition.completeWith("", dialect.comment(table.sqlName(), null, table.comment()));
        }
        for (Field field : table.fields()) {
            if (field.storage() instanceof Storage.InRow) {
                defineContent(definition, table.sqlName(), field, false);
            } else if (field.storage() instanceof Storage.LinkTable link) {
                defineLinkTable(table, field, link);
            }
        }
    }

    private void defineOwnerColumns(Table table) {
        for (Field field : table.fields()) {
            if (field.storage() instanceof Storage.InTarget target) {
                TableDefinition definition = definition(target.sqlName());
                String column = target.ownerColumn();
                definition.foreignKey(column, idType(), table.sqlName(), " ON DELETE SET NULL");
                definition.index(column, "(" + Sql.quote(column) + ")");
            }
        }
    }

    private void defineLinkTable(Table table, Field field, Storage.LinkTable link) {
        TableDefinition definition = definition(link.sqlName());
        definition.foreignKey(link.ownerColumn(), idType() + " NOT NULL", table.sqlName(), " ON DELETE CASCADE");
        if (link.ordered()) {
            definition.column(Storage.LinkTable.POSITION, idType() + " NOT NULL");
        }
        defineContent(definition, link.sqlName(), field, true);
        List<String> columns = field.content().columns();
        if (field.content() instanceof Content.References && columns.size() == 2) {
            definition.constraint("CHECK ((" + Sql.quote(columns.get(0)) + " IS NULL) <> (" + Sql.quote(columns.get(1))
                    + " IS NULL))");
        }
        if (link.ordered()) {
            definition.keyOnly(List.of(link.ownerColumn(), Storage.LinkTable.POSITION));
        } else {
            defineSetKey(definition, link.ownerColumn(), field.content());
        }
    }

    /** A set holds each value once. Where a primary key cannot say so, a unique index does. */
    private void defineSetKey(TableDefinition definition, String ownerColumn, Content content) {
        List<String> columns = content.columns();
        List<String> keys = new ArrayList<>(List.of(Sql.quote(ownerColumn)));
        String first = Sql.quote(columns.get(0));
        keys.add(startsWithLongValue(content) ? dialect.uniqueKey(first) : first);
        if (columns.size() == 1 && keys.get(1).equals(first)) {
            definition.keyOnly(List.of(ownerColumn, columns.get(0)));
            return;
        }
        if (content instanceof Content.Values values && values.langColumn() != null) {
            keys.add("coalesce(" + Sql.quote(values.langColumn()) + ", '')");
        }
        definition.uniqueIndex(columns.get(0), keys);
        if (content instanceof Content.References && columns.size() == 2) {
            definition.uniqueIndex(columns.get(1), List.of(keys.get(0), dialect.uniqueKey(Sql.quote(columns.get(1)))));
        }
    }

    private static boolean startsWithLongValue(Content content) {
        if (content instanceof Content.Values values) {
            return values.format().type().isText() || values.format().type() == ValueType.BYTES;
        }
        return ((Content.References) content).foreignKey() == null;
    }

    private void defineContent(TableDefinition definition, String holder, Field field, boolean required) {
        if (field.content() instanceof Content.Values values) {
            definition.column(
                    values.column(), dialect.columnType(values.format().type()) + notNull(required));
            if (values.langColumn() != null) {
                definition.column(values.langColumn(), dialect.columnType(ValueType.STRING));
            }
            if (field.indexed()) {
                definition.index(values.column(), "(" + Sql.quote(values.column()) + ")");
            }
        } else if (field.content() instanceof Content.References references) {
            defineReferences(
                    definition,
                    references,
                    notNull(required && references.columns().size() == 1));
        }
        if (field.comment() != null) {
            String column = field.content().columns().get(0);
            definition.completeWith(column, dialect.comment(holder, column, field.comment()));
        }
    }

    private void defineReferences(TableDefinition definition, Content.References references, String notNull) {
        ForeignKey key = references.foreignKey();
        if (key != null) {
            definition.foreignKey(
                    key.column(), idType() + notNull, Objects.requireNonNull(sqlNames.get(key.target())), "");
            definition.index(key.column(), "(" + Sql.quote(key.column()) + ")");
        }
        String iriColumn = references.iriColumn();
        if (iriColumn != null) {
            definition.column(iriColumn, dialect.columnType(ValueType.STRING) + notNull);
            definition.index(iriColumn, dialect.equalityIndex(Sql.quote(iriColumn)));
        }
    }

    private String idType() {
        return dialect.columnType(ValueType.LONG);
    }

    private static String notNull(boolean required) {
        return required ? " NOT NULL" : "";
    }
}
