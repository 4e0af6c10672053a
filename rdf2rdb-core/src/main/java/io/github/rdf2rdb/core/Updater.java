package io.github.rdf2rdb.core;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.runtime.internal.merge.Merge;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;

/** Converts the new RDF into a scratch file, merges that into a database in use, and says what changed. */
record Updater(OnConflict onConflict, boolean dryRun, Path tempDirectory, ConversionLog log) {

    /** {@code conversion} is given the schema of the database in use, which it builds on unless it is {@code locked}. */
    UpdateResult update(JdbcUrl url, Function<Schema, Pipeline> conversion, boolean locked) {
        Path scratch = tempDirectory.resolve("rdf2rdb-" + UUID.randomUUID() + ".db");
        Thread cleanUp = new Thread(() -> scratch.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try (Connections live = Connections.openUnchanged(url)) {
            Pipeline pipeline = conversion.apply(live.read(session -> OwnTables.readSchema(session.connection())));
            pipeline.prepareUpdate(JdbcUrl.of(scratch));
            UpdateResult result = new Merge(onConflict, dryRun)
                    .run(
                            live,
                            scratch,
                            locked
                                    ? null
                                    : pipeline.settings() + pipeline.reading().baseIri());
            describe(result, url);
            return result;
        } finally {
            scratch.toFile().delete();
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }

    private void describe(UpdateResult result, JdbcUrl url) {
        if (result.isEmpty()) {
            log.info("Up to date: " + url);
            return;
        }
        String outcome =
                switch (onConflict) {
                    case FAIL -> "Conflict";
                    case KEEP -> "Conflict, settled for the application";
                    case OVERWRITE -> "Conflict, settled for the source";
                };
        result.conflicts().forEach(conflict -> log.warn(outcome + ": " + conflict));
        if (dryRun) {
            result.migration().forEach(sql -> log.info(sql + ";"));
        }
        log.info(String.format(
                Locale.ROOT,
                "%s %s. Resources: %,d added, %,d changed, %,d removed, %,d moved to another table. Conflicts: %,d."
                        + " Migration statements: %,d",
                dryRun ? "Dry run, nothing written to" : "Updated",
                url,
                result.added(),
                result.changed(),
                result.removed(),
                result.moved(),
                result.conflicts().size(),
                result.migration().size()));
    }
}
