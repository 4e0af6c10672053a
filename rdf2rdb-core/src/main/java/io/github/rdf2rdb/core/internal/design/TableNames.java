package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.name.JavaNames;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.core.internal.name.Scope;
import io.github.rdf2rdb.core.internal.name.Scope.Claim;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the tables and the views, which share one scope. */
final class TableNames {
    private static final Words RESOURCE = Words.of("resource");
    private static final Words LIST_CELL = Words.of("listCell");
    private static final Set<String> RELATING_WORDS =
            Set.of("about", "also", "as", "at", "by", "for", "from", "in", "near", "of", "on", "to", "with");
    private static final String SQL_KEY = "sql ";
    private static final List<String> RESERVED_ROUTES = List.of("sparql");

    private final Proposals proposals;
    private final List<Group> groups;
    private final Map<Integer, Words> tables = new TreeMap<>();
    private final Map<Integer, Words> classNames = new HashMap<>();
    private final List<Words> views;

    /** {@code viewClasses} are those that have no pinned view. */
    TableNames(List<Group> groups, List<String> viewClasses, Schema pinned, Proposals proposals) {
        this.groups = groups;
        this.proposals = proposals;
        Scope scope = new Scope(pinnedKeys(pinned));
        // What the user renamed comes first, then tables that have a class, so that no made-up name displaces them.
        List<Integer> order = IntStream.range(0, groups.size())
                .filter(table -> groups.get(table).pinned() == null)
                .boxed()
                .sorted(Comparator.comparingInt(table -> precedence(groups.get(table))))
                .toList();
        List<Words> settled =
                scope.settle(order.stream().map(groups::get).map(this::claim).toList());
        for (int i = 0; i < order.size(); i++) {
            tables.put(order.get(i), settled.get(i));
            requireChosenName(groups.get(order.get(i)).classIri(), settled.get(i));
        }
        views = scope.settle(viewClasses.stream().map(this::claim).toList());
        for (int i = 0; i < views.size(); i++) {
            requireChosenName(viewClasses.get(i), views.get(i));
        }
        settleClassNames(pinned);
    }

    private List<String> pinnedKeys(Schema pinned) {
        List<String> keys = new ArrayList<>(RESERVED_ROUTES);
        for (Table table : pinned.tables()) {
            proposals.requirePinnedName(table.classIri(), table.name());
            keys.addAll(List.of(
                    Words.of(table.name()).key(), Words.of(table.javaName()).key(), SQL_KEY + table.sqlName()));
        }
        for (View view : pinned.views()) {
            proposals.requirePinnedName(view.classIri(), view.name());
            keys.addAll(List.of(Words.of(view.name()).key(), SQL_KEY + view.sqlName()));
        }
        return keys;
    }

    Words table(int index) {
        return spell(index, pinned -> Words.of(pinned.name()), words -> words);
    }

    String name(int table) {
        return spell(table, Table::name, Words::lowerCamel);
    }

    String javaName(int table) {
        return spell(table, Table::javaName, JavaNames::accessor);
    }

    String sqlName(int table) {
        return spell(table, Table::sqlName, SqlNames::table);
    }

    String className(int table) {
        return spell(table, Table::className, words -> Objects.requireNonNull(classNames.get(table))
                .upperCamel());
    }

    Words view(int index) {
        return views.get(index);
    }

    private <T> T spell(int table, Function<Table, T> ifPinned, Function<Words, T> ifNew) {
        Table pinned = groups.get(table).pinned();
        return pinned != null ? ifPinned.apply(pinned) : ifNew.apply(Objects.requireNonNull(tables.get(table)));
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
        return Stream.concat(JavaNames.keys(name).stream(), Stream.of(SQL_KEY + SqlNames.table(name)))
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

    /** Rows that hold little but one telling property go by it, and others by what most often leads to them. */
    private Optional<Words> nameByUse(Group group) {
        Tally<String> own = new Tally<>();
        Tally<String> properties = group.properties();
        properties.things().stream()
                .filter(property ->
                        !Profile.isGeneric(property) && noun(property).isPresent())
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
    private void settleClassNames(Schema pinned) {
        Scope scope = new Scope(Stream.concat(
                        JavaNames.RESERVED_CLASS_KEYS.stream(),
                        pinned.tables().stream()
                                .flatMap(table -> classKeys(table.className().toLowerCase(Locale.ROOT)).stream()))
                .toList());
        List<Integer> shortestFirst = tables.keySet().stream()
                .sorted(Comparator.comparing(
                        (Integer table) -> table(table).key(),
                        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
                .toList();
        List<Words> settled = scope.settle(shortestFirst.stream()
                .map(table -> JavaNames.identifier(table(table)))
                .map(name ->
                        new Claim(name.snake(), List.of(name, name.plus("entity")), taken -> classKeys(taken.key())))
                .toList());
        for (int i = 0; i < settled.size(); i++) {
            classNames.put(shortestFirst.get(i), settled.get(i));
        }
    }

    private static List<String> classKeys(String key) {
        return List.of(key, key + "dao", key + "fields");
    }
}
