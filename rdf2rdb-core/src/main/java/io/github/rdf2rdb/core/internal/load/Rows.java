package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.analyze.Analysis;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives each resource its table and id. Ids follow the order of the IRIs, so they do not depend on the input's order. */
final class Rows {
    private final int[] tableOf;
    private final int[] idOf;
    private final List<int[]> resourcesByTable = new ArrayList<>();

    Rows(Analysis analysis, List<IntList> members) {
        tableOf = new int[analysis.statements().resourceCount()];
        idOf = new int[tableOf.length];
        Arrays.fill(tableOf, -1);
        for (int table = 0; table < members.size(); table++) {
            int[] resources = RowOrder.sort(analysis, members.get(table).toIntArray());
            resourcesByTable.add(resources);
            for (int row = 0; row < resources.length; row++) {
                tableOf[resources[row]] = table;
                idOf[resources[row]] = row + 1;
            }
        }
    }

    /** The index of the resource's table in the schema, or -1 if it has no row. */
    int tableOf(int resource) {
        return tableOf[resource];
    }

    int idOf(int resource) {
        return idOf[resource];
    }

    /** A table's resources in the order of their ids. */
    int[] resources(int table) {
        return resourcesByTable.get(table);
    }
}
