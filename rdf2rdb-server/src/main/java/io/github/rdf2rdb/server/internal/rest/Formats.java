package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;

/** The formats of one kind of address, by their name in the parameter {@code format}. The first is the default. */
final class Formats {
    static final String PARAMETER = "format";

    private final List<String> names = new ArrayList<>();
    private final List<String> types = new ArrayList<>();

    Formats add(String name, String mediaType) {
        names.add(name);
        types.add(mediaType);
        return this;
    }

    /** The media type that the parameter names, or else the one that the Accept header prefers. */
    String choose(Context context, Parameters parameters) {
        if (parameters.all(PARAMETER).isEmpty()) {
            return MediaTypes.negotiate(context, types);
        }
        return types.get(names.indexOf(
                parameters.choice(PARAMETER, names.stream().distinct().toList())));
    }
}
