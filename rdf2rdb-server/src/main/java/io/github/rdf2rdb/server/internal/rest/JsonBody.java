package io.github.rdf2rdb.server.internal.rest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.github.rdf2rdb.runtime.internal.entity.JsonInput;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a request's JSON as maps, lists and plain values, and keeps every digit of it. */
final class JsonBody {
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonBody() {}

    static @Nullable Object read(Context context, Site site, List<String> types) throws IOException {
        if (!types.contains(MediaTypes.ofBody(context))) {
            context.header(
                    context.method().equals(HandlerType.PATCH) ? "Accept-Patch" : "Accept", String.join(", ", types));
            throw new Problem(415, "The body must be JSON; send it with Content-Type: " + types.get(0));
        }
        try (JsonParser parser = PARSERS.createParser(site.body(context))) {
            return parse(parser);
        }
    }

    private static @Nullable Object parse(JsonParser parser) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new Problem(400, "The body is empty; send a JSON object");
            }
            Object json = JsonInput.readTree(parser);
            if (parser.nextToken() != null) {
                throw malformed(
                        parser.currentTokenLocation(), "more follows the first value; put several rows in an array");
            }
            return json;
        } catch (StreamConstraintsException e) {
            throw malformed(
                    parser.currentLocation(),
                    "it nests deeper than " + Limits.JSON_DEPTH + " levels, or has a number of over "
                            + StreamReadConstraints.DEFAULT_MAX_NUM_LEN + " digits or an overlong name");
        } catch (JsonProcessingException e) {
            // Jackson goes on to name its own settings, which mean nothing to a client.
            String reason = e.getOriginalMessage().split(": enable | \\((start marker|for |not recognized)", -1)[0];
            throw malformed(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), reason);
        } catch (NumberFormatException e) {
            throw malformed(parser.currentTokenLocation(), "the number is out of range");
        }
    }

    private static Problem malformed(JsonLocation place, String reason) {
        return new Problem(
                        400,
                        "The JSON cannot be read at line " + place.getLineNr() + ", column " + place.getColumnNr()
                                + ": " + reason)
                .with("line", place.getLineNr())
                .with("column", place.getColumnNr());
    }
}
