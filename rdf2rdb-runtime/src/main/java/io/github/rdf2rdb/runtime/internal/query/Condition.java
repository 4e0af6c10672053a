package io.github.rdf2rdb.runtime.internal.query;

import java.util.ArrayList;
import java.util.List;

/** A filter, from RQL or from typed fields. Its names have not been checked against a table yet. */
public sealed interface Condition {
    Condition TRUE = new Junction(true, List.of());

    /** Holds when all of its parts do, or with {@code all} off when any does. */
    record Junction(boolean all, List<Condition> parts) implements Condition {}

    record Not(Condition condition) implements Condition {}

    /** Each argument is a Java value, a piece of RQL {@link Text}, or an {@link Expression} on the same row. */
    record Comparison(Expression subject, Operator operator, List<Object> arguments) implements Condition {}

    /** Holds when a row that the path leads to passes the condition. */
    record Any(Expression.FieldPath path, Condition condition) implements Condition {}

    /** An argument whose type depends on the field that it is compared with. */
    record Text(String text, int position) {}

    /** Joins two conditions, so that a long chain stays flat. */
    static Condition join(boolean all, Condition left, Condition right) {
        List<Condition> parts = new ArrayList<>();
        for (Condition side : List.of(left, right)) {
            parts.addAll(side instanceof Junction junction && junction.all == all ? junction.parts : List.of(side));
        }
        return parts.size() == 1 ? parts.get(0) : new Junction(all, parts);
    }
}
