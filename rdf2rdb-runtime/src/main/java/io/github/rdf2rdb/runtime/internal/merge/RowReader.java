package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills the descriptions of some rows of one table from their fields. */
final class RowReader {

    private final Session session;
    private final Table table;
    private final Map<Long, Description> rows;

    /** Finds the IRI of a row by its table and id. */
    private final BiFunction<String, Long, @Nullable String> iris;

    private final String ids;
    /** By row id, field name and value. */
    private final Map<List<Object>, Spelling> spellings = new HashMap<>();

    private final Set<String> spelledFields = new HashSet<>();

    RowReader(
            Session session,
            Table table,
            Map<Long, Description> rows,
            BiFunction<String, Long, @Nullable String> iris) {
        this.session = session;
        this.table = table;
        this.rows = rows;
        this.iris = iris;
        ids = rows.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ", " IN (", ")"));
    }

    void read() throws SQLException {
        session.forEach(
                "SELECT row_id, field, value, lexical, datatype FROM _lexical WHERE table_name = ? AND row_id" + ids,
                statement -> statement.setString(1, table.sqlName()),
                row -> {
                    Spelling spelling = new Spelling(row.getString(3), row.getString(4), row.getString(5));
                    spellings.put(List.of(row.getLong(1), row.getString(2), spelling.key()), spelling);
                    spelledFields.add(row.getString(2));
                });
        for (String implied : table.impliedClasses()) {
            Cell cell = new Cell(new Term.Resource(implied), null, null);
            rows.values().forEach(row -> row.add(Description.TYPE, cell));
        }
        readColumns(
                table.fields().stream().filter(field -> !field.multiValued()).toList());
        for (Field field : table.fields()) {
            if (field.multiValued()) {
                readMany(field);
            }
        }
    }

    private void readColumns(List<Field> fields) throws SQLException {
        List<String> columns = new ArrayList<>(List.of(Table.ID));
        fields.forEach(field -> columns.addAll(field.content().columns()));
        String sql = "SELECT " + Sql.quoteAll(columns) + " FROM " + Sql.quote(table.sqlName()) + " WHERE id" + ids;
        session.forEach(sql, none -> {}, row -> {
            long id = row.getLong(1);
            int index = 2;
            for (Field field : fields) {
                add(id, field, term(row, index, id, field));
                index += field.content().columns().size();
            }
        });
    }

    private void readMany(Field field) throws SQLException {
        String owner = Sql.quote(field.ownerColumn());
        Map<Long, List<Term>> values = new HashMap<>();
        session.forEach(
                "SELECT " + owner + ", " + Sql.quoteAll(field.content().columns()) + " FROM "
                        + Sql.quote(field.holder(table)) + " WHERE " + owner + ids
                        + (field.ordered() ? " ORDER BY " + Sql.quote(Storage.LinkTable.POSITION) : ""),
                none -> {},
                row -> {
                    long id = row.getLong(1);
                    Term term = term(row, 2, id, field);
                    if (term != null) {
                        values.computeIfAbsent(id, unused -> new ArrayList<>()).add(term);
                    }
                });
        for (long id : rows.keySet()) {
            List<Term> terms = values.getOrDefault(id, List.of());
            if (!field.ordered()) {
                terms.forEach(term -> add(id, field, term));
            } else if (!terms.isEmpty()) {
                add(id, field, new Term.Sequence(terms));
            } else if (spellings.containsKey(List.of(id, field.name(), Spelling.EMPTY_LIST.key()))) {
                add(id, field, Term.Resource.NIL);
            }
        }
    }

    private void add(long id, Field field, @Nullable Term term) {
        if (term != null) {
            Objects.requireNonNull(rows.get(id)).add(field.property(), new Cell(term, field, null));
        }
    }

    private @Nullable Term term(ResultSet row, int index, long id, Field field) throws SQLException {
        if (field.content() instanceof Content.Values values) {
            ValueColumns columns = new ValueColumns(session.dialect(), values.format());
            Object stored = columns.read(row, index);
            if (stored == null) {
                return null;
            }
            boolean spelled = spelledFields.contains(field.name());
            return new Term.Value(columns.literal(
                    stored, spelled ? spellings.get(List.of(id, field.name(), columns.key(stored))) : null));
        }
        Content.References references = (Content.References) field.content();
        ForeignKey key = references.foreignKey();
        String iri = null;
        if (key != null) {
            long target = row.getLong(index);
            iri = row.wasNull() ? null : iris.apply(key.target(), target);
        }
        if (iri == null && references.iriColumn() != null) {
            iri = row.getString(key == null ? index : index + 1);
        }
        return iri == null ? null : new Term.Resource(iri);
    }
}
