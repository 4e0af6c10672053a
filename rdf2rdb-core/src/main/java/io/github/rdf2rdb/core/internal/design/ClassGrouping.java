package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.core.internal.name.Proposals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the classes that become tables, largest first, and gives each shape to one of them. */
final class ClassGrouping {
    private final DesignSettings settings;
    private final Ontology ontology;
    private final Map<String, List<Shape>> shapesByClass = new TreeMap<>();
    private final Tally<String> sizes = new Tally<>();
    private final Set<Shape> free;
    private final List<Group> groups = new ArrayList<>();
    private final Set<String> catchAlls = new HashSet<>();

    private record Candidate(String classIri, int freeMembers) {}

    ClassGrouping(List<Shape> shapes, DesignSettings settings, Ontology ontology) {
        this.settings = settings;
        this.ontology = ontology;
        free = new LinkedHashSet<>(shapes);
        for (Shape shape : shapes) {
            for (String classIri : classesOf(shape)) {
                shapesByClass
                        .computeIfAbsent(classIri, key -> new ArrayList<>())
                        .add(shape);
                sizes.add(classIri, shape.size());
            }
        }
        takeSmallestFirst(settings.tables(), "The setting 'tables' names it.");
        if (settings.layout() == Layout.PER_CLASS) {
            takeSmallestFirst(shapesByClass.keySet(), "The layout is per-class.");
        }
        takeLargestFirst(true, this::hasTellingName);
        takeLargestFirst(true, classIri -> !hasTellingName(classIri));
        takeLargestFirst(false, classIri -> true);
    }

    List<Group> groups() {
        return groups;
    }

    /** The shapes that no class took. */
    List<Shape> rest() {
        return List.copyOf(free);
    }

    boolean isCatchAll(String classIri) {
        return catchAlls.contains(classIri) || Vocabulary.TOP_CLASSES.contains(classIri);
    }

    /** The classes whose table a shape could go to: its own, and those that the ontology adds. */
    private Set<String> classesOf(Shape shape) {
        Set<String> classes = new TreeSet<>(shape.classes());
        if (Vocabulary.TOP_CLASSES.containsAll(classes)) {
            Tally<String> domains = new Tally<>();
            shape.properties()
                    .forEach(property -> ontology.domain(property).ifPresent(domain -> domains.add(domain, 1)));
            domains.commonest().ifPresent(classes::add);
        }
        for (String own : List.copyOf(classes)) {
            if (!settings.tables().isEmpty()) {
                ontology.superclasses(own).stream()
                        .filter(settings.tables()::contains)
                        .forEach(classes::add);
            }
            if (settings.views().contains(own)) {
                ontology.superclasses(own).stream()
                        .filter(parent -> !settings.views().contains(parent))
                        .findFirst()
                        .ifPresent(classes::add);
            }
        }
        classes.removeAll(settings.views());
        return classes;
    }

    private void takeSmallestFirst(Collection<String> classes, String reason) {
        Comparator<String> smallestFirst = Comparator.comparingLong(sizes::count);
        for (String classIri : classes.stream()
                .sorted(smallestFirst.thenComparing(this::bySpecificity))
                .toList()) {
            List<Shape> members = freeShapes(classIri);
            if (!members.isEmpty()) {
                take(new Group(members, classIri, reason));
            }
        }
    }

    private boolean hasTellingName(String classIri) {
        return !Proposals.isOpaque(classIri)
                || settings.renames().containsKey(classIri)
                || ontology.label(classIri).isPresent();
    }

    /** A choosy round passes over tags and catch-alls. The last round finds a table for their remaining members. */
    private void takeLargestFirst(boolean choosy, Predicate<String> considered) {
        PriorityQueue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingInt((Candidate candidate) -> -candidate.freeMembers)
                        .thenComparing(Candidate::classIri));
        shapesByClass.keySet().stream()
                .filter(classIri -> !Vocabulary.TOP_CLASSES.contains(classIri) && considered.test(classIri))
                .forEach(classIri -> queue.add(new Candidate(classIri, (int) sizes.count(classIri))));
        while (!queue.isEmpty() && !free.isEmpty()) {
            Candidate candidate = queue.remove();
            String classIri = candidate.classIri;
            List<Shape> members = freeShapes(classIri);
            int size = Group.size(members);
            if (size == 0 || (choosy && size * 2L < sizes.count(classIri))) {
                continue;
            }
            if (size < candidate.freeMembers) {
                queue.add(new Candidate(classIri, size));
            } else if (choosy && CatchAll.gathersUnlikeThings(classIri, members)) {
                catchAlls.add(classIri);
            } else {
                String namesake = bestNamesake(classIri, members);
                take(new Group(members, namesake, reason(size, sizes.count(namesake))));
            }
        }
    }

    private static String reason(int rows, long members) {
        return rows == members
                ? "No larger class of like things holds its members."
                : "It holds the " + rows + " of its " + members + " members that fit no other table.";
    }

    /** Of the classes that have just these members, the one that names them best. */
    private String bestNamesake(String classIri, List<Shape> members) {
        Group group = new Group(members, classIri, "");
        List<String> rivals = Stream.concat(Stream.of(classIri), group.impliedClasses().stream())
                .filter(rival -> sizes.count(rival) > 0 && sizes.count(rival) <= sizes.count(classIri))
                .filter(rival -> rival.equals(classIri) || !isCatchAll(rival))
                .distinct()
                .toList();
        Tally<String> namespaces = new Tally<>();
        group.properties().things().forEach(property -> namespaces.add(Iris.namespace(property), 1));
        return Collections.min(
                rivals,
                Comparator.comparing((String rival) -> !settings.renames().containsKey(rival))
                        .thenComparing(Proposals::isOpaque)
                        .thenComparing(rival -> rivals.stream()
                                .anyMatch(other -> ontology.superclasses(other).contains(rival)))
                        .thenComparingLong(rival -> -namespaces.count(Iris.namespace(rival)))
                        .thenComparingInt(rival -> Iris.localName(rival).length())
                        .thenComparing(Comparator.naturalOrder()));
    }

    private int bySpecificity(String a, String b) {
        return Comparator.comparing((String classIri) -> Vocabulary.TOP_CLASSES.contains(classIri))
                .thenComparingInt(classIri -> -ontology.superclasses(classIri).size())
                .thenComparing(Comparator.naturalOrder())
                .compare(a, b);
    }

    private List<Shape> freeShapes(String classIri) {
        return shapesByClass.getOrDefault(classIri, List.of()).stream()
                .filter(free::contains)
                .toList();
    }

    private void take(Group group) {
        groups.add(group);
        group.shapes().forEach(free::remove);
    }
}
