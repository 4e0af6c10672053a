package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;

/** The characters of a source. Bytes that are not in its encoding are an error, and never become U+FFFD. */
final class SourceText extends Reader {
    private static final int BUFFER_SIZE = 32 << 10;

    /** More than any parser reads ahead. */
    private static final int READ_AHEAD = 256 << 10;

    private final Source source;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).limit(0);
    private boolean allBytesRead;
    private long decoded;
    private long line = 1;
    private long lineStart;
    private long termStart;

    SourceText(Source source) {
        this.source = source;
        this.decoder = source.charset().newDecoder();
    }

    /** Says that the parser has got past a term, so that only one long term can go over the limit. */
    void endTerm() {
        termStart = decoded;
    }

    /** Passes over white space, which XML does not allow before its declaration, and returns the lines in it. */
    int skipLeadingSpace() {
        int lines = 0;
        while (fill() && chars.get(chars.position()) <= ' ') {
            lines += chars.get() == '\n' ? 1 : 0;
        }
        return lines;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private boolean fill() {
        while (!chars.hasRemaining()) {
            if (allBytesRead && !bytes.hasRemaining()) {
                return false;
            }
            decode();
        }
        return true;
    }

    private void decode() {
        if (decoded - termStart > Limits.TERM_LENGTH + READ_AHEAD) {
            throw Limits.termTooLong(source.at(line, 0));
        }
        if (!allBytesRead) {
            bytes.compact();
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            allBytesRead = count < bytes.remaining();
            bytes.position(bytes.position() + count).flip();
        }
        boolean failed = decoder.decode(bytes, chars.clear(), allBytesRead).isError();
        chars.flip();
        if (decoded == 0 && chars.hasRemaining() && chars.get(0) == Encodings.BYTE_ORDER_MARK) {
            chars.position(1);
        }
        countLines();
        if (failed) {
            throw notInEncoding();
        }
    }

    private void countLines() {
        char[] array = chars.array();
        int from = chars.position();
        int to = chars.limit();
        for (int i = from; i < to; i++) {
            if (array[i] == '\n') {
                line++;
                lineStart = decoded + i - from + 1;
            }
        }
        decoded += to - from;
    }

    /** The place just after what has been decoded. */
    Place end() {
        return source.at(line, decoded - lineStart + 1);
    }

    private Rdf2RdbException notInEncoding() {
        return new Rdf2RdbException(end() + ": the byte 0x"
                + HexFormat.of().withUpperCase().toHexDigits(bytes.get()) + " is not " + source.charset()
                + "; save the file as UTF-8, or set encoding to the one that it has, such as windows-1252");
    }

    /** Leaves the source open: whoever opened it closes it. */
    @Override
    public void close() {}
}
