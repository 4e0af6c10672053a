package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One open file: its unpacked bytes, and what its beginning says about them. */
final class Source implements AutoCloseable {
    static final int HEAD_SIZE = 64 << 10;

    private final Path path;
    private final PushbackInputStream bytes;
    private final Charset charset;
    private final String head;
    private final boolean isBlank;

    private Source(Path path, InputStream content, @Nullable Charset encoding) throws IOException {
        byte[] start = content.readNBytes(HEAD_SIZE);
        String archive = Archives.unreadKind(start);
        if (archive != null) {
            throw new Rdf2RdbException(path + ": is a " + archive
                    + " archive; unpack it (single gzip, bzip2 and xz files are read as they are)");
        }
        this.path = path;
        this.charset = Encodings.of(path, start, encoding);
        this.head = Encodings.preview(start);
        this.isBlank = start.length < HEAD_SIZE && head.isBlank();
        this.bytes = new PushbackInputStream(content, Math.max(start.length, 1));
        bytes.unread(start);
    }

    static Source open(Path path, @Nullable Charset encoding, LongConsumer onRead) {
        try {
            InputStream content = Archives.open(path, onRead);
            try {
                return new Source(path, content, encoding);
            } catch (IOException | RuntimeException e) {
                content.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The same file again, from its start. */
    Source reopen() {
        return open(path, charset, count -> {});
    }

    Path path() {
        return path;
    }

    Charset charset() {
        return charset;
    }

    /** Whether the file has nothing but white space. */
    boolean isBlank() {
        return isBlank;
    }

    Format format() {
        return FileFormats.of(path, head);
    }

    Place at(long line, long column) {
        return new Place(path.toString(), Math.max(line, 0), Math.max(column, 0));
    }

    /** Reads as many bytes as asked for, and fewer only at the end. */
    int read(byte[] buffer, int offset, int length) {
        try {
            return bytes.readNBytes(buffer, offset, length);
        } catch (IOException e) {
            // Unchecked, because parsers take an IOException for the end of the file or for a syntax error.
            throw unreadable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static Rdf2RdbException unreadable(Path path, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            problem = "permission to read it is denied";
        } else {
            String detail = cause instanceof EOFException ? "unexpected end" : cause.getMessage();
            problem = "is truncated or damaged (" + detail + "); download or pack it again";
        }
        return new Rdf2RdbException(path + ": " + problem, cause);
    }
}
