package io.github.rdf2rdb.runtime;

import java.util.List;

/**
 * What an update did, or would do. The counts are of resources.
 *
 * @param changed those whose values changed
 * @param moved those that went to another table, whether or not their values changed
 * @param conflicts one line for each, with the resource and what either side did
 * @param migration the SQL statements that change the schema, in order
 */
public record UpdateResult(
        long added, long changed, long removed, long moved, List<String> conflicts, List<String> migration) {
    public UpdateResult {
        conflicts = List.copyOf(conflicts);
        migration = List.copyOf(migration);
    }

    /** Whether the update found nothing to change and no conflict. */
    public boolean isEmpty() {
        return added + changed + removed + moved == 0 && conflicts.isEmpty() && migration.isEmpty();
    }
}
