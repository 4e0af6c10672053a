package io.github.rdf2rdb.server.internal.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.internal.entity.JsonOutput;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes rows in the form that the POJOs have. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static byte[] bytes(@Nullable Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row as maps, lists and plain values. */
    static Map<?, ?> tree(Row row) {
        return (Map<?, ?>) Objects.requireNonNull(JsonOutput.of(row));
    }

    static void send(Context context, byte[] json) {
        context.contentType(MediaTypes.JSON);
        context.res().setContentLength(json.length);
        try {
            // With its length known, the answer leaves in one write and without Javalin's copy buffer.
            context.res().getOutputStream().write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
