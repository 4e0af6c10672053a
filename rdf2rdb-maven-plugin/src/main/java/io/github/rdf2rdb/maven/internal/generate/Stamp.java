package io.github.rdf2rdb.maven.internal.generate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** What a file held at one time. */
record Stamp(long size, long modified, long checksum) {
    /** Smaller files are always read, because an edit can keep both size and date. */
    private static final long TRUSTED_FROM_BYTES = 4 << 20;

    private static final Stamp MISSING = new Stamp(-1, 0, 0);

    static Stamp of(Path file, @Nullable Stamp previous) throws IOException {
        if (!Files.isRegularFile(file)) {
            return MISSING;
        }
        long size = Files.size(file);
        if (size < TRUSTED_FROM_BYTES) {
            return new Stamp(size, 0, checksum(file));
        }
        long modified = Files.getLastModifiedTime(file).toMillis();
        if (previous != null && previous.size == size && previous.modified == modified) {
            return previous;
        }
        return new Stamp(size, modified, checksum(file));
    }

    private static long checksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        byte[] buffer = new byte[1 << 15];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
            }
        }
        return checksum.getValue();
    }

    /** Reads what {@link #text} wrote. Anything else matches no file. */
    static Stamp parse(String text) {
        String[] parts = text.split(" ", -1);
        try {
            return parts.length == 3
                    ? new Stamp(Long.parseLong(parts[0]), Long.parseLong(parts[1]), Long.parseLong(parts[2]))
                    : MISSING;
        } catch (NumberFormatException e) {
            return MISSING;
        }
    }

    String text() {
        return size + " " + modified + " " + checksum;
    }

    boolean missing() {
        return size < 0;
    }

    boolean sameContent(Stamp other) {
        return size == other.size && checksum == other.checksum;
    }
}
