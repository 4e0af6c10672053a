package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding: by its first bytes, then its XML declaration, then the setting, and else UTF-8. */
final class Encodings {
    static final char BYTE_ORDER_MARK = 0xFEFF;

    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([\\w.:-]++)[\"']");

    private Encodings() {}

    static Charset of(Path file, byte[] head, @Nullable Charset setting) throws IOException {
        Charset marked = marked(head);
        if (marked != null) {
            return marked;
        }
        Matcher declaration = XML_DECLARATION.matcher(new String(head, ISO_8859_1));
        // A declaration that can be read byte by byte is not in UTF-16, and tools write UTF-8 there unasked.
        if (declaration.lookingAt()
                && !declaration.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return declared(file, declaration.group(1));
        }
        return setting == null || setting.equals(UTF_8) || isUtf8BeyondAscii(file) ? UTF_8 : setting;
    }

    /** The start of a file as text, well enough to tell its syntax. */
    static String preview(byte[] head) {
        Charset marked = marked(head);
        String text = new String(head, marked == null ? ISO_8859_1 : marked);
        return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    }

    static boolean startsWithUtf8Mark(byte[] bytes, int from, int to) {
        return to - from >= 3
                && bytes[from] == (byte) 0xEF
                && bytes[from + 1] == (byte) 0xBB
                && bytes[from + 2] == (byte) 0xBF;
    }

    /** What a byte order mark says, or the zero bytes around the first two characters, which are ASCII in any RDF. */
    private static @Nullable Charset marked(byte[] head) {
        if (startsWithUtf8Mark(head, 0, head.length)) {
            return UTF_8;
        }
        String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1).replaceAll("[\\t-~]", "a");
        if (start.equals("\377\376\0\0") || start.equals("a\0\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.equals("\0\0\376\377") || start.equals("\0\0\0a")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\377\376") || start.equals("a\0a\0")) {
            return UTF_16LE;
        }
        return start.startsWith("\376\377") || start.equals("\0a\0a") ? UTF_16BE : null;
    }

    private static Charset declared(Path file, String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new Rdf2RdbException(
                    file + ":1:1: the XML declaration names the unknown encoding " + name + "; correct it there", e);
        }
    }

    /** Text in a legacy encoding is hardly ever valid UTF-8, so one setting can serve a folder that has both. */
    private static boolean isUtf8BeyondAscii(Path file) throws IOException {
        boolean beyondAscii = false;
        try (InputStream bytes = Archives.open(file, count -> {});
                Reader text = new InputStreamReader(bytes, UTF_8.newDecoder())) {
            char[] buffer = new char[Source.HEAD_SIZE];
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    beyondAscii |= buffer[i] > 0x7F;
                }
            }
            return beyondAscii;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
