package io.github.rdf2rdb.graph.internal.syntax;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a query, a rule or a mapping as editors save it: UTF-8 with or without a byte order mark, or UTF-16 with one. */
public final class TextFile {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFile() {}

    public static String read(Path file) {
        return decode(file, bytes(file));
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new Rdf2RdbException(file + " does not exist; check the path", e);
        } catch (IOException e) {
            throw new Rdf2RdbException("Cannot read " + file + " (" + e + "); name a file that is readable", e);
        }
    }

    public static Charset charsetOf(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        return wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    /** The text of the file's bytes, without the mark. */
    public static String decode(Path file, byte[] bytes) {
        try {
            String text = decode(bytes, charsetOf(bytes));
            // A database does not end a comment at a carriage return, and would skip the rest of a query.
            return text.contains("\n") ? text : text.replace('\r', '\n');
        } catch (CharacterCodingException e) {
            throw new Rdf2RdbException(file + " is not UTF-8; save it in that encoding", e);
        }
    }

    public static String decode(byte[] bytes, Charset charset) throws CharacterCodingException {
        String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    }
}
