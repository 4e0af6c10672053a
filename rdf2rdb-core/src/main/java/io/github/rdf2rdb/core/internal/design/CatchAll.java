package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells a class whose members are one kind of thing from one that gathers unlike things. */
final class CatchAll {
    /** Two sets of resources are unlike below this similarity. */
    private static final double UNLIKE = 0.25;

    /** A class from a vocabulary that none of its members' properties come from has to show more. */
    private static final double UNLIKE_IF_FOREIGN = 0.6;

    /** A part counts if it has this many members, or this share of them; a few odd members make no catch-all. */
    private static final int TELLING_SIZE = 5;

    private static final double TELLING_SHARE = 0.2;
    private static final int MAX_PARTS = 32;

    private CatchAll() {}

    /** Whether the members' other classes divide them into parts of which two have little in common. */
    static boolean gathersUnlikeThings(String classIri, List<Shape> members) {
        Group group = new Group(members, classIri, "");
        Set<String> vocabularies =
                group.properties().things().stream().map(Iris::namespace).collect(Collectors.toSet());
        Predicate<String> isNative = type -> vocabularies.contains(Iris.namespace(type));
        double unlike = isNative.test(classIri) ? UNLIKE : UNLIKE_IF_FOREIGN;
        // Foreign classes may cut across the real divisions and hide them, so the native ones get a try of their own.
        return hasUnlikeParts(divide(group, isNative), unlike) || hasUnlikeParts(divide(group, type -> true), unlike);
    }

    private static boolean hasUnlikeParts(List<List<Shape>> parts, double unlike) {
        List<Profile> profiles =
                parts.stream().map(Profile::of).filter(part -> !part.isBare()).toList();
        return profiles.stream().skip(1).anyMatch(part -> part.similarity(profiles.get(0)) < unlike);
    }

    /** Takes out the members of the commonest other class, again and again. */
    private static List<List<Shape>> divide(Group group, Predicate<String> divides) {
        double telling = Math.min(TELLING_SIZE, TELLING_SHARE * group.size());
        List<String> shared = group.impliedClasses();
        List<List<Shape>> parts = new ArrayList<>();
        List<Shape> rest = group.shapes();
        while (parts.size() < MAX_PARTS) {
            Tally<String> classes = new Tally<>();
            rest.forEach(shape -> shape.classes().stream()
                    .filter(type ->
                            !shared.contains(type) && !Vocabulary.TOP_CLASSES.contains(type) && divides.test(type))
                    .forEach(type -> classes.add(type, shape.size())));
            String next = classes.commonest().orElse(null);
            if (next == null || classes.count(next) < telling) {
                break;
            }
            parts.add(rest.stream()
                    .filter(shape -> shape.classes().contains(next))
                    .toList());
            rest = rest.stream()
                    .filter(shape -> !shape.classes().contains(next))
                    .toList();
        }
        return parts;
    }
}
