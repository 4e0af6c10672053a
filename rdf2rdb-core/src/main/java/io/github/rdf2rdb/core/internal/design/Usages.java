package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Counts how the rows of one table use each property. */
final class Usages {
    private final Analysis analysis;
    private final Statements statements;
    private final int[] tableOf;
    private final int type;
    private final IntSet impliedClasses;
    private final Int2ObjectMap<List<Usage>> byProperty = new Int2ObjectOpenHashMap<>();
    private final IntList emptyLists = new IntArrayList();
    private final IntList emptyListOwners = new IntArrayList();

    private Usages(Analysis analysis, int[] tableOf, Group group) {
        this.analysis = analysis;
        this.tableOf = tableOf;
        statements = analysis.statements();
        type = statements.find(Vocabulary.TYPE);
        impliedClasses = IntOpenHashSet.toSet(group.impliedClasses().stream().mapToInt(statements::find));
    }

    /** The usages of each property. {@code tableOf} has each resource's table, or -1. */
    static Collection<List<Usage>> of(Analysis analysis, int[] tableOf, Group group) {
        Usages usages = new Usages(analysis, tableOf, group);
        group.shapes().forEach(shape -> shape.members().forEach(usages::countRow));
        usages.countEmptyLists();
        return usages.byProperty.values();
    }

    private void countRow(int subject) {
        int end = statements.end(subject);
        for (int statement = statements.start(subject); statement < end; statement++) {
            int predicate = statements.predicate(statement);
            long object = statements.object(statement);
            if (predicate == type && Statements.isResource(object) && impliedClasses.contains((int) object)) {
                continue;
            }
            if (analysis.lists().isNil(object)) {
                emptyLists.add(statement);
                emptyListOwners.add(subject);
                continue;
            }
            Usage usage = usage(predicate, analysis.kindOf(statement));
            usage.countValue(subject);
            if (usage.kind.list()) {
                analysis.lists().members(object).forEach(member -> countMember(usage, member));
            } else {
                countMember(usage, statement);
            }
        }
    }

    /** Beside other lists {@code rdf:nil} is an empty one, and elsewhere a plain reference. */
    private void countEmptyLists() {
        for (int i = 0; i < emptyLists.size(); i++) {
            int statement = emptyLists.getInt(i);
            int predicate = statements.predicate(statement);
            if (byProperty.getOrDefault(predicate, List.of()).stream().noneMatch(usage -> usage.kind.list())) {
                Usage usage = usage(predicate, Kind.REFERENCE);
                int owner = emptyListOwners.getInt(i);
                usage.countLateValue(IntStream.range(statements.start(owner), statements.end(owner))
                        .noneMatch(other -> other != statement
                                && statements.predicate(other) == predicate
                                && Statements.isResource(statements.object(other))));
                countMember(usage, statement);
            }
        }
    }

    private void countMember(Usage usage, int statement) {
        long object = statements.object(statement);
        if (Statements.isResource(object)) {
            usage.countTarget((int) object, tableOf[(int) object]);
        } else if (!statements.isTripleTerm(object)) {
            usage.countLiteral(statement, statements.tagOf(object), analysis.kinds());
        }
    }

    private Usage usage(int predicate, Kind kind) {
        List<Usage> usages = byProperty.get(predicate);
        if (usages == null) {
            usages = new ArrayList<>(1);
            byProperty.put(predicate, usages);
        }
        for (Usage usage : usages) {
            if (usage.kind.equals(kind)) {
                return usage;
            }
        }
        Usage usage = new Usage(statements.iri(predicate), kind);
        usages.add(usage);
        return usage;
    }
}
