package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The resources that will share one table.
 *
 * @param classIri the class that the table is named after, if any
 * @param reason why they do, as the report tells it
 * @param pinned the table of an earlier schema that they go to, if any; only such a group may be empty
 */
record Group(
        List<Shape> shapes,
        @Nullable String classIri,
        String reason,
        @Nullable Table pinned) {
    static final Comparator<Group> LARGEST_FIRST = Comparator.comparingInt((Group group) -> -group.size());

    Group(List<Shape> shapes, @Nullable String classIri, String reason) {
        this(shapes, classIri, reason, null);
    }

    static int size(Collection<Shape> shapes) {
        return shapes.stream().mapToInt(Shape::size).sum();
    }

    /** One group of all that the others hold. */
    static Group merge(Collection<Group> groups, @Nullable String classIri, String reason) {
        return new Group(groups.stream().flatMap(group -> group.shapes.stream()).toList(), classIri, reason);
    }

    int size() {
        return size(shapes);
    }

    /** The classes that every member has, sorted. A pinned table never gains one, since its other rows may lack it. */
    List<String> impliedClasses() {
        Set<String> shared = new TreeSet<>(
                pinned != null ? pinned.impliedClasses() : shapes.get(0).classes());
        shapes.forEach(shape -> shared.retainAll(shape.classes()));
        return List.copyOf(shared);
    }

    /** How often each property refers to a member. */
    Tally<String> leadingProperties() {
        Tally<String> leading = new Tally<>();
        shapes.forEach(shape -> shape.leadingProperties().forEach(leading::add));
        return leading;
    }

    /** Whether most members are referred to. */
    boolean isLedTo() {
        long referred = shapes.stream()
                .mapToLong(shape -> Math.min(
                        shape.size(),
                        shape.leadingProperties().values().stream()
                                .mapToLong(Integer::longValue)
                                .sum()))
                .sum();
        return referred * 2 > size();
    }

    /** The property through which most members are reached. */
    Optional<String> leadingProperty() {
        return isLedTo() ? leadingProperties().majority() : Optional.empty();
    }

    /** The class that the names of most properties are qualified by. */
    Optional<String> qualifier() {
        Tally<String> qualifiers = new Tally<>();
        shapes.forEach(shape -> shape.properties().forEach(property -> Proposals.qualifier(property)
                .ifPresent(name -> qualifiers.add(name, shape.size()))));
        return qualifiers.majority();
    }

    /** What ties groups without a class together, however they look. */
    Optional<String> bond() {
        return qualifier().or(this::leadingProperty);
    }

    /** How many members have each property. */
    Tally<String> properties() {
        Tally<String> properties = new Tally<>();
        shapes.forEach(shape -> shape.properties().forEach(property -> properties.add(property, shape.size())));
        return properties;
    }
}
