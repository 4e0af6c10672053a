package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** The tables that rdf2rdb keeps for itself. */
public final class OwnTables {
    /** The format that this code writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    /** Pairs of {@code name} and {@code value}: the {@code format}, and the {@code schema} as JSON. */
    public static final String META = "_rdf2rdb";

    /** A view with the {@code iri}, the SQL {@code table_name} and the {@code id} of every row. */
    public static final String RESOURCE = "_resource";

    /** One {@link Spelling} per row, for a SQL {@code table_name}, a {@code row_id} and a {@code field} name. */
    public static final String LEXICAL = "_lexical";

    /** The triples that fit no field. See {@link StatementRow}. */
    public static final String STATEMENT = "_statement";

    /** Checksums of the RDF that was last loaded, in numbered parts. An update merges against them. */
    public static final String LOADED = "_loaded";

    private OwnTables() {}

    static List<String> create(Dialect dialect) {
        String text = dialect.columnType(ValueType.STRING);
        String number = dialect.columnType(ValueType.LONG);
        return List.of(
                TableDefinition.create(
                        META, List.of("name " + text + " NOT NULL PRIMARY KEY", "value " + text + " NOT NULL"), ""),
                TableDefinition.create(
                        LOADED,
                        List.of(
                                "part " + number + " NOT NULL PRIMARY KEY",
                                "checksums " + dialect.columnType(ValueType.BYTES) + " NOT NULL"),
                        ""),
                TableDefinition.create(
                        LEXICAL,
                        List.of(
                                "table_name " + text + " NOT NULL",
                                "row_id " + number + " NOT NULL",
                                "field " + text + " NOT NULL",
                                "value " + text + " NOT NULL",
                                "lexical " + text,
                                "datatype " + text,
                                "PRIMARY KEY (table_name, row_id, field, value)"),
                        dialect.keyOnlyTableOption()),
                TableDefinition.create(
                        STATEMENT,
                        List.of(
                                "id " + dialect.idColumn(),
                                "subject " + text + " NOT NULL",
                                "property " + text + " NOT NULL",
                                "kind " + text + " NOT NULL CHECK (kind IN ('resource', 'literal', 'triple'))",
                                "object " + text + " NOT NULL",
                                "datatype " + text,
                                "lang " + text),
                        ""));
    }

    static List<String> index(Dialect dialect) {
        return List.of(
                "CREATE INDEX _statement__subject__idx ON _statement " + dialect.equalityIndex("subject"),
                "CREATE INDEX _statement__object__idx ON _statement " + dialect.equalityIndex("object")
                        + " WHERE kind = 'resource'");
    }

    /** Stores the format and the schema, in place of any that are there. */
    public static void writeSchema(Connection connection, Schema schema) throws SQLException {
        try (PreparedStatement upsert = connection.prepareStatement("INSERT INTO _rdf2rdb (name, value)"
                + " VALUES ('format', ?), ('schema', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value")) {
            upsert.setString(1, Integer.toString(FORMAT));
            upsert.setString(2, SchemaJson.write(schema));
            upsert.executeUpdate();
        }
    }

    /** Fills the empty {@code _loaded}. */
    public static void writeLoaded(Connection connection, List<byte[]> parts) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO _loaded (part, checksums) VALUES (?, ?)")) {
            for (int part = 0; part < parts.size(); part++) {
                insert.setLong(1, part);
                insert.setBytes(2, parts.get(part));
                insert.executeUpdate();
            }
        }
    }

    /** The stored schema. Fails with a clear message if rdf2rdb did not make the database, or a newer one did. */
    public static Schema readSchema(Connection connection) throws SQLException {
        if (!Dialect.of(connection).hasTable(connection, META)) {
            throw new Rdf2RdbException("The database has no table " + META
                    + ", so rdf2rdb did not make it. Check the path or URL, or create it with rdf2rdb:load");
        }
        String format = readMeta(connection, "format");
        if (!format.equals(Integer.toString(FORMAT))) {
            throw new Rdf2RdbException("The database has format " + format
                    + ", and this version of rdf2rdb reads format " + FORMAT + ". Upgrade rdf2rdb");
        }
        return SchemaJson.read(readMeta(connection, "schema"));
    }

    private static String readMeta(Connection connection, String name) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT value FROM _rdf2rdb WHERE name = ?")) {
            query.setString(1, name);
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    throw new Rdf2RdbException("The table " + META + " has lost its row '" + name
                            + "'. Restore the database from a backup, or load it again");
                }
                return row.getString(1);
            }
        }
    }
}
