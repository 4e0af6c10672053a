package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A piece of SQL with the values of its parameters. */
public record Fragment(String sql, List<Parameter> parameters) {
    public static final Fragment TRUE = of("1 = 1");
    public static final Fragment FALSE = of("1 = 0");

    /** A value as a column of that type holds it. */
    public record Parameter(ValueType type, @Nullable Object value) {}

    public static Fragment of(String sql) {
        return new Fragment(sql, List.of());
    }

    public static Fragment value(ValueType type, @Nullable Object value) {
        return new Fragment("?", List.of(new Parameter(type, value)));
    }

    /** SQL whose parameters are given as text and as longs. */
    public static Fragment with(String sql, @Nullable Object... values) {
        List<Parameter> parameters = new ArrayList<>();
        for (Object value : values) {
            parameters.add(new Parameter(value instanceof Long ? ValueType.LONG : ValueType.STRING, value));
        }
        return new Fragment(sql, parameters);
    }

    public static Fragment join(String separator, List<Fragment> parts) {
        StringJoiner sql = new StringJoiner(separator);
        List<Parameter> parameters = new ArrayList<>();
        for (Fragment part : parts) {
            sql.add(part.sql);
            parameters.addAll(part.parameters);
        }
        return new Fragment(sql.toString(), parameters);
    }

    public static Fragment all(List<Fragment> conditions) {
        List<Fragment> open = conditions.stream().filter(c -> !c.equals(TRUE)).toList();
        if (open.contains(FALSE)) {
            return FALSE;
        }
        return open.isEmpty() ? TRUE : join(" AND ", open);
    }

    public Fragment between(String before, String after) {
        return new Fragment(before + sql + after, parameters);
    }

    /** This value where the condition holds, and NULL elsewhere. */
    public Fragment onlyIf(Fragment condition) {
        return condition.equals(TRUE) ? this : condition.then(" THEN ", this).between("CASE WHEN ", " END");
    }

    public Fragment then(String text, Fragment next) {
        return join(text, List.of(this, next));
    }

    /** The SQL with the values in a comment, for people to read. */
    @Override
    public String toString() {
        return parameters.isEmpty()
                ? sql
                : parameters.stream()
                        .map(p -> String.valueOf(p.value()).replaceAll("\\R", " "))
                        .collect(Collectors.joining(", ", sql + " -- ", ""));
    }
}
