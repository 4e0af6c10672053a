package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** How a whole database reads as RDF. Immutable. */
public final class Mapping {
    /** A rule, with the triples map that it belongs to. */
    public record Source(TriplesMap map, Rule rule) {}

    private final Map<String, String> prefixes;
    private final Map<String, TriplesMap> maps = new LinkedHashMap<>();
    private final @Nullable Schema schema;
    private final Map<Node, List<Source>> sources = new HashMap<>();
    private final Map<String, List<Source>> references = new HashMap<>();
    private final Set<Rule> repeating = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Rule> repeatingItself = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param schema present if rdf2rdb made the database, which then has rdf2rdb's own tables */
    public Mapping(Map<String, String> prefixes, List<TriplesMap> triplesMaps, @Nullable Schema schema) {
        this.prefixes = Collections.unmodifiableMap(new TreeMap<>(prefixes));
        this.schema = schema;
        for (TriplesMap map : triplesMaps) {
            maps.put(map.name(), map);
            for (Rule rule : map.rules()) {
                sources.computeIfAbsent(rule.property(), p -> new ArrayList<>()).add(new Source(map, rule));
                if (rule.object() instanceof TermMap.Reference reference) {
                    references
                            .computeIfAbsent(reference.target(), t -> new ArrayList<>())
                            .add(new Source(map, rule));
                }
            }
        }
        sources.values().forEach(this::findRepeats);
    }

    public Map<String, String> prefixes() {
        return prefixes;
    }

    public Collection<TriplesMap> triplesMaps() {
        return Collections.unmodifiableCollection(maps.values());
    }

    public TriplesMap triplesMap(String name) {
        return Objects.requireNonNull(maps.get(name), name);
    }

    public @Nullable Schema schema() {
        return schema;
    }

    /** Every rule that gives triples with this property. */
    public List<Source> sourcesOf(Node property) {
        return sources.getOrDefault(property, List.of());
    }

    /** Every rule whose objects are rows of the triples map. */
    public List<Source> referencesTo(TriplesMap map) {
        return references.getOrDefault(map.name(), List.of());
    }

    /** Whether the rule can give a triple twice, or one that another rule gives too. */
    public boolean mayRepeat(Rule rule) {
        return repeating.contains(rule) || repeatingItself.contains(rule);
    }

    /** Whether every repeat of the rule's triples comes from the rule itself, for the same values of the subject's columns. */
    public boolean repeatsOnlyItself(Rule rule) {
        return repeatingItself.contains(rule) && !repeating.contains(rule);
    }

    /** The term map that makes the term in the end: for a reference, its target's subject. */
    public TermMap resolve(TermMap term) {
        return term instanceof TermMap.Reference reference
                ? triplesMap(reference.target()).subject()
                : term;
    }

    private void findRepeats(List<Source> ofProperty) {
        Map<String, List<Source>> byMap = new HashMap<>();
        for (Source source : ofProperty) {
            Rule.Link link = source.rule().link();
            if (source.map().key().isEmpty() || (link != null && !link.distinct())) {
                boolean ambiguous =
                        source.map().subject() instanceof TermMap.Template subject && !Templates.invertible(subject);
                (ambiguous ? repeating : repeatingItself).add(source.rule());
            }
            List<Source> siblings = byMap.computeIfAbsent(source.map().name(), name -> new ArrayList<>());
            (source.map().exclusive() ? siblings : ofProperty).forEach(other -> compare(source, other));
            siblings.add(source);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two equal rules do repeat each other.
    private void compare(Source one, Source other) {
        if (one != other
                && Terms.mayMeet(one.map().subject(), other.map().subject())
                && Terms.mayMeet(
                        resolve(one.rule().object()), resolve(other.rule().object()))
                && !keptApart(one.rule(), other.rule())
                && !keptApart(other.rule(), one.rule())) {
            repeating.add(one.rule());
            repeating.add(other.rule());
        }
    }

    /** The rules of one stored field have conditions that keep them apart. */
    private static boolean keptApart(Rule one, Rule other) {
        return (one.field() != null && one.field().equals(other.field()))
                || (other.object() instanceof TermMap.Constant constant
                        && one.except().contains(constant.term()));
    }
}
