package io.github.rdf2rdb.graph.internal.draft;

import io.github.rdf2rdb.graph.internal.language.Document;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Finds the classes and properties of ontologies whose names or labels match those of tables and columns. */
final class Suggestions {
    private static final String OWL = "http://www.w3.org/2002/07/owl#";
    private static final List<String> LITERAL_RANGES =
            List.of(Datatypes.XSD, RDFS.Literal.getURI(), Datatypes.LANG_STRING);
    private static final Pattern PLURAL = Pattern.compile("(?<=ss|x|ch|sh|us)es$|(?<![su])s$");

    /** What a term can stand for. */
    enum Use {
        CLASS,
        VALUE,
        REFERENCE
    }

    private record Term(String iri, Set<Use> uses, Set<String> domains, Set<String> ranges) {}

    private final Map<String, List<Term>> byName = new HashMap<>();
    private final Map<String, Set<String>> superclasses = new HashMap<>();
    private final Map<String, String> prefixes = new TreeMap<>();

    Suggestions(List<Path> ontologies, Consumer<String> warnings) {
        for (Path file : ontologies) {
            Document document = Document.read(file);
            document.prefixes().forEach(prefixes::putIfAbsent);
            long terms = 0;
            for (Node subject : document.subjects()) {
                terms += subject.isURI() && add(document, subject) ? 1 : 0;
            }
            if (terms == 0) {
                warnings.accept(
                        file + " declares no class or property of RDFS or OWL, so nothing is suggested from it");
            }
        }
    }

    /** The prefixes that the ontologies declare. */
    Map<String, String> prefixes() {
        return prefixes;
    }

    private boolean add(Document document, Node subject) {
        Set<String> ranges = objects(document, subject, RDFS.range.getURI());
        Set<Use> uses = uses(objects(document, subject, RDF.type.getURI()), ranges);
        if (uses.isEmpty()) {
            return false;
        }
        Term term = new Term(subject.getURI(), uses, objects(document, subject, RDFS.domain.getURI()), ranges);
        superclasses
                .computeIfAbsent(term.iri, iri -> new HashSet<>())
                .addAll(objects(document, subject, RDFS.subClassOf.getURI()));
        String local = Document.localName(term.iri);
        Set<String> names = new LinkedHashSet<>(List.of(local, local.replaceFirst("^has(?=[A-Z_])", "")));
        document.all(subject, RDFS.label.getURI()).stream()
                .filter(label -> label.object().isLiteral())
                .forEach(label -> names.add(label.object().getLiteralLexicalForm()));
        names.forEach(name ->
                byName.computeIfAbsent(comparable(name), n -> new ArrayList<>()).add(term));
        return true;
    }

    private static Set<Use> uses(Set<String> types, Set<String> ranges) {
        if (types.contains(OWL + "Class") || types.contains(RDFS.Class.getURI())) {
            return Set.of(Use.CLASS);
        }
        if (types.stream()
                .noneMatch(type ->
                        type.equals(RDF.Property.getURI()) || (type.startsWith(OWL) && type.endsWith("Property")))) {
            return Set.of();
        }
        if (types.contains(OWL + "DatatypeProperty")
                || ranges.stream().anyMatch(range -> LITERAL_RANGES.stream().anyMatch(range::startsWith))) {
            return Set.of(Use.VALUE);
        }
        return types.contains(OWL + "ObjectProperty") || !ranges.isEmpty()
                ? Set.of(Use.REFERENCE)
                : Set.of(Use.VALUE, Use.REFERENCE);
    }

    private static Set<String> objects(Document document, Node subject, String property) {
        return document.all(subject, property).stream()
                .filter(entry -> entry.object().isURI())
                .map(entry -> entry.object().getURI())
                .collect(Collectors.toSet());
    }

    /**
     * The terms for the first of the names that has any, best first: those whose domain and range fit, then by the order
     * of the ontologies.
     */
    List<String> find(Use use, List<String> names, @Nullable String domain, @Nullable String range) {
        for (String name : names) {
            List<String> found = byName.getOrDefault(comparable(name), List.of()).stream()
                    .filter(term -> term.uses.contains(use) && !comparable(name).isEmpty())
                    .sorted(Comparator.comparingInt(
                                    (Term term) -> misfit(term.domains, domain) + misfit(term.ranges, range))
                            .thenComparing(term ->
                                    !comparable(Document.localName(term.iri)).equals(comparable(name))))
                    .map(Term::iri)
                    .distinct()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private int misfit(Set<String> expected, @Nullable String actual) {
        if (expected.isEmpty() || actual == null || expected.contains(OWL + "Thing")) {
            return 1;
        }
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(actual));
        while (!open.isEmpty()) {
            String type = open.remove();
            if (seen.add(type)) {
                open.addAll(superclasses.getOrDefault(type, Set.of()));
            }
        }
        return Collections.disjoint(seen, expected) ? 2 : 0;
    }

    /** Letters and digits alone, in lower case and in the singular. */
    static String comparable(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return PLURAL.matcher(plain.replaceFirst("^people$", "person")
                        .replaceFirst("ies$", "y")
                        .replaceFirst("ie$", "y"))
                .replaceFirst("")
                .replaceFirst("(?<=us)e$", "");
    }
}
