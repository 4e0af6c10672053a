package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes and properties of the whole input, which settings may name. They are collected on first use. */
public final class Terms {
    private final Statements statements;
    private final Map<String, Set<String>> prefixes;
    private final Set<String> classIris = new HashSet<>();
    private final Set<String> propertyIris = new HashSet<>();
    private final Map<String, TermNames> names = new HashMap<>();

    public Terms(Statements statements, Map<String, Set<String>> prefixes) {
        this.statements = statements;
        this.prefixes = prefixes;
    }

    public Set<String> classes(String setting, Collection<String> given) {
        return given.isEmpty() ? Set.of() : names("class", List.of(classIris)).resolveAll(setting, given);
    }

    public Set<String> properties(String setting, Collection<String> given) {
        return given.isEmpty()
                ? Set.of()
                : names("property", List.of(propertyIris)).resolveAll(setting, given);
    }

    public String classOrProperty(String setting, String given) {
        return names("class or property", List.of(classIris, propertyIris)).resolve(setting, given);
    }

    private TermNames names(String what, List<Set<String>> iris) {
        if (names.isEmpty()) {
            collect();
        }
        return names.computeIfAbsent(
                what,
                key -> new TermNames(what, iris.stream().flatMap(Set::stream).toList(), prefixes));
    }

    private void collect() {
        IntSet classPredicates = new IntOpenHashSet();
        classPredicates.add(statements.find(Vocabulary.TYPE));
        classPredicates.add(statements.find(Ontology.SUB_CLASS_OF));
        classPredicates.add(statements.find(Ontology.DOMAIN));
        BitSet classes = new BitSet();
        BitSet properties = new BitSet();
        for (int statement = 0; statement < statements.size(); statement++) {
            properties.set(statements.predicate(statement));
            long object = statements.object(statement);
            if (Statements.isResource(object) && classPredicates.contains(statements.predicate(statement))) {
                classes.set((int) object);
            }
        }
        classes.stream()
                .filter(type -> !statements.isBlank(type))
                .mapToObj(statements::iri)
                .forEach(classIris::add);
        properties.stream().mapToObj(statements::iri).forEach(propertyIris::add);
    }
}
