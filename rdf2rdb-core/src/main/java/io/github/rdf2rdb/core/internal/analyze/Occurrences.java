package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Counts the statements that share an oddity, and remembers those that stand first in the input. */
public final class Occurrences {

    private final Statements statements;
    private final TreeMap<Place, Integer> earliest = new TreeMap<>(Place.INPUT_ORDER);
    private long count;

    public Occurrences(Statements statements) {
        this.statements = statements;
    }

    public void add(int statement) {
        count++;
        earliest.putIfAbsent(statements.place(statement), statement);
        if (earliest.size() > Warning.MAX_PLACES) {
            earliest.pollLastEntry();
        }
    }

    /** The warning, with a message about the first statement. */
    public Warning warning(IntFunction<String> message) {
        return new Warning(message.apply(earliest.firstEntry().getValue()), count, List.copyOf(earliest.keySet()));
    }
}
