package io.github.rdf2rdb.server;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.testing.Engine;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** The tests' own small dataset. Its rows have the ids that their IRIs end with. */
final class Library {
    private Library() {}

    static String load(Engine engine, Path folder) {
        String database = engine.newDatabase(folder);
        try {
            Converter.from(Path.of(Library.class.getResource("library.ttl").toURI()))
                    .into(database);
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
        return database;
    }

    static Server serve(Engine engine, Path folder) {
        return Server.on(load(engine, folder)).port(0).start();
    }
}
