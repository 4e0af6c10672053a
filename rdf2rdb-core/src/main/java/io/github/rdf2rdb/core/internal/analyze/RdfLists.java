package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Kind.Sort;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lists that a link table can stand for: blank cells that nothing else mentions, members of one kind, and one
 * list per subject and property. The cells of any other list stay ordinary resources.
 */
public final class RdfLists {
    private final Statements statements;
    private final Kinds kinds;
    private final int first;
    private final int rest;
    private final int nil;
    private final BitSet cells = new BitSet();
    private final Int2ObjectMap<Kind> kindByHead = new Int2ObjectOpenHashMap<>();
    private final BitSet mentioned = new BitSet();
    private final BitSet mentionedAgain = new BitSet();

    RdfLists(Statements statements, Kinds kinds) {
        this.statements = statements;
        this.kinds = kinds;
        first = statements.find(Vocabulary.FIRST);
        rest = statements.find(Vocabulary.REST);
        nil = statements.find(Vocabulary.NIL);
        if (first < 0 || rest < 0 || nil < 0) {
            return;
        }
        for (int statement = 0; statement < statements.size(); statement++) {
            mention(statements.object(statement));
        }
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            findListsOf(subject);
        }
    }

    /** Whether the resource is a cell of such a list, and so gets no row. */
    public boolean isCell(int resource) {
        return cells.get(resource);
    }

    public boolean isList(long term) {
        return Statements.isResource(term) && cells.get((int) term);
    }

    public boolean isNil(long term) {
        return nil >= 0 && term == nil;
    }

    public Kind kindOf(long list) {
        return Objects.requireNonNull(kindByHead.get((int) list));
    }

    /** The {@code rdf:first} statements of a list, in order. */
    public IntList members(long list) {
        IntList members = new IntArrayList();
        cellsOf(list).forEach(cell -> members.add(statementOf(cell, first)));
        return members;
    }

    public IntList cellsOf(long list) {
        IntList chain = new IntArrayList();
        for (long cell = list; cell != nil; cell = statements.object(statementOf((int) cell, rest))) {
            chain.add((int) cell);
        }
        return chain;
    }

    private void mention(long term) {
        if (Statements.isResource(term)) {
            (mentioned.get((int) term) ? mentionedAgain : mentioned).set((int) term);
        } else if (statements.isTripleTerm(term)) {
            Statements.TripleTerm triple = statements.tripleTerm(term);
            mentionedAgain.set(triple.subject());
            mention(triple.object());
            if (Statements.isResource(triple.object())) {
                mentionedAgain.set((int) triple.object());
            }
        }
    }

    private void findListsOf(int subject) {
        int end = statements.end(subject);
        int statement = statements.start(subject);
        while (statement < end) {
            int predicate = statements.predicate(statement);
            int lists = 0;
            long head = nil;
            for (; statement < end && statements.predicate(statement) == predicate; statement++) {
                long object = statements.object(statement);
                if (object == nil || isPlainCell(object)) {
                    lists++;
                    head = object;
                }
            }
            if (lists == 1
                    && head != nil
                    && predicate != first
                    && predicate != rest
                    && !statements.iri(predicate).equals(Vocabulary.TYPE)) {
                adopt((int) head);
            }
        }
    }

    /** No cell is mentioned twice, so the walk cannot go round in a circle. */
    private void adopt(int head) {
        Kind common = null;
        for (long cell = head; cell != nil; cell = statements.object(statementOf((int) cell, rest))) {
            if (!isPlainCell(cell)) {
                return;
            }
            Kind kind = kinds.of(statementOf((int) cell, first));
            common = common == null ? kind : unite(common, kind);
            if (common == null || kind.sort() == Sort.UNFIT || kind.sort() == Sort.TRIPLE_TERM) {
                return;
            }
        }
        kindByHead.put(head, Objects.requireNonNull(common).asList());
        cellsOf(head).forEach(cell -> cells.set(cell));
    }

    private static @Nullable Kind unite(Kind a, Kind b) {
        if (a.equals(b)) {
            return a;
        }
        Kind lower = a.compareTo(b) < 0 ? a : b;
        Kind higher = a.compareTo(b) < 0 ? b : a;
        boolean numbers = lower.sort() == Sort.NUMBER && higher.sort() == Sort.FLOATING;
        return numbers && a.datatype().equals(b.datatype()) ? higher : null;
    }

    private boolean isPlainCell(long term) {
        if (!Statements.isResource(term) || !statements.isBlank((int) term) || mentionedAgain.get((int) term)) {
            return false;
        }
        int start = statements.start((int) term);
        if (statements.end((int) term) != start + 2) {
            return false;
        }
        int a = statements.predicate(start);
        int b = statements.predicate(start + 1);
        return (a == first && b == rest) || (a == rest && b == first);
    }

    private int statementOf(int cell, int predicate) {
        int start = statements.start(cell);
        return statements.predicate(start) == predicate ? start : start + 1;
    }
}
