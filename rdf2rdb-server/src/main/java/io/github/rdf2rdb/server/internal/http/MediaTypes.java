package io.github.rdf2rdb.server.internal.http;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Media types, and the choice among them by the Accept header. */
public final class MediaTypes {
    public static final String JSON = "application/json";
    public static final String MERGE_PATCH = "application/merge-patch+json";
    public static final String PROBLEM = "application/problem+json";
    public static final String JSON_LINES = "application/jsonl";
    public static final String NDJSON = "application/x-ndjson";
    public static final String CSV = "text/csv";
    public static final String HTML = "text/html";

    /** What Java's HttpURLConnection sends when its caller states no wish. */
    private static final String JAVA_DEFAULT = "text/html, image/gif, image/jpeg,";

    private MediaTypes() {}

    /** The offer that the client likes best, and the earliest of equals; empty if it accepts none. */
    public static Optional<String> choose(Context context, List<String> offers) {
        String accept = context.header("Accept");
        if (accept == null
                || accept.isBlank()
                || accept.equals("*/*")
                || accept.equals(offers.get(0))
                || accept.startsWith(JAVA_DEFAULT)) {
            return Optional.of(offers.get(0));
        }
        String[] ranges = accept.toLowerCase(Locale.ROOT).split(",", -1);
        String best = null;
        double bestScore = 0;
        for (String offer : offers) {
            double score = score(offer, ranges);
            if (score > bestScore) {
                best = offer;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The same, or a 406 that lists the offers. */
    public static String negotiate(Context context, List<String> offers) {
        context.addHeader("Vary", "Accept");
        return choose(context, offers)
                .orElseThrow(() -> new Problem(
                        406, "Accept names no format of this address; it has " + String.join(", ", offers)));
    }

    /** The type of the request's body, in lower case and without parameters; empty text if there is none. */
    public static String ofBody(Context context) {
        String type = context.header("Content-Type");
        return type == null ? "" : type.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** The quality of the most specific range that matches, and a little more the more specific it is. */
    private static double score(String offer, String[] ranges) {
        List<String> matches = List.of("*/*", offer.substring(0, offer.indexOf('/')) + "/*", offer);
        int closest = -1;
        double quality = 0;
        for (String range : ranges) {
            String[] parts = range.split(";", -1);
            int closeness = matches.indexOf(parts[0].strip());
            if (closeness > closest) {
                closest = closeness;
                quality = quality(parts);
            }
        }
        return quality == 0 ? 0 : quality + closest / 10_000.0;
    }

    private static double quality(String[] parts) {
        for (String part : parts) {
            String parameter = part.strip();
            if (parameter.matches("q=(\\d+\\.?\\d*|\\.\\d+)")) {
                return Double.parseDouble(parameter.substring(2));
            }
        }
        return 1;
    }
}
