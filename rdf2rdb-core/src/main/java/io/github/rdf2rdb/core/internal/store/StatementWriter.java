package io.github.rdf2rdb.core.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Feeds the store from one thread. Bytes are UTF-8. */
public final class StatementWriter {
    /** Starts the key of each blank node, and no IRI. */
    static final String BLANK_PREFIX = "_:";

    private static final int MAX_SHARED_LENGTH = 32;
    private static final int RECENT_LITERALS = 1 << 14;

    private final byte[][] recentTexts = new byte[RECENT_LITERALS][];
    private final long[] recentTerms = new long[RECENT_LITERALS];
    private final StatementStore store;
    private final Texts.Appender iris;
    private final Texts.Appender literals;
    private final StatementLog.Batch batch = new StatementLog.Batch();
    private int file;

    StatementWriter(StatementStore store) {
        this.store = store;
        this.iris = store.texts.new Appender();
        this.literals = store.texts.new Appender();
    }

    /** Says which file the next triples and blank node labels belong to. */
    public void startFile(int file) {
        flush();
        this.file = file;
    }

    public int iri(byte[] bytes, int from, int to) {
        return store.resources.number(bytes, from, to, iris);
    }

    public int blank(String label) {
        byte[] key = Texts.encode(BLANK_PREFIX + file + ':' + label);
        return store.resources.number(key, 0, key.length, iris);
    }

    public int iri(String iri) {
        byte[] bytes = iri.getBytes(UTF_8);
        return iri(bytes, 0, bytes.length);
    }

    public int tag(Statements.Tag tag) {
        return store.number(tag);
    }

    /** A short literal that came recently gets the same number again, so that later steps parse it only once. */
    public long literal(int tag, byte[] bytes, int from, int to) {
        if (to - from > MAX_SHARED_LENGTH) {
            return TermBits.of(tag, literals.append(bytes, from, to));
        }
        int slot = (int) (Bytes.hash(bytes, from, to) + tag) & (RECENT_LITERALS - 1);
        byte[] text = recentTexts[slot];
        if (text == null
                || TermBits.tag(recentTerms[slot]) != tag
                || !Arrays.equals(text, 0, text.length, bytes, from, to)) {
            recentTexts[slot] = Arrays.copyOfRange(bytes, from, to);
            recentTerms[slot] = TermBits.of(tag, literals.append(bytes, from, to));
        }
        return recentTerms[slot];
    }

    public long literal(int tag, String text) {
        byte[] bytes = Texts.encode(text);
        return literal(tag, bytes, 0, bytes.length);
    }

    /** Equal triple terms get the same number. */
    public long tripleTerm(int subject, int predicate, long object) {
        long sharedObject = TermBits.isLiteral(object)
                ? shared(TermBits.tag(object), store.texts.bytes(TermBits.address(object)))
                : object;
        ByteBuffer parts = ByteBuffer.allocate(2 * Integer.BYTES + Long.BYTES);
        return shared(
                TermBits.TRIPLE_TAG,
                parts.putInt(subject).putInt(predicate).putLong(sharedObject).array());
    }

    private long shared(int tag, byte[] text) {
        return TermBits.of(tag, store.tripleTermParts.address(text, literals));
    }

    public void add(int subject, int predicate, long object, long line, long column) {
        batch.add(subject, predicate, object, line, column);
        if (batch.isFull()) {
            flush();
        }
    }

    void flush() {
        store.log.drain(batch, file);
    }
}
