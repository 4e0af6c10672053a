package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.merge.Checksums;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes {@code _loaded}. Part 0 has the IRIs of the properties, a line each. The other parts have, for each subject,
 * its checksum and its number of triples, and then for each triple the line of its property and the value's checksum.
 */
final class LoadedWriter {
    private static final int PART_BYTES = 1 << 20;
    private static final int MAX_NUMBER_BYTES = 5;

    private final List<byte[]> parts = new ArrayList<>();
    private ByteBuffer part = ByteBuffer.allocate(0);

    LoadedWriter(List<String> properties) {
        parts.add(String.join("\n", properties).getBytes(StandardCharsets.UTF_8));
    }

    /** Sorts the triples, so that their order in the input leaves no trace. */
    void add(String subject, long[] triples) {
        int room =
                Long.BYTES + MAX_NUMBER_BYTES + triples.length * (MAX_NUMBER_BYTES + Checksums.VALUE_BITS / Byte.SIZE);
        if (part.remaining() < room) {
            endPart();
            part = ByteBuffer.allocate(Math.max(room, PART_BYTES));
        }
        Arrays.sort(triples);
        part.putLong(Checksums.subject(subject));
        putNumber(triples.length);
        for (long triple : triples) {
            putNumber(Checksums.property(triple));
            part.putInt((int) (triple >>> Byte.SIZE)).put((byte) triple);
        }
    }

    private void putNumber(int number) {
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            part.put((byte) (rest | 0x80));
        }
        part.put((byte) rest);
    }

    private void endPart() {
        if (part.position() > 0) {
            parts.add(Arrays.copyOf(part.array(), part.position()));
            part.clear();
        }
    }

    void write(Connection connection) throws SQLException {
        endPart();
        OwnTables.writeLoaded(connection, parts);
    }
}
