package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;

/** Orders triple patterns so that each narrows the choice of tables and rows as much as it can. */
public final class PatternOrder {
    private static final int MAX_COUNTED_SOURCES = 999;

    private PatternOrder() {}

    /** Orders the patterns, given the variables that are bound before the first. */
    public static List<Triple> of(List<Triple> patterns, Set<Var> known, Mapping mapping) {
        if (patterns.size() < 2) {
            return patterns;
        }
        Set<Node> bound = new HashSet<>(known);
        List<Triple> remaining = new ArrayList<>(patterns);
        List<Triple> ordered = new ArrayList<>();
        while (!remaining.isEmpty()) {
            Triple next = Collections.min(remaining, Comparator.comparingInt(pattern -> cost(pattern, bound, mapping)));
            remaining.remove(next);
            ordered.add(next);
            bound.addAll(List.of(next.getSubject(), next.getPredicate(), next.getObject()));
        }
        return ordered;
    }

    private static int cost(Triple pattern, Set<Node> bound, Mapping mapping) {
        Node property = pattern.getPredicate();
        boolean subject = pattern.getSubject().isConcrete() || bound.contains(pattern.getSubject());
        boolean object = pattern.getObject().isConcrete() || bound.contains(pattern.getObject());
        int reach;
        if (subject) {
            reach = object ? 0 : 1;
        } else if (object) {
            // A class has many members, and a literal's column seldom has an index.
            reach = property.equals(RDF.Nodes.type) || pattern.getObject().isLiteral() ? 3 : 2;
        } else {
            reach = 4;
        }
        int sources = property.isConcrete() ? mapping.sourcesOf(property).size() : MAX_COUNTED_SOURCES;
        return reach * (MAX_COUNTED_SOURCES + 1) + Math.min(sources, MAX_COUNTED_SOURCES);
    }
}
