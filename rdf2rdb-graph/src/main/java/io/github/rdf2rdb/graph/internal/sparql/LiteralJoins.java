package io.github.rdf2rdb.graph.internal.sparql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Hash joins for one query. A column of literals seldom has an index, so matching a pattern for each of many literals
 * would scan its table each time. A pattern that keeps being asked that way is read once instead.
 */
final class LiteralJoins {
    private static final int LOOKUPS_BEFORE_READING = 32;
    private static final int MAX_SOLUTIONS = 250_000;

    private record Join(List<Triple> pattern, List<Var> on) {}

    private final Map<Join, Integer> lookups = new HashMap<>();
    private final Map<Join, Map<List<Node>, List<Binding>>> tables = new HashMap<>();
    private int room = MAX_SOLUTIONS;

    /**
     * The solutions of the pattern that extend the given one, or null if the database is to be asked.
     *
     * @param all gives the pattern's solutions when nothing is bound
     */
    @Nullable
    List<Binding> solutions(List<Triple> pattern, Binding given, Supplier<QueryIterator> all) {
        List<Var> on = literalsAmong(pattern, given);
        if (on.isEmpty()) {
            return null;
        }
        Join join = new Join(pattern, on);
        if (lookups.merge(join, 1, Integer::sum) == LOOKUPS_BEFORE_READING) {
            read(join, all.get());
        }
        Map<List<Node>, List<Binding>> table = tables.get(join);
        return table == null
                ? null
                : table.getOrDefault(key(given, on), List.of()).stream()
                        .map(solution -> Algebra.merge(given, solution))
                        .toList();
    }

    /** The pattern's bound variables, if they are all objects that stand for literals and no subject is known. */
    private static List<Var> literalsAmong(List<Triple> pattern, Binding given) {
        List<Var> on = new ArrayList<>();
        for (Triple triple : pattern) {
            Node object = triple.getObject();
            if (!Var.lookup(given, triple.getSubject()).isVariable()
                    || !triple.getPredicate().isConcrete()
                    || object.isTripleTerm()) {
                return List.of();
            }
            if (object instanceof Var variable && given.contains(variable)) {
                if (!given.get(variable).isLiteral()) {
                    return List.of();
                }
                on.add(variable);
            }
        }
        return on;
    }

    private void read(Join join, QueryIterator solutions) {
        Map<List<Node>, List<Binding>> table = new HashMap<>();
        try {
            int left = room;
            for (; left > 0 && solutions.hasNext(); left--) {
                Binding solution = solutions.next();
                table.computeIfAbsent(key(solution, join.on), key -> new ArrayList<>(1))
                        .add(solution);
            }
            if (!solutions.hasNext()) {
                tables.put(join, table);
                room = left;
            }
        } finally {
            solutions.close();
        }
    }

    private static List<Node> key(Binding solution, List<Var> on) {
        return on.stream().map(solution::get).toList();
    }
}
