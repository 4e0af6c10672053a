package io.github.rdf2rdb.core.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Byte strings off the heap, each known by its address. */
final class Texts {
    static final int ADDRESS_BITS = 40;

    private static final int PAGE_BITS = 18;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int MAX_PAGES = 1 << (ADDRESS_BITS - PAGE_BITS);

    /** A longer text gets a page of its own, so that little of any page is wasted. */
    private static final int MAX_SHARED_LENGTH = PAGE_SIZE / 4;

    /** Starts a text that is held as UTF-16 because it has half a surrogate pair. UTF-8 never has this byte. */
    private static final byte UTF_16_MARK = (byte) 0xFF;

    private final Memory memory;

    private volatile ByteBuffer[] pages = new ByteBuffer[16];

    private int pageCount;

    /** Adds texts for one thread. */
    final class Appender {
        private int page;
        private int offset = PAGE_SIZE;

        long append(byte[] bytes, int from, int to) {
            int size = Integer.BYTES + to - from;
            if (size > MAX_SHARED_LENGTH) {
                return write(addPage(size), 0, bytes, from, to);
            }
            if (offset + size > PAGE_SIZE) {
                page = addPage(PAGE_SIZE);
                offset = 0;
            }
            offset += size;
            return write(page, offset - size, bytes, from, to);
        }
    }

    Texts(Memory memory) {
        this.memory = memory;
    }

    static byte[] encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return UTF_8.newEncoder().canEncode(text) ? text.getBytes(UTF_8) : asUtf16(text);
            }
        }
        return text.getBytes(UTF_8);
    }

    private static byte[] asUtf16(String text) {
        byte[] bytes = new byte[1 + text.length() * Character.BYTES];
        ByteBuffer.wrap(bytes).put(UTF_16_MARK).asCharBuffer().put(text);
        return bytes;
    }

    String string(long address) {
        byte[] bytes = bytes(address);
        return isUtf16(bytes)
                ? ByteBuffer.wrap(bytes, 1, bytes.length - 1).asCharBuffer().toString()
                : new String(bytes, UTF_8);
    }

    byte @Nullable [] utf8(long address) {
        byte[] bytes = bytes(address);
        return isUtf16(bytes) ? null : bytes;
    }

    private static boolean isUtf16(byte[] bytes) {
        return bytes.length > 0 && bytes[0] == UTF_16_MARK;
    }

    byte[] bytes(long address) {
        byte[] bytes = new byte[length(address)];
        pageOf(address).get(offsetOf(address) + Integer.BYTES, bytes);
        return bytes;
    }

    int length(long address) {
        return pageOf(address).getInt(offsetOf(address));
    }

    byte byteAt(long address, int index) {
        return pageOf(address).get(offsetOf(address) + Integer.BYTES + index);
    }

    private ByteBuffer pageOf(long address) {
        return pages[(int) (address >>> PAGE_BITS)];
    }

    private static int offsetOf(long address) {
        return (int) address & (PAGE_SIZE - 1);
    }

    private long write(int page, int offset, byte[] bytes, int from, int to) {
        pages[page].putInt(offset, to - from).put(offset + Integer.BYTES, bytes, from, to - from);
        return ((long) page << PAGE_BITS) | offset;
    }

    private synchronized int addPage(int size) {
        if (pageCount == MAX_PAGES) {
            throw new Rdf2RdbException("The input has more text than one conversion can hold; convert it in parts");
        }
        ByteBuffer[] grown = pageCount == pages.length ? Arrays.copyOf(pages, pageCount * 2) : pages;
        grown[pageCount] = memory.allocate(size);
        pages = grown;
        return pageCount++;
    }
}
