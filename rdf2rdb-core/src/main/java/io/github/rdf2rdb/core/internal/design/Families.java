package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Ontology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the small classes that do not deserve a table each. */
final class Families {
    private static final int TINY = 5;
    private static final int LARGE_FAMILY = 8;

    /** Once there is a family of tiny classes, look-alikes of up to this size join it too. */
    private static final int SMALL = 20;

    private static final double ALIKE = 0.5;

    private final DesignSettings settings;
    private final Ontology ontology;

    Families(DesignSettings settings, Ontology ontology) {
        this.settings = settings;
        this.ontology = ontology;
    }

    List<Group> unite(List<Group> groups) {
        return uniteLookAlikes(joinUntypedTwins(groups));
    }

    private boolean isSmallClass(Group group, int maxSize) {
        return group.size() <= maxSize
                && group.classIri() != null
                && !settings.tables().contains(group.classIri())
                && !settings.renames().containsKey(group.classIri());
    }

    /** Where the same property leads to untyped resources that look the same, a tiny class is only a tag on them. */
    private List<Group> joinUntypedTwins(List<Group> groups) {
        Map<String, List<Group>> twinsByProperty = new TreeMap<>();
        List<Group> result = new ArrayList<>();
        for (Group group : groups) {
            Optional<String> property = group.bond().filter(leading -> group.classIri() == null);
            if (property.isEmpty()
                    || twinsByProperty.putIfAbsent(property.get(), new ArrayList<>(List.of(group))) != null) {
                result.add(group);
            }
        }
        result.removeIf(group -> isSmallClass(group, TINY)
                && group.bond()
                        .map(twinsByProperty::get)
                        .filter(twins ->
                                Profile.of(twins.get(0).shapes()).similarity(Profile.of(group.shapes())) >= ALIKE)
                        .map(twins -> twins.add(group))
                        .isPresent());
        twinsByProperty
                .values()
                .forEach(twins ->
                        result.add(Group.merge(twins, null, twins.get(0).reason())));
        return result;
    }

    private List<Group> uniteLookAlikes(List<Group> groups) {
        Predicate<Group> mayJoin = group -> isSmallClass(group, SMALL);
        List<Group> result =
                new ArrayList<>(groups.stream().filter(mayJoin.negate()).toList());
        Set<String> tableClasses = new HashSet<>(settings.views());
        groups.stream().map(Group::classIri).filter(Objects::nonNull).forEach(tableClasses::add);
        for (List<Group> family :
                Clusters.of(groups.stream().filter(mayJoin).toList(), ALIKE, group -> Optional.empty())) {
            if (family.stream().filter(group -> group.size() <= TINY).count() < LARGE_FAMILY) {
                result.addAll(family);
                continue;
            }
            String parent = commonSuperclass(family).filter(tableClasses::add).orElse(null);
            result.add(Group.merge(family, parent, family.size() + " small classes that look alike share it."));
        }
        return result;
    }

    private Optional<String> commonSuperclass(List<Group> family) {
        List<Set<String>> ancestries = family.stream()
                .map(group -> ontology.superclasses(Objects.requireNonNull(group.classIri())))
                .toList();
        return ancestries.get(0).stream()
                .filter(parent -> ancestries.stream().allMatch(ancestry -> ancestry.contains(parent)))
                .findFirst();
    }
}
