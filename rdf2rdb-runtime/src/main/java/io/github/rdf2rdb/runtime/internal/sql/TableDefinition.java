package io.github.rdf2rdb.runtime.internal.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the parts of one {@code CREATE TABLE}, and the statements that complete the table once it has its rows. */
final class TableDefinition {
    /** A table with more indexes than this is so wide that most of its cells are null. */
    private static final int MAX_FULL_INDEXES = 64;

    private final Dialect dialect;
    private final String name;
    private final List<String> parts = new ArrayList<>();
    private final List<String> completion = new ArrayList<>();
    private final Map<String, String> columnByIndex = new LinkedHashMap<>();
    private String options = "";

    TableDefinition(Dialect dialect, String name) {
        this.dialect = dialect;
        this.name = name;
    }

    static String create(String name, List<String> parts, String options) {
        return "CREATE TABLE " + Sql.quote(name) + " (\n  " + String.join(",\n  ", parts) + "\n)" + options;
    }

    void column(String column, String definition) {
        parts.add(Sql.quote(column) + " " + definition);
    }

    void foreignKey(String column, String definition, String target, String onDelete) {
        String references = " REFERENCES " + Sql.quote(target) + " (id)" + onDelete;
        if (dialect.declaresForeignKeysInline()) {
            column(column, definition + references);
        } else {
            column(column, definition);
            completion.add("ALTER TABLE " + Sql.quote(name) + " ADD FOREIGN KEY (" + Sql.quote(column) + ")"
                    + references + " DEFERRABLE");
        }
    }

    void constraint(String constraint) {
        parts.add(constraint);
    }

    /** Makes the columns the primary key of a table that holds little else. */
    void keyOnly(List<String> columns) {
        parts.add("PRIMARY KEY (" + Sql.quoteAll(columns) + ")");
        options = dialect.keyOnlyTableOption();
    }

    void index(String column, String keys) {
        String index = "CREATE INDEX " + indexName(column, "idx") + " ON " + Sql.quote(name) + " " + keys;
        completion.add(index);
        columnByIndex.put(index, column);
    }

    void uniqueIndex(String column, List<String> keys) {
        completion.add("CREATE UNIQUE INDEX " + indexName(column, "key") + " ON " + Sql.quote(name) + " ("
                + String.join(", ", keys) + ")");
    }

    void completeWith(List<String> statements) {
        completion.addAll(statements);
    }

    private String indexName(String column, String suffix) {
        return Sql.quote(Sql.shorten(name + "__" + column + "__" + suffix, Sql.MAX_NAME_BYTES));
    }

    /** The indexes of a very wide table, which leave out the nulls. They are part of its completion. */
    List<String> sparseIndexes() {
        return isSparse()
                ? columnByIndex.keySet().stream().map(this::withoutNulls).toList()
                : List.of();
    }

    private boolean isSparse() {
        return columnByIndex.size() > MAX_FULL_INDEXES;
    }

    private String withoutNulls(String statement) {
        String column = columnByIndex.get(statement);
        return column == null || !isSparse() ? statement : statement + " WHERE " + Sql.quote(column) + " IS NOT NULL";
    }

    Ddl.TableDdl build() {
        return new Ddl.TableDdl(
                name,
                create(name, parts, options),
                completion.stream().map(this::withoutNulls).toList());
    }
}
