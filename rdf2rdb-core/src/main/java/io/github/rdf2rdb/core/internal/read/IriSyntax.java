package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The checks on an IRI that every format shares. They are quick, and do not need Jena. */
final class IriSyntax {
    private static final String UNWRITABLE = "<>\"{}|^`\\";

    /** The ASCII characters that may stand anywhere after the scheme. */
    private static final boolean[] ORDINARY = new boolean[128];

    static {
        for (char c = '!'; c < ORDINARY.length; c++) {
            ORDINARY[c] = UNWRITABLE.indexOf(c) < 0 && c != '%' && c != '#';
        }
    }

    private IriSyntax() {}

    /** Whether no RDF syntax can write the character in an IRI. */
    static boolean isUnwritable(int codePoint) {
        return codePoint <= ' '
                || UNWRITABLE.indexOf(codePoint) >= 0
                || Character.getType(codePoint) == Character.SURROGATE;
    }

    /** What is wrong with an IRI or a relative reference, or null. */
    static @Nullable String defect(String iri) {
        String defect = null;
        boolean inFragment = false;
        for (int at = 0; at < iri.length(); at++) {
            char c = iri.charAt(at);
            if (c < ORDINARY.length && ORDINARY[c]) {
                continue;
            }
            int codePoint = iri.codePointAt(at);
            if (isUnwritable(codePoint)) {
                return c == ' ' ? "has a space" : "has the character " + describe(c);
            }
            if (c == '%' && !isEscapeAt(iri, at)) {
                defect = "has a % without two hexadecimal digits";
            } else if (c == '#' && inFragment) {
                defect = "has a second #";
            }
            inFragment |= c == '#';
            at += Character.charCount(codePoint) - 1;
        }
        return defect;
    }

    /** A quick yes for the bytes of most absolute IRIs that have no {@link #defect}. */
    static boolean isOrdinary(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= 'a' && bytes[at] <= 'z') {
            at++;
        }
        if (at == from || at == to || bytes[at] != ':') {
            return false;
        }
        int fragments = 0;
        for (; at < to; at++) {
            if ((bytes[at] < 0 || !ORDINARY[bytes[at]]) && (bytes[at] != '#' || ++fragments > 1)) {
                return false;
            }
        }
        return true;
    }

    static boolean hasScheme(String iri) {
        for (int at = 0; at < iri.length(); at++) {
            char c = iri.charAt(at);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!isLetter && (at == 0 || "0123456789+-.".indexOf(c) < 0)) {
                return at > 0 && c == ':';
            }
        }
        return false;
    }

    /** A quick yes for most IRIs that resolving leaves as they are, whatever the base. */
    static boolean resolvesToItself(String iri) {
        return (iri.startsWith("http://") || iri.startsWith("https://")) && !iri.contains("/.");
    }

    static boolean isEscapeAt(String text, int at) {
        return at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }

    /** Percent-encodes what cannot be written. Space before the scheme is dropped, as it would hide the scheme. */
    static String writable(String iri) {
        StringBuilder encoded = new StringBuilder();
        (hasScheme(iri.stripLeading()) ? iri.stripLeading() : iri).codePoints().forEach(codePoint -> {
            if (isUnwritable(codePoint)) {
                encoded.append(percentEncoded(codePoint));
            } else {
                encoded.appendCodePoint(codePoint);
            }
        });
        return encoded.toString();
    }

    static String percentEncoded(int codePoint) {
        byte[] bytes = Character.getType(codePoint) == Character.SURROGATE
                ? new byte[] {(byte) 0xED, (byte) (0x80 | ((codePoint >> 6) & 0x3F)), (byte) (0x80 | (codePoint & 0x3F))
                }
                : Character.toString(codePoint).getBytes(UTF_8);
        return HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes);
    }

    private static String describe(char c) {
        return c > ' ' && c < ORDINARY.length
                ? String.valueOf(c)
                : "U+" + HexFormat.of().withUpperCase().toHexDigits(c);
    }
}
