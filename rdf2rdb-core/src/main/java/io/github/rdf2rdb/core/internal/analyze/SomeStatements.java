package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** A subset of other statements, with the same resources and terms. */
final class SomeStatements implements Statements {
    private final Statements all;
    private final IntList positions;
    private final int[] starts;

    SomeStatements(Statements all, IntList positions, int[] starts) {
        this.all = all;
        this.positions = positions;
        this.starts = starts;
    }

    @Override
    public int size() {
        return positions.size();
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
        return all.predicate(positions.getInt(statement));
    }

    @Override
    public long object(int statement) {
        return all.object(positions.getInt(statement));
    }

    @Override
    public Place place(int statement) {
        return all.place(positions.getInt(statement));
    }

    @Override
    public int resourceCount() {
        return all.resourceCount();
    }

    @Override
    public boolean isBlank(int resource) {
        return all.isBlank(resource);
    }

    @Override
    public String iri(int resource) {
        return all.iri(resource);
    }

    @Override
    public int find(String iri) {
        return all.find(iri);
    }

    @Override
    public boolean isTripleTerm(long term) {
        return all.isTripleTerm(term);
    }

    @Override
    public TripleTerm tripleTerm(long term) {
        return all.tripleTerm(term);
    }

    @Override
    public int tagOf(long literal) {
        return all.tagOf(literal);
    }

    @Override
    public int tagCount() {
        return all.tagCount();
    }

    @Override
    public Tag tag(int tag) {
        return all.tag(tag);
    }

    @Override
    public byte @Nullable [] utf8(long term) {
        return all.utf8(term);
    }

    @Override
    public String lexical(long literal) {
        return all.lexical(literal);
    }

    @Override
    public void close() {
        all.close();
    }
}
