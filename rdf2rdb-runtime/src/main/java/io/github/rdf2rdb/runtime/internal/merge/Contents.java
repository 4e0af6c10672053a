package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one database resource by resource. It holds the key of every row, and {@code _statement}, in memory. */
final class Contents {
    /** How many resources one query asks for. */
    static final int CHUNK = 500;

    record Key(Table table, long id) {}

    final Schema schema;
    private final Session session;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Map<Long, String>> irisByTable = new HashMap<>();
    private final Map<String, Description> statements = new LinkedHashMap<>();

    Contents(Session session, Schema schema) throws SQLException {
        this.session = session;
        this.schema = schema;
        for (Table table : schema.tables()) {
            Map<Long, String> iris = new HashMap<>();
            irisByTable.put(table.name(), iris);
            query("SELECT id, iri FROM " + Sql.quote(table.sqlName()) + " ORDER BY id", row -> {
                long id = row.getLong(1);
                String iri = row.getString(2);
                iris.put(id, iri);
                Key other = keys.put(iri, new Key(table, id));
                if (other != null) {
                    throw new Rdf2RdbException("<" + iri + "> has a row in both " + other.table.sqlName() + " and "
                            + table.sqlName() + ". Delete one of them, or give it another IRI");
                }
            });
        }
        query("SELECT id, " + Sql.quoteAll(StatementRow.COLUMNS) + " FROM _statement ORDER BY id", row -> {
            StatementRow statement = StatementRow.read(row, 2);
            Term term = Term.of(statement);
            statements
                    .computeIfAbsent(statement.subject(), iri -> new Description(iri, null, 0))
                    .add(statement.property(), new Cell(term, null, row.getLong(1)));
        });
    }

    @Nullable
    Key key(String iri) {
        return keys.get(iri);
    }

    boolean describes(String iri) {
        return keys.containsKey(iri) || statements.containsKey(iri);
    }

    boolean hasStatements(String iri) {
        return statements.containsKey(iri);
    }

    /** Each subject, some of them twice. */
    Stream<String> subjects() {
        return Stream.concat(keys.keySet().stream(), statements.keySet().stream());
    }

    /** Null for an id that has no row: plain SQL with foreign keys off leaves such references. */
    private @Nullable String iri(String table, long id) {
        return Objects.requireNonNull(irisByTable.get(table)).get(id);
    }

    /** The descriptions in the order of the IRIs, which are at most {@link #CHUNK}. */
    List<Description> describe(List<String> iris) throws SQLException {
        List<Description> descriptions = new ArrayList<>();
        IdentityHashMap<Table, Map<Long, Description>> byTable = new IdentityHashMap<>();
        for (String iri : iris) {
            Key key = keys.get(iri);
            Description description =
                    key == null ? new Description(iri, null, 0) : new Description(iri, key.table, key.id);
            descriptions.add(description);
            if (key != null) {
                byTable.computeIfAbsent(key.table, unused -> new HashMap<>()).put(key.id, description);
            }
        }
        for (Map.Entry<Table, Map<Long, Description>> rows : byTable.entrySet()) {
            new RowReader(session, rows.getKey(), rows.getValue(), this::iri).read();
        }
        for (Description description : descriptions) {
            Description loose = statements.get(description.iri);
            if (loose != null) {
                loose.cells.forEach((property, cells) -> cells.forEach(cell -> description.add(property, cell)));
            }
        }
        return descriptions;
    }

    /** The resources that refer to any of these. */
    Set<String> referrers(Set<String> targets) throws SQLException {
        Set<String> referrers = new LinkedHashSet<>();
        Map<String, List<Long>> ids = new HashMap<>();
        targets.stream().map(keys::get).filter(Objects::nonNull).forEach(key -> ids.computeIfAbsent(
                        key.table.name(), unused -> new ArrayList<>())
                .add(key.id));
        for (Table table : schema.tables()) {
            for (Field field : table.fields()) {
                if (field.content() instanceof Content.References references) {
                    ForeignKey key = references.foreignKey();
                    if (key != null) {
                        referrers.addAll(owners(table, field, key.column(), ids.getOrDefault(key.target(), List.of())));
                    }
                    if (references.iriColumn() != null) {
                        referrers.addAll(owners(table, field, references.iriColumn(), targets));
                    }
                }
            }
        }
        statements.values().stream()
                .filter(loose -> loose.mentions().stream().anyMatch(targets::contains))
                .forEach(loose -> referrers.add(loose.iri));
        return referrers;
    }

    /** The rows whose field has one of the values in a column. */
    List<String> owners(Table table, Field field, String column, Collection<?> values) throws SQLException {
        List<String> owners = new ArrayList<>();
        for (List<?> chunk : chunks(values)) {
            session.forEach(
                    "SELECT " + Sql.quote(field.ownerColumn()) + " FROM " + Sql.quote(field.holder(table)) + " WHERE "
                            + Sql.quote(column) + " IN (?" + ", ?".repeat(chunk.size() - 1) + ")",
                    statement -> {
                        for (int i = 0; i < chunk.size(); i++) {
                            statement.setObject(i + 1, chunk.get(i));
                        }
                    },
                    row -> {
                        String owner = iri(table.name(), row.getLong(1));
                        if (owner != null && !row.wasNull()) {
                            owners.add(owner);
                        }
                    });
        }
        return owners;
    }

    static <T> List<List<T>> chunks(Collection<T> all) {
        List<T> list = List.copyOf(all);
        List<List<T>> chunks = new ArrayList<>();
        for (int start = 0; start < list.size(); start += CHUNK) {
            chunks.add(list.subList(start, Math.min(start + CHUNK, list.size())));
        }
        return chunks;
    }

    private void query(String sql, Session.RowHandler handler) throws SQLException {
        session.forEach(sql, none -> {}, handler);
    }
}
