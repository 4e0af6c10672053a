package io.github.rdf2rdb.core.internal.analyze;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the resources that have the same classes and the same properties. Tables are made of whole shapes. */
public final class Shape {
    static final Comparator<Shape> ORDER = Comparator.comparingInt((Shape shape) -> -shape.size())
            .thenComparing(shape -> shape.classes, Shape::compare)
            .thenComparing(shape -> shape.properties, Shape::compare);

    final Int2IntOpenHashMap leadsByPredicate = new Int2IntOpenHashMap(1);

    private final List<String> classes;
    private final List<String> properties;
    private final Map<String, Integer> leadingProperties = new HashMap<>(2);
    private final IntList members = new IntArrayList(1);

    Shape(List<String> classes, List<String> properties) {
        this.classes = classes;
        this.properties = properties;
    }

    /** The named classes, sorted. */
    public List<String> classes() {
        return classes;
    }

    /** The properties other than {@code rdf:type}, sorted. */
    public List<String> properties() {
        return properties;
    }

    /** How often each property refers to a member. */
    public Map<String, Integer> leadingProperties() {
        return leadingProperties;
    }

    public IntList members() {
        return members;
    }

    public int size() {
        return members.size();
    }

    void add(int resource) {
        members.add(resource);
    }

    private static int compare(List<String> a, List<String> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = a.get(i).compareTo(b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return a.size() - b.size();
    }
}
