package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.merge.Merge;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For generated code: the schema and the starting copy that the build has put beside the database class. */
public final class Bundle {
    private final Function<String, @Nullable InputStream> resources;
    private final String schemaResource;
    private final String databaseResource;
    private volatile @Nullable Schema schema;

    /**
     * Names the two resources.
     *
     * @param resources opens a resource by name, or gives null. In a named module only the module's own code can.
     */
    public Bundle(Function<String, @Nullable InputStream> resources, String schemaResource, String databaseResource) {
        this.resources = resources;
        this.schemaResource = schemaResource;
        this.databaseResource = databaseResource;
    }

    Schema schema() {
        Schema known = schema;
        if (known == null) {
            try (InputStream json = open(schemaResource)) {
                known = SchemaJson.read(new String(json.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new Rdf2RdbException("Cannot read the resource " + schemaResource + ": " + e, e);
            }
            schema = known;
        }
        return known;
    }

    /** Merges the starting copy into a database in use, and keeps what the application wrote. */
    public UpdateResult update(Location location, OnConflict onConflict) {
        Merge merge = new Merge(Objects.requireNonNull(onConflict, "onConflict"), false);
        Path folder = Database.createTemporaryFolder();
        try (Connections live = Database.connect(this, location)) {
            Path fresh = folder.resolve("starting-copy.db");
            try (InputStream data = open(databaseResource)) {
                Files.copy(data, fresh);
            } catch (IOException e) {
                throw new Rdf2RdbException("Cannot write " + fresh + ": " + e + ". Check java.io.tmpdir", e);
            }
            return merge.run(live, fresh, null);
        } finally {
            Database.delete(folder);
        }
    }

    /** Puts the starting copy at a path unless a file is there. No other process ever sees a part of it. */
    void copyIfAbsent(Path target) {
        Path file = target.toAbsolutePath();
        Path log = Path.of(file + "-wal");
        // In this order, a log without its file cannot be that of a database which another process has just made.
        boolean hasLog = Files.exists(log);
        if (Files.exists(file)) {
            return;
        }
        Path draft = Path.of(file + "." + UUID.randomUUID() + ".tmp");
        try (InputStream data = open(databaseResource)) {
            if (!Files.isDirectory(file.resolveSibling(""))) {
                Files.createDirectories(file.resolveSibling(""));
            }
            if (hasLog) {
                // SQLite would replay the log of a deleted database into the new one.
                Files.deleteIfExists(log);
            }
            try {
                Files.copy(data, draft);
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                publish(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new Rdf2RdbException("Cannot create " + file + ": " + e + ". Choose a folder that is writable", e);
        }
    }

    /** A link, unlike a rename, fails if the file has appeared in the meantime. */
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException e) {
            if (!Files.exists(file)) {
                Files.move(draft, file);
            }
        }
    }

    private InputStream open(String resource) {
        InputStream stream = resources.apply(resource);
        if (stream == null) {
            throw new Rdf2RdbException("The resource " + resource + " is missing beside the generated classes."
                    + " Run the Maven build again, and package the generated resources with them");
        }
        return stream;
    }
}
