package io.github.rdf2rdb.server.internal.rdf;

import io.github.rdf2rdb.server.internal.http.Problem;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parameters of a SPARQL request, from its address and its body. Javalin would mend malformed ones silently. */
final class ProtocolParameters {
    private final Map<String, List<String>> values = new HashMap<>();

    static ProtocolParameters of(Context context) {
        ProtocolParameters parameters = new ProtocolParameters();
        String query = Objects.requireNonNullElse(context.queryString(), "");
        parameters.addForm(context, new String(query.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
        return parameters;
    }

    /** Adds the pairs of a form in which each char stands for one byte. */
    void addForm(Context context, String form) {
        for (String pair : form.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                add(decode(context, pair.substring(0, equals)), decode(context, pair.substring(equals + 1)));
            }
        }
    }

    private static String decode(Context context, String encoded) {
        try {
            String bytes = URLDecoder.decode(encoded, StandardCharsets.ISO_8859_1);
            return Replies.text(context, bytes.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IllegalArgumentException e) {
            throw new Problem(400, "A parameter has a stray %; percent-encode it, as curl's --data-urlencode does");
        }
    }

    void add(String name, String value) {
        values.computeIfAbsent(name, n -> new ArrayList<>()).add(value);
    }

    /** Query forms send the parameters for graphs even when they are left empty. */
    List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    @Nullable
    String one(String name) {
        List<String> given = values.getOrDefault(name, List.of());
        if (given.size() > 1) {
            throw Problem.inParameter(name, name + " is given " + given.size() + " times; send one");
        }
        return given.isEmpty() ? null : given.get(0);
    }
}
