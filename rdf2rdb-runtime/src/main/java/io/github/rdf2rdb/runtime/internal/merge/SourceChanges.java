package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/** Compares {@code _loaded} in two databases: which subjects the source has changed, and what it said of them before. */
final class SourceChanges {
    private static final long[] NOTHING = {};

    private final List<String> properties = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Long, long[]> before = new HashMap<>();
    private final List<byte[]> newParts;

    SourceChanges(Session live, Session fresh) throws SQLException {
        List<byte[]> oldParts = parts(live);
        newParts = parts(fresh);
        if (Arrays.deepEquals(oldParts.toArray(), newParts.toArray())) {
            return;
        }
        decode(oldParts, before::put);
        decode(newParts, (subject, triples) -> {
            if (Arrays.equals(before.putIfAbsent(subject, NOTHING), triples)) {
                before.remove(subject);
            }
        });
    }

    boolean isEmpty() {
        return before.isEmpty();
    }

    boolean changed(String iri) {
        return before.containsKey(Checksums.subject(iri));
    }

    /** The checksums by property that a subject was last loaded with, given what the new source says of it. */
    Map<String, Set<Long>> loaded(String iri, Description fresh) {
        long[] triples = before.get(Checksums.subject(iri));
        if (triples == null) {
            return fresh.checksums();
        }
        Map<String, Set<Long>> values = new HashMap<>();
        for (long triple : triples) {
            values.computeIfAbsent(properties.get(Checksums.property(triple)), unused -> new HashSet<>())
                    .add(Checksums.checksum(triple));
        }
        return values;
    }

    /** Makes the new source the one that was last loaded. */
    void remember(Session live) throws SQLException {
        live.execute("DELETE FROM _loaded");
        OwnTables.writeLoaded(live.connection(), newParts);
    }

    private static List<byte[]> parts(Session session) throws SQLException {
        List<byte[]> parts = new ArrayList<>();
        if (session.dialect().hasTable(session.connection(), OwnTables.LOADED)) {
            session.forEach(
                    "SELECT checksums FROM _loaded ORDER BY part", none -> {}, row -> parts.add(row.getBytes(1)));
        }
        if (parts.isEmpty()) {
            throw damaged();
        }
        return parts;
    }

    private void decode(List<byte[]> parts, BiConsumer<Long, long[]> subjects) {
        String[] lines = new String(parts.get(0), StandardCharsets.UTF_8).split("\n", -1);
        int[] shared = Arrays.stream(lines).mapToInt(this::number).toArray();
        try {
            for (byte[] bytes : parts.subList(1, parts.size())) {
                ByteBuffer part = ByteBuffer.wrap(bytes);
                while (part.hasRemaining()) {
                    long subject = part.getLong();
                    subjects.accept(subject, triples(part, shared));
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw damaged();
        }
    }

    private static long[] triples(ByteBuffer part, int[] shared) {
        long[] triples = new long[Objects.checkIndex(readNumber(part), part.remaining())];
        for (int i = 0; i < triples.length; i++) {
            int property = shared[readNumber(part)];
            long checksum = Integer.toUnsignedLong(part.getInt()) << Byte.SIZE | Byte.toUnsignedLong(part.get());
            triples[i] = Checksums.triple(property, checksum);
        }
        Arrays.sort(triples);
        return triples;
    }

    private int number(String property) {
        if (numbers.putIfAbsent(property, properties.size()) == null) {
            properties.add(property);
        }
        return Objects.requireNonNull(numbers.get(property));
    }

    private static int readNumber(ByteBuffer part) {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = part.get();
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static Rdf2RdbException damaged() {
        return new Rdf2RdbException(
                "The table _loaded is missing, empty or damaged, so the application's changes cannot"
                        + " be told from the source's. Restore that table from a backup, or from a new load of the old RDF");
    }
}
