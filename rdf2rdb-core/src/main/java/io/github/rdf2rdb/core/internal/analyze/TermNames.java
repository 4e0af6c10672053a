package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the class or property that a setting names: by its IRI, its prefixed name, or its local name. */
final class TermNames {
    private final String what;
    private final Map<String, Set<String>> irisByName = new HashMap<>();

    /** {@code what} is the word for these terms in a message. */
    TermNames(String what, Collection<String> iris, Map<String, Set<String>> prefixes) {
        this.what = what;
        for (String iri : iris) {
            register(iri, iri);
            register(Iris.localName(iri), iri);
            prefixes.forEach((prefix, namespaces) -> namespaces.stream()
                    .filter(iri::startsWith)
                    .forEach(namespace -> register(prefix + ":" + iri.substring(namespace.length()), iri)));
        }
    }

    private void register(String name, String iri) {
        irisByName.computeIfAbsent(name, key -> new TreeSet<>()).add(iri);
    }

    Set<String> resolveAll(String setting, Collection<String> names) {
        return names.stream().map(name -> resolve(setting, name)).collect(Collectors.toCollection(TreeSet::new));
    }

    String resolve(String setting, String name) {
        String bare = name.strip().replaceFirst("^<(.*)>$", "$1");
        Set<String> iris = irisByName.get(bare);
        if (iris == null) {
            List<String> nearest = NearestNames.to(bare, irisByName.keySet(), 1);
            throw new Rdf2RdbException(setting + ": the data has no " + what + " '" + bare + "'"
                    + (nearest.isEmpty() ? "" : ". Did you mean '" + nearest.get(0) + "'?"));
        }
        if (iris.size() > 1 && !iris.contains(bare)) {
            throw new Rdf2RdbException(setting + ": '" + bare + "' could be any of " + String.join(", ", iris)
                    + ". Give the whole IRI or a prefixed name");
        }
        return iris.size() > 1 ? bare : iris.iterator().next();
    }
}
