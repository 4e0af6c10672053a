package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
            int[] resources = sorted(analysis, members.get(table).toIntArray());
            resourcesByTable.add(resources);
            for (int row = 0; row < resources.length; row++) {
                tableOf[resources[row]] = table;
                idOf[resources[row]] = row + 1;
            }
        }
    }

    /** Named resources come before blank nodes. */
    private static int[] sorted(Analysis analysis, int[] resources) {
        // Resources are numbered roughly as they appear, which is often nearly the order wanted.
        Arrays.sort(resources);
        byte[][] iris = new byte[resources.length][];
        Arrays.setAll(iris, i -> analysis.labels().iri(resources[i]).getBytes(StandardCharsets.UTF_8));
        int[] order = IntStream.range(0, resources.length).toArray();
        Statements statements = analysis.statements();
        IntArrays.mergeSort(order, (a, b) -> {
            int blankLast = Boolean.compare(statements.isBlank(resources[a]), statements.isBlank(resources[b]));
            return blankLast != 0 ? blankLast : NaturalOrder.compare(iris[a], iris[b]);
        });
        Arrays.setAll(order, i -> resources[order[i]]);
        return order;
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
