package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The relations that a request loads, as a tree. It holds them to the limits on expansion. */
final class Relations {
    private final Map<Member, Relations> branches = new LinkedHashMap<>();

    /** Adds the relations along a path. Unknown names are left for the query engine to report. */
    void add(Source source, String parameter, String path, boolean loadsLast) {
        String[] steps = path.strip().split("\\.", -1);
        Relations at = this;
        Source table = source;
        for (int i = 0; i < steps.length; i++) {
            Member step = table.find(steps[i]);
            Source target = step == null ? null : step.target();
            if (step == null || target == null || (i == steps.length - 1 && !loadsLast && !step.isInverse())) {
                break;
            }
            if (i == Limits.EXPANSION_DEPTH) {
                throw Problem.inParameter(
                        parameter, path + " goes more than " + Limits.EXPANSION_DEPTH + " relations deep; shorten it");
            }
            at = at.branches.computeIfAbsent(step, unused -> new Relations());
            table = target;
        }
        if (size() > Limits.EXPANSIONS) {
            throw Problem.inParameter(
                    parameter, "The request loads more than " + Limits.EXPANSIONS + " relations; ask for fewer");
        }
    }

    Map<Member, Relations> branches() {
        return branches;
    }

    private int size() {
        return branches.values().stream().mapToInt(branch -> 1 + branch.size()).sum();
    }

    /** A related row is loaded once, but written wherever it occurs, so a small load can make a huge answer. */
    void requireWithinLimit(List<Row> rows) {
        int left = Limits.EXPANDED_ROWS;
        for (Row row : rows) {
            left = subtractRelated(row, left);
        }
    }

    private int subtractRelated(Row row, int allowance) {
        int left = allowance;
        for (Map.Entry<Member, Relations> branch : branches.entrySet()) {
            Object value = row.get(branch.getKey().name());
            for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                if ((item instanceof Ref<?> ref && ref.isLoaded() ? ref.get() : item) instanceof Row related) {
                    if (left == 0) {
                        throw tooMany();
                    }
                    left = branch.getValue().subtractRelated(related, left - 1);
                }
            }
        }
        return left;
    }

    static Problem tooMany() {
        return Problem.inParameter(
                "expand",
                "The answer would hold more than " + Limits.EXPANDED_ROWS
                        + " related rows; lower limit, or expand fewer relations");
    }
}
