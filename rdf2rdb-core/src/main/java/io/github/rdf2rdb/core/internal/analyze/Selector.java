package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/** Applies a {@link Selection}. A blank node goes with the resources that it is a part of. */
public final class Selector {
    /** The statements that remain, and how many triples each kind of setting left out. */
    public record Selected(
            Statements statements, long leftOutByClass, long leftOutByProperty, long leftOutByLanguage) {}

    /** Without these, including a few properties would take away all classes and lists. */
    private static final List<String> STRUCTURAL = List.of(Vocabulary.TYPE, Vocabulary.FIRST, Vocabulary.REST);

    private final Statements all;
    private final int type;
    private final IntSet includedClasses;
    private final IntSet excludedClasses;
    private final IntSet includedProperties;
    private final IntSet excludedProperties;
    private final BitSet excludedTags = new BitSet();

    private Selector(Statements all, Selection selection, Terms terms) {
        this.all = all;
        type = all.find(Vocabulary.TYPE);
        includedClasses = resources(terms.classes("includeClasses", selection.includeClasses()));
        excludedClasses = resources(terms.classes("excludeClasses", selection.excludeClasses()));
        includedProperties = resources(terms.properties("includeProperties", selection.includeProperties()));
        excludedProperties = resources(terms.properties("excludeProperties", selection.excludeProperties()));
        if (!includedProperties.isEmpty()) {
            includedProperties.addAll(resources(STRUCTURAL));
        }
        if (!selection.includeLanguages().isEmpty()) {
            excludedTags.or(tags("includeLanguages", List.of("*")));
            excludedTags.andNot(tags("includeLanguages", selection.includeLanguages()));
        }
        excludedTags.or(tags("excludeLanguages", selection.excludeLanguages()));
    }

    public static Selected select(Statements all, Selection selection, Terms terms) {
        return selection.selectsAll() ? new Selected(all, 0, 0, 0) : new Selector(all, selection, terms).select();
    }

    private IntSet resources(Collection<String> iris) {
        return IntOpenHashSet.toSet(iris.stream().mapToInt(all::find));
    }

    /** The tags in any of the language ranges: {@code en} takes in {@code en-GB}. */
    private BitSet tags(String setting, List<String> ranges) {
        Map<Integer, String> languages = new HashMap<>();
        for (int tag = 0; tag < all.tagCount(); tag++) {
            String lang = all.tag(tag).lang();
            if (lang != null) {
                languages.put(tag, lang.toLowerCase(Locale.ROOT));
            }
        }
        BitSet tags = new BitSet();
        for (String given : ranges) {
            String range = given.strip().toLowerCase(Locale.ROOT);
            List<Integer> matches = languages.entrySet().stream()
                    .filter(tag -> range.equals("*") || (tag.getValue() + "-").startsWith(range + "-"))
                    .map(Map.Entry::getKey)
                    .toList();
            if (matches.isEmpty() && !range.equals("*")) {
                List<String> nearest = NearestNames.to(range, languages.values(), 1);
                throw new Rdf2RdbException(setting + ": the data has no text in the language '" + given + "'"
                        + (nearest.isEmpty() ? "" : ". Did you mean '" + nearest.get(0) + "'?"));
            }
            matches.forEach(tags::set);
        }
        return tags;
    }

    private Selected select() {
        BitSet standalone = standaloneResources();
        BitSet roots = new BitSet();
        for (int resource = 0; resource < all.resourceCount(); resource++) {
            boolean wanted = includedClasses.isEmpty() ? standalone.get(resource) : hasAny(resource, includedClasses);
            roots.set(resource, wanted && !hasAny(resource, excludedClasses));
        }
        IntPredicate allowed = blank -> !hasAny(blank, excludedClasses);
        BitSet keptByClass = withParts(roots, statement -> true, allowed);
        BitSet kept = withParts(roots, this::hasWantedProperty, allowed);

        long byClass = 0;
        long byProperty = 0;
        long byLanguage = 0;
        IntArrayList positions = new IntArrayList();
        int[] starts = new int[all.resourceCount() + 1];
        for (int subject = 0; subject < all.resourceCount(); subject++) {
            for (int statement = all.start(subject); statement < all.end(subject); statement++) {
                if (!keptByClass.get(subject)) {
                    byClass++;
                } else if (!kept.get(subject) || !hasWantedProperty(statement)) {
                    byProperty++;
                } else if (hasExcludedLanguage(statement)) {
                    byLanguage++;
                } else {
                    positions.add(statement);
                }
            }
            starts[subject + 1] = positions.size();
        }
        return new Selected(new SomeStatements(all, positions, starts), byClass, byProperty, byLanguage);
    }

    /** Every resource but the blank nodes that are parts of others. */
    private BitSet standaloneResources() {
        BitSet roots = new BitSet();
        roots.set(0, all.resourceCount());
        for (int statement = 0; statement < all.size(); statement++) {
            if (isBlank(all.object(statement))) {
                roots.clear((int) all.object(statement));
            }
        }
        // What this does not reach hangs on a cycle of blank nodes, and is nobody's part.
        BitSet unreached = withParts(roots, statement -> true, blank -> true);
        unreached.flip(0, all.resourceCount());
        roots.or(unreached);
        return roots;
    }

    private BitSet withParts(BitSet roots, IntPredicate followed, IntPredicate allowed) {
        BitSet reached = (BitSet) roots.clone();
        IntArrayList open = IntArrayList.toList(roots.stream());
        while (!open.isEmpty()) {
            int subject = open.popInt();
            for (int statement = all.start(subject); statement < all.end(subject); statement++) {
                long object = all.object(statement);
                if (isBlank(object)
                        && !reached.get((int) object)
                        && followed.test(statement)
                        && allowed.test((int) object)) {
                    reached.set((int) object);
                    open.push((int) object);
                }
            }
        }
        return reached;
    }

    private boolean isBlank(long term) {
        return Statements.isResource(term) && all.isBlank((int) term);
    }

    private boolean hasAny(int resource, IntSet classes) {
        for (int statement = all.start(resource); !classes.isEmpty() && statement < all.end(resource); statement++) {
            long object = all.object(statement);
            if (all.predicate(statement) == type && Statements.isResource(object) && classes.contains((int) object)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasWantedProperty(int statement) {
        int property = all.predicate(statement);
        return (includedProperties.isEmpty() || includedProperties.contains(property))
                && !excludedProperties.contains(property);
    }

    private boolean hasExcludedLanguage(int statement) {
        long object = all.object(statement);
        return !Statements.isResource(object) && !all.isTripleTerm(object) && excludedTags.get(all.tagOf(object));
    }
}
