package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves resources from freshly designed groups into the pinned tables that they belong in. Every pinned table gets a
 * group, even an empty one; what belongs in none stays where it is and becomes a new table.
 */
final class PinnedGrouping {
    private static final double SAME_TABLE = 0.4;

    private final List<Home> homes = new ArrayList<>();
    private final Map<String, Home> byOwnClass = new HashMap<>();
    private final Map<String, List<Home>> byKnownClass = new HashMap<>();

    /** A pinned table, and the shapes that go to it. */
    private static final class Home {
        final Table table;
        final Set<String> properties;
        final Set<String> knownClasses = new HashSet<>();
        final List<Shape> shapes = new ArrayList<>();

        Home(Table table) {
            this.table = table;
            properties = table.fields().stream().map(Field::property).collect(Collectors.toSet());
            knownClasses.addAll(table.impliedClasses());
        }

        /** How many changes the table needs before it can hold the shape. */
        long cost(Shape shape) {
            boolean needsTypes = !table.impliedClasses().containsAll(shape.classes());
            return missingProperties(shape)
                    + table.impliedClasses().stream()
                            .filter(type -> !shape.classes().contains(type))
                            .count()
                    + (needsTypes && !properties.contains(Vocabulary.TYPE) ? 1 : 0);
        }

        long missingProperties(Shape shape) {
            return shape.properties().stream()
                    .filter(property -> !properties.contains(property))
                    .count();
        }

        /** The share of properties and classes that the table has in common with a group. */
        double overlap(Set<String> traits) {
            Set<String> own = new HashSet<>(knownClasses);
            properties.stream()
                    .filter(property -> !property.equals(Vocabulary.TYPE))
                    .forEach(own::add);
            long common = own.stream().filter(traits::contains).count();
            long all = own.size() + traits.size() - common;
            return all == 0 ? 1 : (double) common / all;
        }

        boolean suitsUntyped(Shape shape) {
            return table.classIri() == null
                    && table.impliedClasses().stream().allMatch(shape.classes()::contains)
                    && missingProperties(shape) * 2 <= shape.properties().size();
        }
    }

    private PinnedGrouping(Schema pinned) {
        Map<String, Home> byName = new HashMap<>();
        for (Table table : pinned.tables()) {
            Home home = new Home(table);
            homes.add(home);
            byName.put(table.name(), home);
            if (table.classIri() != null) {
                byOwnClass.put(table.classIri(), home);
            }
        }
        pinned.views().forEach(view -> view.tables()
                .forEach(table ->
                        Objects.requireNonNull(byName.get(table)).knownClasses.add(view.classIri())));
        homes.forEach(home -> home.knownClasses.forEach(type ->
                byKnownClass.computeIfAbsent(type, key -> new ArrayList<>()).add(home)));
    }

    static List<Group> regroup(List<Group> fresh, Schema pinned) {
        return pinned.tables().isEmpty() ? fresh : new PinnedGrouping(pinned).regroup(fresh);
    }

    private List<Group> regroup(List<Group> fresh) {
        List<Group> added = new ArrayList<>();
        for (Group group : fresh) {
            Optional<Home> usual = counterpart(group);
            List<Shape> rest = new ArrayList<>();
            for (Shape shape : group.shapes()) {
                Optional<Home> claimant = cheapest(claimants(shape, group), shape);
                boolean typed = !Vocabulary.TOP_CLASSES.containsAll(shape.classes());
                usual.filter(home -> !typed
                                || claimant.isEmpty()
                                || home.cost(shape) <= claimant.get().cost(shape))
                        .or(() -> claimant)
                        .map(home -> home.shapes)
                        .orElse(rest)
                        .add(shape);
            }
            if (!rest.isEmpty()) {
                added.add(new Group(rest, group.classIri(), group.reason()));
            }
        }
        return Stream.concat(
                        homes.stream()
                                .map(home -> new Group(
                                        home.shapes, home.table.classIri(), "An earlier schema has it.", home.table)),
                        added.stream())
                .toList();
    }

    /** The pinned table that the group as a whole stands for. */
    private Optional<Home> counterpart(Group group) {
        Home own = byOwnClass.get(group.classIri());
        if (own != null || group.classIri() != null) {
            return Optional.ofNullable(own);
        }
        Set<String> traits = new HashSet<>(group.properties().things());
        group.shapes().forEach(shape -> traits.addAll(shape.classes()));
        return homes.stream()
                .filter(home -> home.table.classIri() == null && home.overlap(traits) >= SAME_TABLE)
                .max(Comparator.comparingDouble(home -> home.overlap(traits)));
    }

    /** The tables of the shape's own classes, or else the tables that have held its like before. */
    private List<Home> claimants(Shape shape, Group group) {
        List<Home> own = shape.classes().stream()
                .map(byOwnClass::get)
                .filter(Objects::nonNull)
                .toList();
        if (!own.isEmpty()) {
            return own;
        }
        List<String> telling = shape.classes().stream()
                .filter(type -> !Vocabulary.TOP_CLASSES.contains(type))
                .toList();
        if (telling.isEmpty()) {
            return group.classIri() != null
                    ? List.of()
                    : homes.stream().filter(home -> home.suitsUntyped(shape)).toList();
        }
        return byKnownClass.getOrDefault(telling.get(0), List.of()).stream()
                .filter(home -> home.knownClasses.containsAll(telling))
                .toList();
    }

    /** Of tables that cost the same, the narrowest fits best. */
    private static Optional<Home> cheapest(List<Home> candidates, Shape shape) {
        return candidates.stream()
                .min(Comparator.comparingLong((Home home) -> home.cost(shape))
                        .thenComparingInt(home -> home.properties.size())
                        .thenComparing(home -> home.table.name()));
    }
}
