package io.github.rdf2rdb.runtime.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the valid names that a mistyped one was probably meant to be. */
public final class NearestNames {
    private static final int MAX_COMPARED_LENGTH = 300;

    private NearestNames() {}

    /** At most {@code limit} of the names, nearest first. */
    public static List<String> to(String typed, Collection<String> names, int limit) {
        String wanted = comparable(typed);
        return names.stream()
                .distinct()
                .map(name -> Map.entry(name, distance(wanted, comparable(name))))
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
                .limit(limit)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String comparable(String name) {
        return name.substring(Math.max(0, name.length() - MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    /** The edit distance, with a swap of two neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
