package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.internal.value.Digests;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Writes names and text into SQL, in the way that both databases read. */
public final class Sql {
    /** PostgreSQL silently cuts longer names. */
    public static final int MAX_NAME_BYTES = 63;

    private static final int HASH_LENGTH = 8;

    private Sql() {}

    public static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String quoteAll(List<String> names) {
        return names.stream().map(Sql::quote).collect(Collectors.joining(", "));
    }

    /** A string constant, for DDL alone: everywhere else values are bound. */
    public static String constant(String text) {
        return "'" + StorableText.replace(text).replace("'", "''") + "'";
    }

    /** The name itself if it has at most {@code maxBytes}, and otherwise its start and a hash of the whole. */
    public static String shorten(String name, int maxBytes) {
        if (byteLength(name) <= maxBytes) {
            return name;
        }
        String start = name.substring(
                0, name.offsetByCodePoints(0, Math.min(maxBytes, name.codePointCount(0, name.length()))));
        while (byteLength(start) > maxBytes - HASH_LENGTH - 1 || start.endsWith("_")) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        return start + "_" + Digests.hex(name).substring(0, HASH_LENGTH);
    }

    private static int byteLength(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length;
    }
}
