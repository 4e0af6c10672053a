package io.github.rdf2rdb.runtime.internal.sql;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the parts of one {@code CREATE TABLE}, and the statements that complete the table once it has its rows. */
final class TableDefinition {
    /** A table with more indexes than this is so wide that most of its cells are null. */
    private static final int MAX_FULL_INDEXES = 64;

    private final Dialect dialect;
    private final String name;
    private final List<String> parts = new ArrayList<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<Ddl.Step> completion = new ArrayList<>();
    private final Set<String> plainIndexes = new HashSet<>();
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
        columns.put(column, definition);
    }

    void foreignKey(String column, String definition, String target, String onDelete) {
        String references = " REFERENCES " + Sql.quote(target) + " (id)" + onDelete;
        if (dialect.declaresForeignKeysInline()) {
            column(column, definition + references);
        } else {
            column(column, definition);
            complete(
                    column,
                    "",
                    "ALTER TABLE " + Sql.quote(name) + " ADD FOREIGN KEY (" + Sql.quote(column) + ")" + references
                            + " DEFERRABLE");
        }
    }

    void constraint(String constraint) {
        parts.add(constraint);
    }

    /** Makes the columns the primary key of a table that holds little else. */
    void keyOnly(List<String> keys) {
        parts.add("PRIMARY KEY (" + Sql.quoteAll(keys) + ")");
        options = dialect.keyOnlyTableOption();
    }

    void index(String column, String keys) {
        String index = indexName(column, "idx");
        complete(column, index, "CREATE INDEX " + Sql.quote(index) + " ON " + Sql.quote(name) + " " + keys);
        plainIndexes.add(index);
    }

    void uniqueIndex(String column, List<String> keys) {
        String index = indexName(column, "key");
        complete(
                column,
                index,
                "CREATE UNIQUE INDEX " + Sql.quote(index) + " ON " + Sql.quote(name) + " (" + String.join(", ", keys)
                        + ")");
    }

    void completeWith(String column, List<String> statements) {
        statements.forEach(sql -> complete(column, "", sql));
    }

    private void complete(String column, String index, String sql) {
        completion.add(new Ddl.Step(column, index, sql));
    }

    private String indexName(String column, String suffix) {
        return Sql.shorten(name + "__" + column + "__" + suffix, Sql.MAX_NAME_BYTES);
    }

    /** The indexes of a very wide table, which leave out the nulls. They are part of its completion. */
    List<String> sparseIndexes() {
        return completion.stream()
                .filter(this::isSparse)
                .map(step -> withoutNulls(step).sql())
                .toList();
    }

    private boolean isSparse(Ddl.Step step) {
        return plainIndexes.size() > MAX_FULL_INDEXES && plainIndexes.contains(step.index());
    }

    private Ddl.Step withoutNulls(Ddl.Step step) {
        return isSparse(step)
                ? new Ddl.Step(
                        step.column(), step.index(), step.sql() + " WHERE " + Sql.quote(step.column()) + " IS NOT NULL")
                : step;
    }

    Ddl.TableDdl build() {
        return new Ddl.TableDdl(
                name,
                create(name, parts, options),
                columns,
                completion.stream().map(this::withoutNulls).toList());
    }
}
