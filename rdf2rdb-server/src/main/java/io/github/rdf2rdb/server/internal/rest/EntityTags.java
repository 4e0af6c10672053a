package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.internal.value.Digests;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.javalin.http.Context;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** ETags, which are hashes of a row's JSON, so that they also notice what plain SQL has changed. */
final class EntityTags {
    private static final int HASH_BYTES = 16;

    private EntityTags() {}

    static String of(byte[] json) {
        return '"' + HexFormat.of().formatHex(Digests.sha256().digest(json), 0, HASH_BYTES) + '"';
    }

    /** Whether the client's copy is still good, by If-None-Match. */
    static boolean isCached(Context context, String current) {
        List<String> tags = listed(context, "If-None-Match");
        return tags.contains("*") || tags.contains(current) || tags.contains("W/" + current);
    }

    /** Refuses a write whose If-Match or If-None-Match does not hold. */
    static void requirePreconditions(Context context, String current) {
        List<String> tags = listed(context, "If-Match");
        if (!tags.isEmpty() && !tags.contains("*") && !tags.contains(current)) {
            throw new Problem(
                    412,
                    "If-Match does not have the row's ETag, so the row has changed since it was read."
                            + " GET it again without fields or expand, and repeat the change");
        }
        if (isCached(context, current)) {
            throw new Problem(412, "The row exists and matches If-None-Match");
        }
    }

    private static List<String> listed(Context context, String header) {
        if (context.header(header) == null) {
            return List.of();
        }
        return Collections.list(context.req().getHeaders(header)).stream()
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .map(String::strip)
                .toList();
    }
}
