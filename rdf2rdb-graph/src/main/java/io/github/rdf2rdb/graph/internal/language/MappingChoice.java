package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.direct.DirectMapping;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which mapping a database is read by: a file, the schema that rdf2rdb stored in it, or else the Direct Mapping.
 *
 * @param alwaysDirect whether to pass over a stored schema
 */
public record MappingChoice(
        @Nullable Path file, DirectIris iris, boolean foldLinkTables, boolean alwaysDirect, Consumer<String> warnings) {

    /** Finds the mapping of a database. Closes the connections if that fails. */
    public MappedDatabase open(Connections connections) {
        try {
            return new MappedDatabase(connections, mappingOf(connections));
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    private Mapping mappingOf(Connections connections) {
        return connections.read(session -> {
            Connection connection = session.connection();
            if (file == null && !alwaysDirect && session.dialect().hasTable(connection, OwnTables.META)) {
                return SchemaMapping.of(OwnTables.readSchema(connection));
            }
            Catalog catalog = catalogOf(connection);
            return file == null
                    ? DirectMapping.of(connection, catalog, iris, foldLinkTables)
                    : MappingFile.read(file, connection, catalog, iris, warnings);
        });
    }

    /** Reads the catalogue, and passes on its warnings. */
    private Catalog catalogOf(Connection connection) throws SQLException {
        Catalog catalog = Catalog.read(connection);
        catalog.warnings().forEach(warnings);
        if (catalog.tables().isEmpty()) {
            warnings.accept(
                    "The database has no tables. On PostgreSQL, name their schemas in the URL: ?currentSchema=sales,stock");
        }
        return catalog;
    }
}
