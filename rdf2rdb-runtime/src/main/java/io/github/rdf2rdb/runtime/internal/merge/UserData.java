package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what the user's own tables and columns hold about rows, which would be lost or left dangling without them. */
final class UserData {
    private final Session session;
    private final Catalog catalog;
    private final Schema schema;
    private final Map<String, Set<String>> ownColumns = new HashMap<>();
    private @Nullable Map<String, String> claims;

    UserData(Session session, Catalog catalog, Schema schema) {
        this.session = session;
        this.catalog = catalog;
        this.schema = schema;
        new Ddl(schema, session.dialect())
                .tables()
                .forEach(
                        table -> ownColumns.put(table.sqlName(), table.columns().keySet()));
    }

    /** Why the application needs the resource's row, or null if it does not. */
    @Nullable
    String claimOn(String iri) throws SQLException {
        if (claims == null) {
            claims = findClaims();
        }
        return claims.get(iri);
    }

    /** Fails if one of these link tables has a column of the user's, or a foreign key leads to it. */
    void requireNoneIn(Set<String> linkTables) throws SQLException {
        if (linkTables.isEmpty()) {
            return;
        }
        session.forEach(catalog.columns(), none -> {}, row -> {
            if (linkTables.contains(row.getString(1)) && isUsers(row)) {
                throw new Rdf2RdbException("The link table " + row.getString(1) + " has to be replaced, and would lose"
                        + " your column " + row.getString(2) + ". Move that column to a table of your own first");
            }
        });
        // SQLite would drop the table all the same, and cascade to the user's rows.
        session.forEach(catalog.foreignKeys(), none -> {}, row -> {
            if (linkTables.contains(row.getString(3))) {
                throw new Rdf2RdbException("The link table " + row.getString(3) + " has to be replaced, and your table "
                        + row.getString(1) + " has a foreign key to it. Drop that key first");
            }
        });
    }

    private Map<String, String> findClaims() throws SQLException {
        Set<String> tables = schema.tables().stream().map(Table::sqlName).collect(Collectors.toSet());
        Map<String, UnaryOperator<String>> holders = holders();
        Map<String, String> reasonsByQuery = new LinkedHashMap<>();
        session.forEach(catalog.columns(), none -> {}, row -> {
            UnaryOperator<String> rowsWhere = holders.get(row.getString(1));
            if (rowsWhere != null && isUsers(row)) {
                String column = Sql.quote(row.getString(2));
                reasonsByQuery.put(
                        rowsWhere.apply(catalog.differs(column, Objects.requireNonNullElse(row.getString(3), "NULL"))),
                        "has a value for it in " + row.getString(1) + "." + row.getString(2));
            }
        });
        session.forEach(catalog.foreignKeys(), none -> {}, row -> {
            if (tables.contains(row.getString(3)) && isUsers(row)) {
                reasonsByQuery.put(
                        Sql.quote(row.getString(3)) + " WHERE " + Sql.quote(row.getString(4)) + " IN (SELECT "
                                + Sql.quote(row.getString(2)) + " FROM " + row.getString(5) + ")",
                        "refers to it from " + row.getString(1) + "." + row.getString(2));
            }
        });
        Map<String, String> found = new HashMap<>();
        for (Map.Entry<String, String> query : reasonsByQuery.entrySet()) {
            session.forEach(
                    "SELECT iri FROM " + query.getKey(),
                    none -> {},
                    row -> found.put(row.getString(1), query.getValue()));
        }
        return found;
    }

    /** For each entity table and link table: from a condition on its rows, the entity rows that they belong to. */
    private Map<String, UnaryOperator<String>> holders() {
        Map<String, UnaryOperator<String>> holders = new HashMap<>();
        for (Table table : schema.tables()) {
            String rows = Sql.quote(table.sqlName()) + " WHERE ";
            holders.put(table.sqlName(), condition -> rows + condition);
            for (Field field : table.fields()) {
                if (field.storage() instanceof Storage.LinkTable link) {
                    String owners = "SELECT " + Sql.quote(field.ownerColumn()) + " FROM " + Sql.quote(link.sqlName());
                    holders.put(link.sqlName(), condition -> rows + "id IN (" + owners + " WHERE " + condition + ")");
                }
            }
        }
        return holders;
    }

    private boolean isUsers(ResultSet column) throws SQLException {
        return !ownColumns.getOrDefault(column.getString(1), Set.of()).contains(column.getString(2));
    }
}
