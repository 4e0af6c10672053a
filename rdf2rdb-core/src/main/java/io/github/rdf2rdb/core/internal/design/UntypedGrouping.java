package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups the resources that no class took by the properties that they have and the property that leads to them. */
final class UntypedGrouping {
    private static final double ALIKE = 0.55;

    /** Past this many minor groups, only those that are large, in share or in number, stay apart. */
    private static final int MAX_MINOR = 4;

    private static final double LARGE_SHARE = 0.2;

    private static final int LARGE = 100;

    /** Named resources with no more properties than this, on average, are mentions more than descriptions. */
    private static final double MENTION_PROPERTIES = 2;

    /** Past this many groups in all, every tiny one is minor. */
    private static final int MANY = 30;

    private static final int TINY = 3;

    private UntypedGrouping() {}

    static List<Group> group(List<Shape> shapes, Statements statements) {
        List<Group> single = shapes.stream()
                .map(shape -> new Group(List.of(shape), null, ""))
                .toList();
        List<Group> groups = Clusters.of(single, ALIKE, Group::bond).stream()
                .map(cluster -> Group.merge(cluster, null, "Its rows have no class to go by, and like properties."))
                .toList();
        List<Group> minor = groups.stream()
                .filter(group -> !group.isLedTo()
                        || areMentions(group, statements)
                        || (groups.size() > MANY && group.size() <= TINY))
                .toList();
        double large = Math.max(Math.min(LARGE_SHARE * Group.size(shapes), LARGE), TINY + 1);
        Set<Group> pooled = minor.stream()
                .filter(group -> group.size() < large)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (minor.size() <= MAX_MINOR || pooled.size() < 2) {
            return groups;
        }
        Group pool = Group.merge(pooled, null, "Its rows have no class to go by, and too few of them are alike.");
        return Stream.concat(groups.stream().filter(group -> !pooled.contains(group)), Stream.of(pool))
                .toList();
    }

    private static boolean areMentions(Group group, Statements statements) {
        return group.properties().total() <= MENTION_PROPERTIES * group.size()
                && group.shapes().stream()
                        .flatMapToInt(shape -> shape.members().intStream())
                        .noneMatch(statements::isBlank);
    }
}
