package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.store.Bytes;
import java.util.Arrays;

/** Deals out a file to any number of threads, in pieces that are whole lines. */
final class LineChunks {
    private static final int FIRST_CHUNK_SIZE = 32 << 10;
    private static final int CHUNK_SIZE = 256 << 10;

    private final Format format;
    private final Source source;
    private boolean finished;
    private byte[] unfinishedLine = new byte[0];
    private int size = FIRST_CHUNK_SIZE;
    private long nextLine = 1;

    /** One thread's buffer. Its text ends with a line break. */
    static final class Chunk {
        byte[] bytes = new byte[0];
        int length;
        long firstLine;
    }

    LineChunks(Source source, Format format) {
        this.source = source;
        this.format = format;
    }

    Source source() {
        return source;
    }

    Format format() {
        return format;
    }

    synchronized boolean isFinished() {
        return finished;
    }

    /** Fills the chunk with the next lines, or returns false if there are none. */
    synchronized boolean next(Chunk chunk) {
        if (finished) {
            return false;
        }
        int filled = unfinishedLine.length;
        if (chunk.bytes.length < filled + size) {
            chunk.bytes = new byte[filled + size * 9 / 8];
        }
        size = CHUNK_SIZE;
        System.arraycopy(unfinishedLine, 0, chunk.bytes, 0, filled);
        while (true) {
            filled += source.read(chunk.bytes, filled, chunk.bytes.length - filled);
            if (filled < chunk.bytes.length) {
                chunk.bytes[filled++] = '\n';
                close();
            }
            chunk.length = endOfLastLine(chunk.bytes, filled);
            if (chunk.length > 0) {
                break;
            }
            if (filled >= Limits.TERM_LENGTH) {
                throw Limits.termTooLong(source.at(nextLine, 0));
            }
            chunk.bytes = Arrays.copyOf(chunk.bytes, Math.min(filled * 2, Limits.TERM_LENGTH));
        }
        unfinishedLine = Arrays.copyOfRange(chunk.bytes, chunk.length, filled);
        chunk.firstLine = nextLine;
        nextLine += Bytes.count(chunk.bytes, 0, chunk.length, '\n');
        return true;
    }

    private static int endOfLastLine(byte[] bytes, int length) {
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        return end;
    }

    synchronized void close() {
        if (!finished) {
            finished = true;
            source.close();
        }
    }
}
