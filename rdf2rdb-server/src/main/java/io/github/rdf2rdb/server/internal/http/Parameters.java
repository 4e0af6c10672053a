package io.github.rdf2rdb.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** A request's query parameters. Javalin would drop one that is badly encoded, and with it a filter. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(Map.of());

    private final Map<String, List<String>> values;

    private Parameters(Map<String, List<String>> values) {
        this.values = values;
    }

    /** A parameter with an empty value, as a form sends it, counts as absent. */
    public static Parameters of(Context context) {
        String query = context.queryString();
        if (query == null) {
            return NONE;
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty() && (parts.length == 1 || !parts[1].isEmpty())) {
                String name = decode(parts[0], parts[0]);
                values.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(parts.length == 1 ? "true" : decode(name, parts[1]));
            }
        }
        return new Parameters(values);
    }

    private static String decode(String name, String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw Problem.inParameter(name, name + " has a % that starts no escape; write a percent sign as %25");
        }
    }

    /** Refuses any other parameter, since a mistyped filter would otherwise pass every row. */
    public Parameters only(List<String> known) {
        for (String name : values.keySet()) {
            // An entry that ends with a dot stands for all names that start with it.
            if (!known.contains(name) && !known.contains(name.substring(0, name.indexOf('.') + 1))) {
                List<String> names =
                        known.stream().filter(entry -> !entry.endsWith(".")).toList();
                throw Problem.inParameter(
                        name,
                        "There is no parameter " + ValueText.quote(name) + " here; "
                                + (names.isEmpty() ? "this call takes none" : "choose from " + String.join(", ", names))
                                + (names.contains("rql") ? ". A filter is written as in rql=name==Ada" : ""));
            }
        }
        return this;
    }

    public Set<String> names() {
        return values.keySet();
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** A comma-separated list, which may be given in several parts; empty text if it is absent. */
    public String list(String name) {
        return String.join(",", all(name));
    }

    public Optional<String> one(String name) {
        if (all(name).size() > 1) {
            throw Problem.inParameter(name, name + " is given more than once; keep one");
        }
        return all(name).stream().findFirst();
    }

    public long number(String name, long fallback) {
        Optional<String> text = one(name);
        if (text.isPresent() && !text.get().matches("[0-9]{1,18}")) {
            throw Problem.inParameter(
                    name, name + " is " + ValueText.quote(text.get()) + "; give a whole number, 0 or more");
        }
        return text.map(Long::parseLong).orElse(fallback);
    }

    /** One of the choices; the first if the parameter is absent. */
    public String choice(String name, List<String> choices) {
        String text = one(name).orElse(choices.get(0));
        if (!choices.contains(text)) {
            throw Problem.inParameter(
                    name, name + " is " + ValueText.quote(text) + "; choose from " + String.join(", ", choices));
        }
        return text;
    }

    public boolean flag(String name) {
        return choice(name, List.of("false", "true")).equals("true");
    }

    /** A copy with one parameter set, or taken away by an empty value. */
    public Parameters with(String name, String value) {
        Map<String, List<String>> changed = new LinkedHashMap<>(values);
        if (value.isEmpty()) {
            changed.remove(name);
        } else {
            changed.put(name, List.of(value));
        }
        return new Parameters(changed);
    }

    /** The path with these parameters. */
    public String appendedTo(String path) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        values.forEach((name, list) ->
                list.forEach(value -> query.add(Addresses.encode(name) + "=" + Addresses.encode(value))));
        return path + query;
    }
}
