package io.github.rdf2rdb.core.internal.read;

import java.util.HexFormat;

/**
 * Hides from the JSON-LD processor the characters that it cannot have in an IRI. It drops a node whose id has one, or
 * takes the id for the base IRI. Which strings are IRIs is not known before expansion, so all of them are masked.
 */
final class JsonMask {
    /** Private-use characters from here on stand for ASCII ones. */
    private static final char FIRST = 0xF700;

    /** Followed by four hexadecimal digits, stands for any other character. */
    private static final char ESCAPE = 0xF780;

    private JsonMask() {}

    static String mask(String text) {
        StringBuilder masked = null;
        // The processor strips leading space, as Jena's users know it to.
        int start = text.length() - text.stripLeading().length();
        int fragment = text.indexOf('#');
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean hides = isIllegal(text, at) || (c == '#' && at > fragment) || (c == ':' && masked != null);
            if (hides && masked == null) {
                masked = new StringBuilder(text.length() + 8).append(text, 0, at);
            }
            if (masked == null) {
                continue;
            }
            if (!hides) {
                masked.append(c);
            } else if (c < ESCAPE - FIRST) {
                masked.append((char) (FIRST + c));
            } else {
                masked.append(ESCAPE).append(HexFormat.of().toHexDigits(c));
            }
        }
        return masked == null ? text : masked.toString();
    }

    private static boolean isIllegal(String text, int at) {
        char c = text.charAt(at);
        if (c > '~') {
            return Character.isISOControl(c) || Character.isSpaceChar(c) || (c >= FIRST && c <= ESCAPE);
        }
        if (c != '%') {
            return IriSyntax.isUnwritable(c) || c == '[' || c == ']';
        }
        // The processor also decodes the escapes in a relative IRI.
        if (!IriSyntax.isEscapeAt(text, at)) {
            return true;
        }
        int escaped = HexFormat.fromHexDigits(text, at + 1, at + 3);
        return IriSyntax.isUnwritable(escaped) || "%#?/[]".indexOf(escaped) >= 0;
    }

    static String unmask(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == ESCAPE) {
                plain.append((char) HexFormat.fromHexDigits(text, at, at + 4));
                at += 4;
            } else {
                plain.append(c >= FIRST && c < ESCAPE ? (char) (c - FIRST) : c);
            }
        }
        return plain.toString();
    }
}
