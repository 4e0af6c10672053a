package io.github.rdf2rdb.core.internal.lock;

import io.github.rdf2rdb.core.OnMisfit;
import io.github.rdf2rdb.core.internal.design.Pins;
import io.github.rdf2rdb.core.internal.load.Misfit;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;

/** A lock file in force. */
record HoldingLock(LockFile lock, Path file, OnMisfit onMisfit, boolean frozen) implements Lock {
    @Override
    public Pins pins() {
        return new Pins(lock.schema(), Pins.Tolerance.NEVER_WIDEN);
    }

    @Override
    public void checkSchema(Schema designed) {
        List<String> changes = frozen ? SchemaChanges.all(lock.schema(), designed) : List.of();
        if (!changes.isEmpty()) {
            throw new Rdf2RdbException("The schema is frozen, and the data differs from " + file + ":"
                    + SchemaChanges.list(changes) + "\nRun rdf2rdb:lock and commit the file, or build without frozen");
        }
    }

    @Override
    public void checkValues(List<Misfit> misfits) {
        List<String> unaccepted = misfits.stream()
                .filter(misfit -> isPinned(misfit)
                        && misfit.example().count() > lock.acceptedOutliers(misfit.table(), misfit.property()))
                .map(misfit -> misfit.example().toString())
                .toList();
        if (!unaccepted.isEmpty() && (frozen || onMisfit == OnMisfit.FAIL)) {
            throw new Rdf2RdbException("The data no longer fits " + file + ":" + SchemaChanges.list(unaccepted)
                    + "\nEither widen the fields by running rdf2rdb:lock again, or keep the extra values in _statement with"
                    + " onMisfit=keep" + (frozen ? ", and run rdf2rdb:lock with it, since the schema is frozen" : ""));
        }
    }

    private boolean isPinned(Misfit misfit) {
        return lock.schema().findTable(misfit.table()).stream()
                .flatMap(table -> table.fields().stream())
                .anyMatch(field -> field.property().equals(misfit.property()));
    }
}
