package io.github.rdf2rdb.core;

import io.github.rdf2rdb.core.internal.lock.Lock;
import io.github.rdf2rdb.core.internal.lock.LockFile;
import io.github.rdf2rdb.core.internal.lock.SchemaChanges;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Writes the lock file for the data as it is now. */
record LockWriter(Path file, OnMisfit onMisfit, double outlierShare, ConversionLog log) {
    private static final int MAX_ROUNDS = 5;

    void write(Function<Lock, Pipeline> pipeline) {
        LockFile earlier = Files.exists(file) ? LockFile.read(file) : null;
        LockFile renewed = earlier != null ? earlier : pipeline.apply(Lock.NONE).lockFile();
        // A table that has just grown may attract more resources, and the file must be what the next build finds.
        for (int round = 0; round < MAX_ROUNDS; round++) {
            LockFile last = renewed;
            Pipeline holding = pipeline.apply(Lock.holding(last, file, OnMisfit.KEEP, false));
            LockFile held = (earlier != null && round == 0 ? holding : holding.silent()).lockFile();
            renewed = onMisfit == OnMisfit.KEEP
                    ? held
                    : pipeline.apply(Lock.renewing(last, held, outlierShare))
                            .silent()
                            .lockFile();
            if (renewed.pinsTheSameAs(last)) {
                break;
            }
        }
        renewed.write(file);
        log.info("Pinned the schema in " + file
                + (earlier == null ? "" : SchemaChanges.list(SchemaChanges.all(earlier.schema(), renewed.schema()))));
    }
}
