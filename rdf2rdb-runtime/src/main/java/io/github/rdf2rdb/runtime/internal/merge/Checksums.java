package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.value.Literal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Short stand-ins for subjects and values. They are stored in {@code _loaded}, and so are part of the format. */
public final class Checksums {
    /** The size of a value's checksum. Two values share one about once in a million million times. */
    public static final int VALUE_BITS = 40;

    /** Ends a literal's text, since UTF-8 has no such byte. */
    private static final int END = 0xFF;

    /** Two polynomials give 64 bits, and processors have instructions for both. */
    private final CRC32C high = new CRC32C();

    private final CRC32 low = new CRC32();

    private Checksums() {}

    public static long subject(String iri) {
        return new Checksums().add(iri).all();
    }

    public static long resource(String iri) {
        return new Checksums().add('R').add(iri).value();
    }

    public static long tripleTerm(String text) {
        return new Checksums().add('T').add(text).value();
    }

    public static long literal(Literal literal) {
        return literal(literal.lexical().getBytes(StandardCharsets.UTF_8), literal.datatype(), literal.lang());
    }

    public static long literal(byte[] utf8, String datatype, @Nullable String lang) {
        return new Checksums()
                .add('L')
                .add(utf8)
                .add(END)
                .add(lang == null ? datatype : lang)
                .value();
    }

    /** A list that has members, from their checksums. The empty list is the resource {@code rdf:nil}. */
    public static long list(long[] members) {
        ByteBuffer bytes = ByteBuffer.allocate(members.length * Long.BYTES);
        bytes.asLongBuffer().put(members);
        return new Checksums().add('S').add(bytes.array()).value();
    }

    /** One triple of a subject. {@code property} is an index of the properties in {@code _loaded}. */
    public static long triple(int property, long checksum) {
        return (long) property << VALUE_BITS | checksum;
    }

    public static int property(long triple) {
        return (int) (triple >>> VALUE_BITS);
    }

    static long checksum(long triple) {
        return triple & ((1L << VALUE_BITS) - 1);
    }

    private Checksums add(int oneByte) {
        high.update(oneByte);
        low.update(oneByte);
        return this;
    }

    private Checksums add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    private Checksums add(byte[] bytes) {
        high.update(bytes);
        low.update(bytes);
        return this;
    }

    private long all() {
        return high.getValue() << Integer.SIZE | low.getValue();
    }

    private long value() {
        return all() >>> (Long.SIZE - VALUE_BITS);
    }
}
