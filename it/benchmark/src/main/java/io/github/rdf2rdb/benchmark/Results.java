package io.github.rdf2rdb.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table that a run ends with. A missed target is a result, not a failure. */
public final class Results {
    private final List<String> rows = new ArrayList<>();

    /** A row for a cost, which may be at most {@code limit} times the peer's. */
    public void atMost(double limit, String work, double ours, String peer, double theirs, String unit) {
        ratio(work, ours, peer, theirs, unit, "at most " + limit + " times", ours <= limit * theirs);
    }

    /** A row for a throughput, which must be at least {@code limit} times the peer's. */
    public void atLeast(double limit, String work, double ours, String peer, double theirs, String unit) {
        ratio(work, ours, peer, theirs, unit, "at least " + limit + " times", ours >= limit * theirs);
    }

    /** A row whose ratio has no target. */
    public void beside(String work, double ours, String peer, double theirs, String unit) {
        ratio(work, ours, peer, theirs, unit, "equal answers", true);
    }

    private void ratio(String work, double ours, String peer, double theirs, String unit, String target, boolean met) {
        add(work, figure(ours, unit), peer + ": " + figure(theirs, unit), figure(ours / theirs, "times"), target, met);
    }

    /** A row of any other kind. */
    public void add(String work, String ours, String beside, String result, String target, boolean met) {
        String row = "| " + String.join(" | ", work, ours, beside, result, target, met ? "met" : "**missed**") + " |";
        System.out.println(row);
        rows.add(row);
    }

    public static String figure(double value, String unit) {
        return String.format(Locale.ROOT, Math.abs(value) >= 100 ? "%,.0f %s" : "%.2f %s", value, unit);
    }

    String toMarkdown() {
        return String.join(
                "\n",
                "| Work | rdf2rdb | Beside | Result | Target | |",
                "|---|--:|---|--:|---|---|",
                String.join("\n", rows),
                "",
                Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + ", Java " + System.getProperty("java.version"),
                "");
    }
}
