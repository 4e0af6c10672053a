package io.github.rdf2rdb.core.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers groups that look alike, each joining the most similar cluster so far. */
final class Clusters {
    /** Keeps the work linear when nearly every group is different. */
    private static final int MAX_COMPARED = 200;

    private static final class Cluster {
        final List<Group> groups = new ArrayList<>();
        final Profile profile = new Profile();

        void add(Group group) {
            groups.add(group);
            group.shapes().forEach(profile::add);
        }
    }

    private Clusters() {}

    /** {@code bond} gives a key that puts groups together however they look, where a group has one. */
    static List<List<Group>> of(List<Group> groups, double minSimilarity, Function<Group, Optional<String>> bond) {
        List<Cluster> clusters = new ArrayList<>();
        Map<String, Cluster> byBond = new HashMap<>();
        Map<Set<String>, Cluster> byProperties = new HashMap<>();
        for (Group group : groups.stream().sorted(Group.LARGEST_FIRST).toList()) {
            Optional<String> key = bond.apply(group);
            Set<String> properties = group.properties().things();
            Cluster cluster = key.map(byBond::get)
                    .or(() -> Optional.ofNullable(byProperties.get(properties)))
                    .or(() -> mostSimilar(clusters, Profile.of(group.shapes()), minSimilarity))
                    .orElseGet(Cluster::new);
            if (cluster.groups.isEmpty()) {
                clusters.add(cluster);
            }
            cluster.add(group);
            byProperties.putIfAbsent(properties, cluster);
            key.ifPresent(present -> byBond.putIfAbsent(present, cluster));
        }
        return mergeAlike(clusters, minSimilarity).stream()
                .map(cluster -> cluster.groups)
                .toList();
    }

    /** Clusters that started apart may have grown alike. */
    private static List<Cluster> mergeAlike(List<Cluster> clusters, double minSimilarity) {
        List<Cluster> merged = new ArrayList<>();
        for (Cluster cluster : clusters) {
            mostSimilar(merged, cluster.profile, minSimilarity)
                    .ifPresentOrElse(alike -> cluster.groups.forEach(alike::add), () -> merged.add(cluster));
        }
        return merged;
    }

    private static Optional<Cluster> mostSimilar(List<Cluster> clusters, Profile profile, double minSimilarity) {
        Cluster best = null;
        double bestSimilarity = minSimilarity;
        for (Cluster cluster : clusters.subList(0, Math.min(clusters.size(), MAX_COMPARED))) {
            double similarity = cluster.profile.similarity(profile);
            if (similarity > bestSimilarity) {
                best = cluster;
                bestSimilarity = similarity;
            }
        }
        return Optional.ofNullable(best);
    }
}
