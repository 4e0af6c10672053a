package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.value.Literal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Short stand-ins for subjects and values. They are stored in {@code _loaded}, and so are part of the format. */
public final class Checksums {
    /** Ends a literal's text, since UTF-8 has no such byte. */
    private static final int END = 0xFF;

    private Checksums() {}

    public static long subject(String iri) {
        byte[] bytes = iri.getBytes(StandardCharsets.UTF_8);
        CRC32C high = new CRC32C();
        high.update(bytes);
        CRC32 low = new CRC32();
        low.update(bytes);
        return high.getValue() << Integer.SIZE | low.getValue();
    }

    public static int resource(String iri) {
        return (int) start('R', iri.getBytes(StandardCharsets.UTF_8)).getValue();
    }

    public static int tripleTerm(String text) {
        return (int) start('T', text.getBytes(StandardCharsets.UTF_8)).getValue();
    }

    public static int literal(Literal literal) {
        return literal(literal.lexical().getBytes(StandardCharsets.UTF_8), literal.datatype(), literal.lang());
    }

    public static int literal(byte[] utf8, String datatype, @Nullable String lang) {
        CRC32C sum = start('L', utf8);
        sum.update(END);
        sum.update((lang == null ? datatype : lang).getBytes(StandardCharsets.UTF_8));
        return (int) sum.getValue();
    }

    /** A list that has members, from their checksums. The empty list is the resource {@code rdf:nil}. */
    public static int list(int[] members) {
        ByteBuffer bytes = ByteBuffer.allocate(members.length * Integer.BYTES);
        bytes.asIntBuffer().put(members);
        return (int) start('S', bytes.array()).getValue();
    }

    private static CRC32C start(char kind, byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(kind);
        sum.update(bytes);
        return sum;
    }
}
