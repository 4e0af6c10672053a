package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.store.Bytes;

/**
 * Finds the tokens of a line of N-Triples or N-Quads. It knows only the usual forms, and says no to anything else,
 * valid or not. The text must end with a line break.
 */
final class LineScanner {
    static final int UNSURE = -1;

    private LineScanner() {}

    static int skipSpace(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ' || bytes[at] == '\t') {
            at++;
        }
        return at;
    }

    static boolean isLineBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    static int endOfLine(byte[] bytes, int from) {
        int at = from;
        while (!isLineBreak(bytes[at])) {
            at++;
        }
        return at;
    }

    /** The end of an IRI, whose content is yet to be checked, or of a blank node label. */
    static int endOfResource(byte[] bytes, int from, int limit) {
        if (bytes[from] == '<') {
            int close = Bytes.indexOf(bytes, from, limit, '>');
            return close == limit ? UNSURE : close + 1;
        }
        return bytes[from] == '_' && bytes[from + 1] == ':' ? endOfLabel(bytes, from + 2) : UNSURE;
    }

    private static int endOfLabel(byte[] bytes, int from) {
        int at = from;
        while (isWordByte(bytes[at]) || (at > from && bytes[at] == '.' && isWordByte(bytes[at + 1]))) {
            at++;
        }
        return at == from || bytes[from] == '-' || bytes[at] < 0 ? UNSURE : at;
    }

    /** The end of a language tag or a datatype that starts here; {@code from} itself if none does. */
    static int endOfTag(byte[] bytes, int from, int limit) {
        if (bytes[from] == '@') {
            int at = from + 1;
            while (isWordByte(bytes[at])) {
                at++;
            }
            return at;
        }
        if (bytes[from] != '^') {
            return from;
        }
        return bytes[from + 1] == '^' && bytes[from + 2] == '<' ? endOfResource(bytes, from + 2, limit) : UNSURE;
    }

    private static boolean isWordByte(byte b) {
        return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9') || b == '_' || b == '-';
    }
}
