package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.internal.emit.JavaSources;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;

/** Runs a conversion, and writes the database, its schema and its sources into empty folders. */
public final class Generator {
    private Generator() {}

    /** Returns the schema, as the finished database stores it. */
    public static Schema write(Converter converter, ApiName api, Path sources, Path resources) throws IOException {
        Path resourceFolder = Files.createDirectories(resources.resolve(api.packagePath()));
        Path database = resourceFolder.resolve(api.databaseResource());
        converter.into(database.toString());
        Schema schema = readSchema(database);
        Files.writeString(resourceFolder.resolve(api.schemaResource()), SchemaJson.write(schema));

        Path sourceFolder = Files.createDirectories(sources.resolve(api.packagePath()));
        for (Map.Entry<String, String> source : JavaSources.emit(schema, api).entrySet()) {
            Files.writeString(sourceFolder.resolve(source.getKey()), source.getValue(), StandardCharsets.US_ASCII);
        }
        return schema;
    }

    private static Schema readSchema(Path database) {
        try (Connection connection = JdbcUrl.of(database).connect()) {
            return OwnTables.readSchema(connection);
        } catch (SQLException e) {
            throw new Rdf2RdbException("Cannot read " + database + ": " + e.getMessage(), e);
        }
    }
}
