package io.github.rdf2rdb.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures peers in turn, so that a busy spell of the machine hits them all alike. */
public final class Medians {
    private Medians() {}

    /** One measurement of one peer. */
    @FunctionalInterface
    public interface Trial {
        Outcome run() throws Exception;
    }

    /** What a trial measured, and what it worked out. */
    public record Outcome(double figure, Object answer) {}

    /** The median figure of each peer. Throws unless all trials give the same answer. */
    public static double[] ofEqualPeers(int runs, Trial... peers) throws Exception {
        List<Outcome> medians = of(runs, peers);
        medians.forEach(median -> requireEqual("the peers", medians.get(0).answer(), median.answer()));
        return medians.stream().mapToDouble(Outcome::figure).toArray();
    }

    /** The median figure and the answer of each trial. Throws if one's answer changes from run to run. */
    public static List<Outcome> of(int runs, Trial... trials) throws Exception {
        Outcome[][] outcomes = new Outcome[trials.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int trial = 0; trial < trials.length; trial++) {
                outcomes[trial][run] = trials[trial].run();
                requireEqual("two runs", outcomes[trial][0].answer(), outcomes[trial][run].answer());
            }
        }
        List<Outcome> medians = new ArrayList<>();
        for (Outcome[] ofTrial : outcomes) {
            double[] figures =
                    Arrays.stream(ofTrial).mapToDouble(Outcome::figure).toArray();
            medians.add(new Outcome(median(figures), ofTrial[0].answer()));
        }
        return medians;
    }

    public static double median(double... figures) {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** A figure counts only if the work behind it was right. */
    public static void requireEqual(String who, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new IllegalStateException("The answers of " + who + " differ: " + expected + " and " + actual);
        }
    }
}
