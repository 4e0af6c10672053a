package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks a file by what its first bytes say, whatever its name. Archives that were joined are read to the end. */
final class Archives {
    private static final int BUFFER_SIZE = 64 << 10;
    private static final int TAR_MARK_OFFSET = 257;

    private Archives() {}

    /** Opens the content, and tells how many bytes of the file itself each read has used. */
    static InputStream open(Path file, LongConsumer onRead) throws IOException {
        InputStream bytes = new BufferedInputStream(new Counted(Files.newInputStream(file), onRead), BUFFER_SIZE);
        try {
            bytes.mark(BUFFER_SIZE);
            String magic = new String(bytes.readNBytes(4), ISO_8859_1);
            bytes.reset();
            if (magic.startsWith("\037\213")) {
                return GzipCompressorInputStream.builder()
                        .setInputStream(bytes)
                        .setDecompressConcatenated(true)
                        .get();
            }
            if (magic.startsWith("BZh")) {
                return new BZip2CompressorInputStream(bytes, true);
            }
            return magic.equals("\3757zX") ? new XZInputStream(bytes) : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** The kind of archive that the content is, if it is one that is not read. */
    static @Nullable String unreadKind(byte[] head) {
        String magic = new String(head, 0, Math.min(head.length, 2 * TAR_MARK_OFFSET), ISO_8859_1);
        if (magic.startsWith("PK\003\004")) {
            return "zip";
        }
        if (magic.startsWith("(\265/\375")) {
            return "Zstandard";
        }
        if (magic.startsWith("7z\274\257")) {
            return "7z";
        }
        if (magic.startsWith("\037\213")) {
            return "twice compressed";
        }
        return magic.startsWith("ustar", TAR_MARK_OFFSET) && magic.charAt(TAR_MARK_OFFSET - 1) == 0 ? "tar" : null;
    }

    private static final class Counted extends FilterInputStream {
        private final LongConsumer onRead;

        Counted(InputStream in, LongConsumer onRead) {
            super(in);
            this.onRead = onRead;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            onRead.accept(Math.max(count, 0));
            return count;
        }
    }
}
