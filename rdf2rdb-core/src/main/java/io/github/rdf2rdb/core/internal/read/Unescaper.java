package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.core.internal.store.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Turns the text of a token into checked UTF-8 without escapes. The text must be followed by a line break somewhere. */
final class Unescaper {
    private static final String ESCAPE_LETTERS = "tbnrf\"'\\";
    private static final String ESCAPED = "\t\b\n\r\f\"'\\";

    private byte[] out = new byte[256];
    private int length;

    byte[] bytes() {
        return out;
    }

    int length() {
        return length;
    }

    /** Decodes a string from after its opening quote, and returns the position of the closing one, or UNSURE. */
    int string(byte[] bytes, int from, int limit) {
        length = 0;
        int at = from;
        while (at != LineScanner.UNSURE) {
            int stop = Bytes.endOfPlainText(bytes, at, limit);
            append(bytes, at, stop);
            if (bytes[stop] == '"') {
                return stop;
            }
            at = bytes[stop] == '\\' ? escape(bytes, stop, limit) : unusualCharacters(bytes, stop);
        }
        return LineScanner.UNSURE;
    }

    /** The IRI between two positions, or null if it is not absolute and well-formed. */
    @Nullable
    String iri(byte[] bytes, int from, int to) {
        length = 0;
        int at = from;
        while (at < to) {
            if (bytes[at] < 0) {
                at = character(bytes, at);
            } else if (bytes[at] == '\\') {
                at = unicodeEscape(bytes, at, to);
            } else {
                append(bytes, at, at + 1);
                at++;
            }
            if (at == LineScanner.UNSURE) {
                return null;
            }
        }
        String iri = new String(out, 0, length, UTF_8);
        return IriSyntax.hasScheme(iri) && IriSyntax.defect(iri) == null ? iri : null;
    }

    /** Whether the bytes are UTF-8. */
    boolean isText(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && at != LineScanner.UNSURE) {
            length = 0;
            at = bytes[at] < 0 ? character(bytes, at) : at + 1;
        }
        return at == to;
    }

    private int unusualCharacters(byte[] bytes, int from) {
        if (LineScanner.isLineBreak(bytes[from])) {
            return LineScanner.UNSURE;
        }
        if (bytes[from] >= 0) {
            append(bytes, from, from + 1);
            return from + 1;
        }
        int at = from;
        while (at != LineScanner.UNSURE && bytes[at] < 0) {
            at = character(bytes, at);
        }
        return at;
    }

    /** Copies one character of several bytes, by the table of well-formed sequences in the Unicode standard. */
    private int character(byte[] bytes, int from) {
        int first = bytes[from] & 0xFF;
        int second = bytes[from + 1] & 0xFF;
        int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
        int highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
        if (first < 0xC2 || first > 0xF4 || second < lowest || second > highest) {
            return LineScanner.UNSURE;
        }
        int end = from + (first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4);
        for (int at = from + 2; at < end; at++) {
            if ((bytes[at] & 0xC0) != 0x80) {
                return LineScanner.UNSURE;
            }
        }
        append(bytes, from, end);
        return end;
    }

    private int escape(byte[] bytes, int from, int limit) {
        int letter = ESCAPE_LETTERS.indexOf(bytes[from + 1]);
        if (letter < 0) {
            return unicodeEscape(bytes, from, limit);
        }
        reserve(1);
        out[length++] = (byte) ESCAPED.charAt(letter);
        return from + 2;
    }

    private int unicodeEscape(byte[] bytes, int from, int limit) {
        int end = from + (bytes[from + 1] == 'u' ? 6 : 10);
        if ((bytes[from + 1] != 'u' && bytes[from + 1] != 'U') || end > limit) {
            return LineScanner.UNSURE;
        }
        int codePoint = 0;
        for (int at = from + 2; at < end; at++) {
            if (bytes[at] < 0 || !HexFormat.isHexDigit(bytes[at])) {
                return LineScanner.UNSURE;
            }
            codePoint = (codePoint << 4) | HexFormat.fromHexDigit(bytes[at]);
        }
        if (!Character.isValidCodePoint(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
            return LineScanner.UNSURE;
        }
        byte[] encoded = Character.toString(codePoint).getBytes(UTF_8);
        append(encoded, 0, encoded.length);
        return end;
    }

    private void append(byte[] bytes, int from, int to) {
        reserve(to - from);
        System.arraycopy(bytes, from, out, length, to - from);
        length += to - from;
    }

    private void reserve(int count) {
        if (length + count > out.length) {
            out = Arrays.copyOf(out, Math.max(length + count, out.length * 2));
        }
    }
}
