package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** How many resources of a set have each property. Two sets are alike when their profiles point the same way. */
final class Profile {
    /** Anything can have a label, so sharing one of these says little. */
    private static final Set<String> GENERIC_NAMES = Set.of(
            "label",
            "comment",
            "seeAlso",
            "isDefinedBy",
            "sameAs",
            "name",
            "title",
            "description",
            "identifier",
            "url",
            "abstract",
            "subject",
            "depiction",
            "thumbnail",
            "image",
            "homepage",
            "created",
            "modified");

    private static final double GENERIC_WEIGHT = 0.4;

    private final Map<String, Double> weights = new HashMap<>();
    private double squaredLength;

    static Profile of(Collection<Shape> shapes) {
        Profile profile = new Profile();
        shapes.forEach(profile::add);
        return profile;
    }

    void add(Shape shape) {
        for (String property : shape.properties()) {
            double added = shape.size() * (isGeneric(property) ? GENERIC_WEIGHT : 1);
            double before = weights.getOrDefault(property, 0.0);
            weights.put(property, before + added);
            squaredLength += added * (2 * before + added);
        }
    }

    static boolean isGeneric(String property) {
        return GENERIC_NAMES.contains(Iris.localName(property));
    }

    /** Whether there is nothing here but labels and the like. */
    boolean isBare() {
        return weights.keySet().stream().allMatch(Profile::isGeneric);
    }

    /** The cosine: 0 for no property in common, 1 for the same properties in the same proportions. */
    double similarity(Profile other) {
        if (weights.isEmpty() || other.weights.isEmpty()) {
            return weights.isEmpty() && other.weights.isEmpty() ? 1 : 0;
        }
        if (other.weights.size() < weights.size()) {
            return other.similarity(this);
        }
        double product = 0;
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            product += weight.getValue() * other.weights.getOrDefault(weight.getKey(), 0.0);
        }
        return product / Math.sqrt(squaredLength * other.squaredLength);
    }
}
