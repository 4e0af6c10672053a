package io.github.rdf2rdb.graph.internal.infer;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryException;

/** Applies rules to a graph, and to what they add to it, until nothing is new. */
public final class Chaining {
    /** A value that doubles each round fills the memory long before the limit on rounds is reached. */
    private static final int LONGEST_GROWING_VALUE = 100_000;

    private static final int ROUNDS_BEFORE_GROWTH_COUNTS = 3;

    /**
     * When to give up.
     *
     * @param rounds how often one rule may add something
     * @param triples how many all rules may add
     */
    public record Limits(int rounds, long triples) {}

    private static final class Tally {
        final InferenceRule rule;
        int seen = -1;
        int rounds;
        long added;

        Tally(InferenceRule rule) {
            this.rule = rule;
        }
    }

    private final Graph graph;
    private final Limits limits;
    private final Predicate<Triple> wanted;
    private final List<Triple> inferred = new ArrayList<>();

    private Chaining(Graph graph, Limits limits, Predicate<Triple> wanted) {
        this.wanted = wanted;
        this.graph = graph;
        this.limits = limits;
    }

    /** Adds to the graph, tells the log what each rule gave, and returns those of the new triples that are wanted. */
    public static List<Triple> run(
            Graph graph, List<InferenceRule> rules, Limits limits, Predicate<Triple> wanted, Consumer<String> log) {
        Chaining chaining = new Chaining(graph, limits, wanted);
        List<Tally> tallies = rules.stream().map(Tally::new).toList();
        chaining.exhaust(tallies);
        for (Tally tally : tallies) {
            log.accept(String.format(
                    Locale.ROOT, "%s added %,d triple%s", tally.rule.name(), tally.added, tally.added == 1 ? "" : "s"));
        }
        chaining.inferred.removeIf(wanted.negate());
        return chaining.inferred;
    }

    /** A rule that counts or asks what is absent has its turn only when the rules before it have nothing to add. */
    private void exhaust(List<Tally> tallies) {
        List<Tally> order = tallies.stream()
                .sorted(Comparator.comparing(tally -> !tally.rule.isMonotonic()))
                .toList();
        int next = 0;
        while (next < order.size()) {
            next = fire(order.get(next)) ? 0 : next + 1;
        }
    }

    private boolean fire(Tally tally) {
        if (tally.seen == inferred.size()) {
            return false;
        }
        Set<Triple> fresh = new LinkedHashSet<>();
        Consumer<Triple> results = triple -> {
            if (!graph.contains(triple) && fresh.add(triple)) {
                checkLimits(tally, triple, fresh.size());
            }
        };
        try {
            if (tally.seen < 0) {
                tally.rule.apply(graph, results);
            } else {
                tally.rule.applyAgain(graph, inferred.subList(tally.seen, inferred.size()), results);
            }
        } catch (QueryException e) {
            throw new Rdf2RdbException(tally.rule.name() + " cannot be applied: " + e.getMessage(), e);
        }
        tally.seen = inferred.size();
        if (fresh.isEmpty()) {
            return false;
        }
        tally.rounds++;
        tally.added += fresh.stream().filter(wanted).count();
        fresh.forEach(graph::add);
        inferred.addAll(fresh);
        return true;
    }

    private void checkLimits(Tally tally, Triple triple, int pending) {
        if (tally.rounds >= limits.rounds()) {
            throw endless(tally, "still adds triples after " + limits.rounds() + " rounds", ", or raise maxRounds");
        }
        if ((long) inferred.size() + pending > limits.triples()) {
            throw endless(tally, "takes the inferred triples beyond " + limits.triples(), ", or raise maxInferred");
        }
        Node value = triple.getObject();
        if (tally.rounds >= ROUNDS_BEFORE_GROWTH_COUNTS
                && (length(value) > LONGEST_GROWING_VALUE && !graph.contains(Node.ANY, Node.ANY, value))) {
            throw endless(tally, "has grown a value beyond " + LONGEST_GROWING_VALUE + " characters", "");
        }
    }

    private static int length(Node term) {
        if (term.isLiteral()) {
            return term.getLiteralLexicalForm().length();
        }
        return term.isURI() ? term.getURI().length() : 0;
    }

    private static Rdf2RdbException endless(Tally tally, String symptom, String otherFix) {
        return new Rdf2RdbException(tally.rule.name() + " " + symptom
                + ", so nothing was written. If it makes new values from its own results, give it a FILTER that ends"
                + " it" + otherFix);
    }
}
