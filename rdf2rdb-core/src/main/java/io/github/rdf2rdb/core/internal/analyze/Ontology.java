package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the input says about its own classes and properties. It answers nothing when it is switched off. */
public final class Ontology {
    static final String SUB_CLASS_OF = Vocabulary.RDFS + "subClassOf";
    static final String DOMAIN = Vocabulary.RDFS + "domain";

    private static final List<String> LABELS = List.of(Vocabulary.RDFS + "label", Vocabulary.SKOS + "prefLabel");
    private static final List<String> COMMENTS = List.of(Vocabulary.RDFS + "comment", Vocabulary.SKOS + "definition");

    /** English first, then text without a language, then any other; never by the order of the input. */
    private static final Comparator<Literal> PREFERRED = Comparator.comparingInt(Ontology::languageRank)
            .thenComparing(text -> String.valueOf(text.lang()))
            .thenComparing(Literal::lexical);

    private final Statements statements;
    private final boolean used;
    private final Map<String, Set<String>> ancestors = new HashMap<>();
    private @Nullable Map<String, List<Integer>> labelledByLocalName;

    public Ontology(Statements statements, boolean used) {
        this.statements = statements;
        this.used = used;
    }

    /** The term's label, or that of a resource with the same local name that refers to the term. */
    public Optional<String> label(String iri) {
        int term = statements.find(iri);
        return text(term, LABELS).or(() -> labelled(Iris.localName(iri)).stream()
                .filter(namesake -> refersTo(namesake, term))
                .flatMap(namesake -> text(namesake, LABELS).stream())
                .min(Comparator.naturalOrder()));
    }

    public Optional<String> comment(String iri) {
        return text(statements.find(iri), COMMENTS).map(StorableText::replace);
    }

    /** The class that a property is declared for, if there is exactly one and it says something. */
    public Optional<String> domain(String property) {
        List<String> domains = namedClasses(property, DOMAIN);
        return domains.size() == 1 ? Optional.of(domains.get(0)) : Optional.empty();
    }

    /** The direct and indirect superclasses, nearest first. */
    public Set<String> superclasses(String classIri) {
        return ancestors.computeIfAbsent(classIri, start -> {
            Set<String> found = new LinkedHashSet<>();
            Deque<String> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                for (String parent : namedClasses(open.remove(), SUB_CLASS_OF)) {
                    if (!parent.equals(start) && found.add(parent)) {
                        open.add(parent);
                    }
                }
            }
            return found;
        });
    }

    private List<String> namedClasses(String subject, String property) {
        return objects(statements.find(subject), property)
                .filter(object -> Statements.isResource(object) && !statements.isBlank(object.intValue()))
                .map(object -> statements.iri(object.intValue()))
                .filter(iri -> !Vocabulary.TOP_CLASSES.contains(iri))
                .sorted()
                .toList();
    }

    private Optional<String> text(int subject, List<String> properties) {
        return properties.stream()
                .flatMap(property -> objects(subject, property)
                        .filter(object -> !Statements.isResource(object) && !statements.isTripleTerm(object))
                        .map(statements::literal)
                        .filter(text -> !text.lexical().isBlank())
                        .min(PREFERRED)
                        .stream())
                .findFirst()
                .map(text -> text.lexical().strip());
    }

    private Stream<Long> objects(int subject, String property) {
        if (!used || subject < 0) {
            return Stream.empty();
        }
        int predicate = statements.find(property);
        return statementsOf(subject)
                .filter(statement -> statements.predicate(statement) == predicate)
                .mapToObj(statements::object);
    }

    private boolean refersTo(int subject, int term) {
        return term >= 0 && statementsOf(subject).anyMatch(statement -> statements.object(statement) == term);
    }

    private IntStream statementsOf(int subject) {
        return IntStream.range(statements.start(subject), statements.end(subject));
    }

    /** Only resources that refer to a property can lend it a label, which keeps this index small. */
    private List<Integer> labelled(String localName) {
        if (!used) {
            return List.of();
        }
        if (labelledByLocalName == null) {
            BitSet properties = new BitSet();
            IntStream.range(0, statements.size()).map(statements::predicate).forEach(properties::set);
            labelledByLocalName = IntStream.range(0, statements.resourceCount())
                    .filter(subject -> statementsOf(subject)
                            .mapToLong(statements::object)
                            .anyMatch(object -> Statements.isResource(object) && properties.get((int) object)))
                    .boxed()
                    .collect(Collectors.groupingBy(subject -> Iris.localName(statements.iri(subject))));
        }
        return labelledByLocalName.getOrDefault(localName, List.of());
    }

    private static int languageRank(Literal text) {
        String lang = text.lang();
        if (lang == null) {
            return 1;
        }
        return (lang.toLowerCase(Locale.ROOT) + "-").startsWith("en-") ? 0 : 2;
    }
}
