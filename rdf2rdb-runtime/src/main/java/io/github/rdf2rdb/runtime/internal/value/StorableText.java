package io.github.rdf2rdb.runtime.internal.value;

import java.util.HexFormat;

/** Copes with the characters that a database cannot hold: U+0000 and halves of surrogate pairs. */
public final class StorableText {
    /** Stands in a column for a character that cannot be stored. */
    public static final char REPLACEMENT = (char) 0xFFFD;

    private static final int ESCAPE_LENGTH = 6;

    private StorableText() {}

    /** The text with {@link #REPLACEMENT} for each such character; the same instance if it has none. */
    public static String replace(String text) {
        char[] replaced = null;
        for (int i = 0; i < text.length(); i++) {
            if (isUnstorable(text, i)) {
                replaced = replaced == null ? text.toCharArray() : replaced;
                replaced[i] = REPLACEMENT;
            }
        }
        return replaced == null ? text : new String(replaced);
    }

    /** Writes such characters as Java's Unicode escapes, and so any backslash that would be taken for one. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isUnstorable(text, i) || escapedAt(text, i) >= 0) {
                escaped.append('\\')
                        .append('u')
                        .append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** Undoes {@link #escape}. Any other backslash stays as it is. */
    public static String unescape(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int escaped = escapedAt(text, at);
            plain.append(escaped < 0 ? text.charAt(at) : (char) escaped);
            at += escaped < 0 ? 1 : ESCAPE_LENGTH;
        }
        return plain.toString();
    }

    private static int escapedAt(String text, int at) {
        if (text.charAt(at) != '\\' || at + ESCAPE_LENGTH > text.length() || text.charAt(at + 1) != 'u') {
            return -1;
        }
        for (int i = at + 2; i < at + ESCAPE_LENGTH; i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return -1;
            }
        }
        char c = (char) HexFormat.fromHexDigits(text, at + 2, at + ESCAPE_LENGTH);
        return c == 0 || c == '\\' || Character.isSurrogate(c) ? c : -1;
    }

    private static boolean isUnstorable(String text, int at) {
        char c = text.charAt(at);
        if (!Character.isSurrogate(c)) {
            return c == 0;
        }
        return Character.isHighSurrogate(c)
                ? at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1))
                : at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
    }
}
