package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.name.JavaNames;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.core.internal.name.Scope;
import io.github.rdf2rdb.core.internal.name.Scope.Claim;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the tables and the views, which share one scope. */
final class TableNames {
    private static final Words RESOURCE = Words.of("resource");
    private static final Words LIST_CELL = Words.of("listCell");
    private static final Set<String> RELATING_WORDS =
            Set.of("about", "also", "as", "at", "by", "for", "from", "in", "near", "of", "on", "to", "with");
    private static final List<String> RESERVED_ROUTES = List.of("sparql");

    private final Proposals proposals;
    private final List<Words> tables;
    private final List<Words> views;
    private final List<Words> classNames;

    TableNames(List<Group> groups, List<String> viewClasses, Proposals proposals) {
        this.proposals = proposals;
        Scope scope = new Scope(RESERVED_ROUTES);
        // What the user renamed comes first, then tables that have a class, so that no made-up name displaces them.
        List<Integer> order = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> precedence(groups.get(i))))
                .toList();
        List<Words> settled =
                scope.settle(order.stream().map(groups::get).map(this::claim).toList());
        tables = new ArrayList<>(settled);
        for (int i = 0; i < order.size(); i++) {
            tables.set(order.get(i), settled.get(i));
            requireChosenName(groups.get(order.get(i)).classIri(), settled.get(i));
        }
        views = scope.settle(viewClasses.stream().map(this::claim).toList());
        for (int i = 0; i < views.size(); i++) {
            requireChosenName(viewClasses.get(i), views.get(i));
        }
        classNames = settleClassNames();
    }

    Words table(int index) {
        return tables.get(index);
    }

    String sqlName(int table) {
        return SqlNames.table(tables.get(table));
    }

    String className(int table) {
        return classNames.get(table).upperCamel();
    }

    Words view(int index) {
        return views.get(index);
    }

    private int precedence(Group group) {
        if (group.classIri() == null) {
            return 2;
        }
        return proposals.isRenamed(group.classIri()) ? 0 : 1;
    }

    private void requireChosenName(@Nullable String classIri, Words name) {
        if (classIri != null) {
            proposals.requireChosenName(classIri, name);
        }
    }

    private Claim claim(String classIri) {
        return new Claim(classIri, proposals.candidates(classIri), TableNames::keys);
    }

    private static List<String> keys(Words name) {
        return Stream.concat(JavaNames.keys(name).stream(), Stream.of("sql " + SqlNames.table(name)))
                .toList();
    }

    private Claim claim(Group group) {
        if (group.classIri() != null) {
            return claim(group.classIri());
        }
        Set<String> classes = new TreeSet<>();
        group.shapes().forEach(shape -> classes.addAll(shape.classes()));
        classes.removeAll(Vocabulary.TOP_CLASSES);
        Tally<String> properties = group.properties();
        Optional<Words> typical = properties
                .commonest()
                .filter(property -> properties.count(property) * 2 > group.size())
                .flatMap(this::noun);
        Words name = properties.count(Vocabulary.REST) * 2 > group.size()
                ? LIST_CELL
                : group.qualifier()
                        .map(Words::of)
                        .or(() -> commonLastWord(classes))
                        .or(() -> group.leadingProperty().flatMap(this::noun))
                        .or(() -> group.isLedTo()
                                ? commonLastWord(group.leadingProperties().things())
                                : Optional.empty())
                        .or(() -> commonVocabulary(classes, group))
                        .or(() -> group.isLedTo() ? nameByUse(group) : Optional.empty())
                        .orElse(RESOURCE);
        List<Words> candidates = new ArrayList<>(List.of(name));
        typical.filter(word -> !word.equals(name)).ifPresent(word -> candidates.add(word.plus(name)));
        candidates.add(Words.of("other").plus(name));
        return new Claim(classes + " " + new TreeSet<>(properties.things()), candidates, TableNames::keys);
    }

    /** "address" for "homeAddress" and "workAddress". */
    private Optional<Words> commonLastWord(Set<String> iris) {
        Tally<String> lastWords = new Tally<>();
        iris.forEach(iri -> lastWords.add(proposals.of(iri).last().replaceFirst("\\d+$", ""), 1));
        return lastWords
                .majority()
                .filter(word -> lastWords.count(word) > 1 && word.length() > 2 && !RELATING_WORDS.contains(word))
                .map(Words::of);
    }

    /** Rows that hold little but one property go by it, and others by what most often leads to them. */
    private Optional<Words> nameByUse(Group group) {
        Tally<String> own = new Tally<>();
        Tally<String> properties = group.properties();
        properties.things().stream()
                .filter(property -> noun(property).isPresent())
                .forEach(property -> own.add(property, properties.count(property)));
        Tally<String> leading = group.leadingProperties();
        return own.majority().flatMap(this::noun).or(() -> leading.things().stream()
                .sorted(Comparator.comparingLong((String property) -> -leading.count(property))
                        .thenComparing(Comparator.naturalOrder()))
                .flatMap(property -> noun(property).stream())
                .findFirst());
    }

    /** A family of classes from one vocabulary goes by the vocabulary's name. */
    private static Optional<Words> commonVocabulary(Set<String> classes, Group group) {
        Tally<String> namespaces = new Tally<>();
        classes.forEach(classIri -> namespaces.add(Iris.namespace(classIri), 1));
        boolean allTyped =
                group.shapes().stream().noneMatch(shape -> shape.classes().isEmpty());
        return namespaces.majority().filter(namespace -> allTyped).flatMap(Proposals::topic);
    }

    /** What a property calls its values, unless it only relates them: "sameAs" and "isPartOf" name nothing. */
    private Optional<Words> noun(String property) {
        Words words = withoutHas(proposals.of(property));
        boolean relates = property.equals(Vocabulary.TYPE)
                || property.equals(Vocabulary.FIRST)
                || RELATING_WORDS.contains(words.last());
        return relates ? Optional.empty() : Optional.of(words);
    }

    /** "address" for "hasAddress". */
    static Words withoutHas(Words property) {
        int size = property.words().size();
        return size > 1 && property.first().equals("has") ? property.slice(1, size) : property;
    }

    /** Shorter names go first, so that {@code Book} keeps {@code BookDao} for its DAO. */
    private List<Words> settleClassNames() {
        Scope scope = new Scope(JavaNames.RESERVED_CLASS_KEYS);
        List<Words> shortestFirst = tables.stream()
                .sorted(Comparator.comparingInt((Words name) -> name.key().length())
                        .thenComparing(Words::key))
                .toList();
        List<Words> settled = scope.settle(shortestFirst.stream()
                .map(JavaNames::identifier)
                .map(name -> new Claim(
                        name.snake(),
                        List.of(name, name.plus("entity")),
                        taken -> List.of(taken.key(), taken.key() + "dao", taken.key() + "fields")))
                .toList());
        return tables.stream()
                .map(name -> settled.get(shortestFirst.indexOf(name)))
                .toList();
    }
}
