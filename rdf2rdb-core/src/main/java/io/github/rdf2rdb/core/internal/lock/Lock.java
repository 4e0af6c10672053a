package io.github.rdf2rdb.core.internal.lock;

import io.github.rdf2rdb.core.OnMisfit;
import io.github.rdf2rdb.core.internal.design.Pins;
import io.github.rdf2rdb.core.internal.load.Misfit;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;

/** What an earlier schema demands of a conversion. Each check throws if the conversion may not go on. */
public interface Lock {
    Lock NONE = () -> Pins.NONE;

    Pins pins();

    default void checkSchema(Schema designed) {}

    default void checkValues(List<Misfit> misfits) {}

    /** Keeps every name, and widens a field when more than {@code outlierShare} of its values do not fit. */
    static Lock widening(Schema earlier, double outlierShare) {
        return () -> new Pins(earlier, (table, property) -> outlierShare);
    }

    /**
     * Keeps every name, and widens the fields that have more outliers now than the lock accepts: for any value if it
     * accepts none, and otherwise once they are no longer rare.
     *
     * @param held what the data gives when nothing is widened
     */
    static Lock renewing(LockFile lock, LockFile held, double outlierShare) {
        return () -> new Pins(lock.schema(), (table, property) -> {
            long accepted = lock.acceptedOutliers(table, property);
            if (held.acceptedOutliers(table, property) <= accepted) {
                return Pins.Tolerance.ON_REQUEST;
            }
            return accepted > 0 ? outlierShare : 0;
        });
    }

    /** Keeps every name, type and cardinality. */
    static Lock holding(LockFile lock, Path file, OnMisfit onMisfit, boolean frozen) {
        return new HoldingLock(lock, file, onMisfit, frozen);
    }
}
