package io.github.rdf2rdb.server.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes rows as RFC 4180 CSV. A reference is its IRI, and several values are a JSON array in one cell. */
final class Csv {
    /** Spreadsheets skip leading blanks, and take the full-width signs for the plain ones. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\p{Z}\\p{C}]*+[-=+@－＝＋＠]");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");
    private static final String LANG = "lang";

    /** A column takes its values from the end of a path through a row's JSON. */
    private final Map<String, List<String>> columns = new LinkedHashMap<>();

    /** The columns are the {@code fields} if there are any, and otherwise all fields of the rows and their relations. */
    Csv(Source source, List<String> fields, Relations relations) {
        if (fields.isEmpty()) {
            addAll(source, "", relations);
            return;
        }
        add(Table.ID, null);
        add(Table.IRI, null);
        fields.forEach(path -> add(path, singleAt(source, path)));
    }

    /** The columns are the keys of a group, which may have dots in them. */
    Csv(List<String> keys) {
        keys.forEach(key -> columns.put(key, List.of(key)));
    }

    private void addAll(Source source, String prefix, Relations relations) {
        for (Member member : source.members()) {
            Relations next = relations.branches().get(member);
            if (next != null) {
                addAll(Objects.requireNonNull(member.target()), prefix + member.name() + ".", next);
            } else if (!member.isInverse()) {
                add(prefix + member.name(), member.isMany() ? null : member);
            }
        }
    }

    private static @Nullable Member singleAt(Source source, String path) {
        Source table = source;
        Member member = null;
        for (String step : path.split("\\.", -1)) {
            member = table == null ? null : table.find(step);
            table = member == null ? null : member.target();
        }
        return member == null || member.isMany() ? null : member;
    }

    /** One text with a language takes two columns. */
    private void add(String path, @Nullable Member single) {
        if (single != null && !single.isReference() && single.values().format().type() == ValueType.LANG_STRING) {
            columns.put(path, List.of((path + ".text").split("\\.", -1)));
            columns.put(path + "." + LANG, List.of((path + "." + LANG).split("\\.", -1)));
        } else {
            columns.put(path, List.of(path.split("\\.", -1)));
        }
    }

    byte[] header() {
        return line(columns.keySet().stream().map(Csv::cell));
    }

    byte[] row(Map<?, ?> json) {
        return line(columns.values().stream().map(path -> cell(follow(json, path))));
    }

    private static byte[] line(Stream<String> cells) {
        return cells.collect(Collectors.joining(",", "", "\r\n")).getBytes(UTF_8);
    }

    private static @Nullable Object follow(@Nullable Object json, List<String> path) {
        if (json instanceof List<?> list) {
            List<@Nullable Object> values = new ArrayList<>();
            list.forEach(item -> values.add(follow(item, path)));
            return values.isEmpty() ? null : values;
        }
        if (json instanceof Map<?, ?> object) {
            return path.isEmpty()
                    ? object.containsKey(Table.IRI) ? object.get(Table.IRI) : object
                    : follow(object.get(path.get(0)), path.subList(1, path.size()));
        }
        return json;
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Number number && !value.equals(Double.NEGATIVE_INFINITY)) {
            return number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString();
        }
        String text =
                value instanceof List || value instanceof Map ? new String(Json.bytes(value), UTF_8) : value.toString();
        if (FORMULA.matcher(text).lookingAt()) {
            text = "'" + text;
        }
        return text.isEmpty() || NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
