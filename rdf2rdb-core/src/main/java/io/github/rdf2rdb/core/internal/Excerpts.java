package io.github.rdf2rdb.core.internal;

import io.github.rdf2rdb.runtime.internal.value.StorableText;

/** Shortens users' text to something that fits on one line of a message or a report. */
public final class Excerpts {
    private static final int MAX_LENGTH = 80;

    private Excerpts() {}

    public static String of(String text) {
        boolean tooLong = text.length() > MAX_LENGTH;
        String start = StorableText.replace(tooLong ? text.substring(0, MAX_LENGTH) : text);
        return start.replaceAll("[\\p{Cntrl}\\s]+", " ") + (tooLong ? "..." : "");
    }
}
