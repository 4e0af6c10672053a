package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.core.internal.Place;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a finished store. */
final class StoredStatements implements Statements {
    private final StatementStore store;
    private final Texts texts;
    private final int[] starts;
    private final LongColumn heads;
    private final LongColumn objects;
    private final List<Tag> tags;
    private final List<String> files;
    private final long[] addresses;
    private final boolean[] blanks;

    StoredStatements(StatementStore store, Grouping.Result grouped, List<Tag> tags, List<String> files) {
        this.store = store;
        this.texts = store.texts;
        this.starts = grouped.starts();
        this.heads = grouped.heads();
        this.objects = grouped.objects();
        this.tags = tags;
        this.files = files;
        this.addresses = store.resources.addresses();
        this.blanks = new boolean[addresses.length];
        for (int resource = 0; resource < addresses.length; resource++) {
            blanks[resource] = hasBlankPrefix(addresses[resource]);
        }
    }

    private boolean hasBlankPrefix(long address) {
        return texts.length(address) > 1
                && texts.byteAt(address, 0) == StatementWriter.BLANK_PREFIX.charAt(0)
                && texts.byteAt(address, 1) == StatementWriter.BLANK_PREFIX.charAt(1);
    }

    @Override
    public int size() {
        return starts[addresses.length];
    }

    @Override
    public int resourceCount() {
        return addresses.length;
    }

    @Override
    public boolean isBlank(int resource) {
        return blanks[resource];
    }

    @Override
    public String iri(int resource) {
        return texts.string(addresses[resource]);
    }

    @Override
    public int find(String iri) {
        return store.resources.find(Texts.encode(iri));
    }

    @Override
    public int start(int subject) {
        return starts[subject];
    }

    @Override
    public int end(int subject) {
        return starts[subject + 1];
    }

    @Override
    public int predicate(int statement) {
        return (int) (heads.get(statement) >>> Integer.SIZE);
    }

    @Override
    public long object(int statement) {
        return objects.get(statement);
    }

    @Override
    public Place place(int statement) {
        int entry = (int) heads.get(statement);
        return new Place(files.get(store.log.file(entry)), store.log.line(entry), store.log.column(entry));
    }

    @Override
    public boolean isTripleTerm(long term) {
        return term < 0 && TermBits.tag(term) == TermBits.TRIPLE_TAG;
    }

    @Override
    public TripleTerm tripleTerm(long term) {
        ByteBuffer parts = ByteBuffer.wrap(texts.bytes(TermBits.address(term)));
        return new TripleTerm(parts.getInt(), parts.getInt(), parts.getLong());
    }

    @Override
    public int tagOf(long literal) {
        return TermBits.tag(literal);
    }

    @Override
    public int tagCount() {
        return tags.size();
    }

    @Override
    public Tag tag(int tag) {
        return tags.get(tag);
    }

    @Override
    public String lexical(long literal) {
        return texts.string(TermBits.address(literal));
    }

    @Override
    public byte @Nullable [] utf8(long term) {
        return texts.utf8(Statements.isResource(term) ? addresses[(int) term] : TermBits.address(term));
    }

    @Override
    public void close() {
        store.close();
    }
}
