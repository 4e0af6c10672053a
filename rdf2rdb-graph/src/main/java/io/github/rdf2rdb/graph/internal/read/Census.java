package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Facts about the data that decide which SQL is exact. They are looked up in the running transaction, and kept for as
 * long as the database says that nothing has changed.
 */
public final class Census {
    private static final int MAX_REMEMBERED = 20_000;
    private static final int SPELLING_BLOCK = 64;
    private static final int MAX_SPELLING_BLOCKS = 256;

    /** A row of an entity table. */
    public record Row(String table, long id) {}

    private record SpellingKey(long rowId, String field, String value) {}

    /** What is known on one connection. It outlives the connection's transactions. */
    static final class Memory {
        private final Map<Fragment, Boolean> answers = new HashMap<>();
        private final Map<String, Boolean> irregular = new HashMap<>();
        private final Map<String, Set<String>> spelledFields = new HashMap<>();
        private final Map<String, List<Row>> rows = new HashMap<>();
        private final Map<Row, Map<SpellingKey, Spelling>> spellingBlocks = new HashMap<>();
        private @Nullable String version;
    }

    private final MappedSession session;
    private final Memory known;

    Census(MappedSession session, Memory known) {
        this.session = session;
        this.known = known;
    }

    /** To call before each piece of work. */
    void refresh() throws SQLException {
        String now = version();
        if (!now.equals(known.version)) {
            forget();
        }
        known.version = now;
    }

    private String version() throws SQLException {
        try (Cursor cursor = session.query(Fragment.of(session.syntax().dataVersionQuery()))) {
            cursor.next();
            return cursor.row().getString(1);
        }
    }

    /** To call after a rollback, which the database's version does not tell. */
    public void forget() {
        known.irregular.clear();
        known.spelledFields.clear();
        forgetRows();
    }

    /** To call after a write of the graph's own. Most cannot make a column irregular, which saves scanning it again. */
    public void written(boolean regular) throws SQLException {
        if (regular) {
            forgetRows();
        } else {
            forget();
        }
        if (session.syntax().writerTurnQuery() == null) {
            known.version = version();
        }
    }

    private void forgetRows() {
        known.answers.clear();
        known.rows.clear();
        known.spellingBlocks.clear();
    }

    public boolean exists(Fragment select) throws SQLException {
        Boolean answer = known.answers.get(select);
        if (answer == null) {
            answer = session.exists(select);
            remember(known.answers, select, answer, MAX_REMEMBERED);
        }
        return answer;
    }

    /** Whether a column holds a value that SQL does not compare as SPARQL compares the literal for it. */
    public boolean hasIrregular(LogicalTable table, Column column) throws SQLException {
        String key = table.sql() + column.name();
        Boolean answer = known.irregular.get(key);
        if (answer == null) {
            String test = session.syntax().irregular(column.in("t"), column.type());
            answer = session.exists(Fragment.of("SELECT 1 FROM " + table.sql() + " t WHERE " + test));
            known.irregular.put(key, answer);
        }
        return answer;
    }

    /** Whether any row of the table, under the alias {@code t}, meets the condition. */
    public boolean anyCell(LogicalTable table, String condition) throws SQLException {
        return exists(Fragment.of("SELECT 1 FROM " + table.sql() + " t WHERE " + condition));
    }

    /** Whether any value of the field was written in another way than its column spells it. */
    public boolean hasSpellings(TermMap.Value value) throws SQLException {
        TermMap.Spellings spellings = value.spellings();
        return spellings != null && spelledFields(spellings.table()).contains(spellings.field());
    }

    /** To call when a field gets a spelling. One that loses its last stays listed, which only costs speed. */
    public void noteSpelling(String table, String field) throws SQLException {
        spelledFields(table).add(field);
    }

    private Set<String> spelledFields(String table) throws SQLException {
        Set<String> fields = known.spelledFields.get(table);
        if (fields == null) {
            fields = new HashSet<>();
            try (Cursor cursor =
                    session.query(Fragment.with("SELECT DISTINCT field FROM _lexical WHERE table_name = ?", table))) {
                while (cursor.next()) {
                    fields.add(cursor.row().getString(1));
                }
            }
            known.spelledFields.put(table, fields);
        }
        return fields;
    }

    /** Spellings are read for a block of neighbouring rows at once, which suits a scan. */
    @Nullable
    Spelling spelling(TermMap.Spellings field, long rowId, String valueKey) throws SQLException {
        Row first = new Row(field.table(), Math.floorDiv(rowId, SPELLING_BLOCK) * SPELLING_BLOCK);
        Map<SpellingKey, Spelling> block = known.spellingBlocks.get(first);
        if (block == null) {
            block = new HashMap<>();
            try (Cursor cursor = session.query(Fragment.with(
                    "SELECT row_id, field, value, lexical, datatype FROM _lexical"
                            + " WHERE table_name = ? AND row_id BETWEEN ? AND ?",
                    first.table(),
                    first.id(),
                    first.id() + SPELLING_BLOCK - 1))) {
                while (cursor.next()) {
                    ResultSet row = cursor.row();
                    block.put(
                            new SpellingKey(row.getLong(1), row.getString(2), row.getString(3)),
                            new Spelling(row.getString(3), row.getString(4), row.getString(5)));
                }
            }
            remember(known.spellingBlocks, first, block, MAX_SPELLING_BLOCKS);
        }
        return block.get(new SpellingKey(rowId, field.field(), valueKey));
    }

    /** The rows of a resource in a database that rdf2rdb made: one at most, unless plain SQL has added more. */
    public List<Row> rowsOf(Node resource) throws SQLException {
        String iri = Terms.stored(resource);
        Schema schema = session.mapping().schema();
        if (iri == null || schema == null || schema.tables().isEmpty()) {
            return List.of();
        }
        List<Row> found = known.rows.get(iri);
        if (found == null) {
            found = new ArrayList<>(1);
            try (Cursor cursor =
                    session.query(Fragment.with("SELECT table_name, id FROM _resource WHERE iri = ?", iri))) {
                while (cursor.next()) {
                    found.add(new Row(cursor.row().getString(1), cursor.row().getLong(2)));
                }
            }
            remember(known.rows, iri, found, MAX_REMEMBERED);
        }
        return found;
    }

    /** The id of a resource in one entity table, if it has a row there. */
    public @Nullable Long idIn(String table, Node resource) throws SQLException {
        for (Row row : rowsOf(resource)) {
            if (row.table().equals(table)) {
                return row.id();
            }
        }
        return null;
    }

    private static <K, V> void remember(Map<K, V> memory, K key, V value, int limit) {
        if (memory.size() >= limit) {
            memory.clear();
        }
        memory.put(key, value);
    }
}
