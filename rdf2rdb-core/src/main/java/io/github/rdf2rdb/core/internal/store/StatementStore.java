package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects triples from any number of threads, and then turns them into {@link Statements}. The heap holds some 30
 * bytes for each resource, and no more than a sixteenth of it holds triples.
 */
public final class StatementStore implements AutoCloseable {
    private static final long MAX_MEMORY_BUDGET = 256L << 20;

    final Memory memory;
    final Texts texts;
    final Dictionary resources;
    final Dictionary tripleTermParts;
    final StatementLog log;

    private final Map<Statements.Tag, Integer> tags = new LinkedHashMap<>();
    private final List<StatementWriter> writers = new ArrayList<>();

    /** A store that goes to disk past half the size of the heap, or past 256 MB. */
    public StatementStore(Path tempDirectory) {
        this(tempDirectory, Math.min(MAX_MEMORY_BUDGET, Runtime.getRuntime().maxMemory() / 2));
    }

    StatementStore(Path tempDirectory, long memoryBudget) {
        memory = new Memory(memoryBudget, tempDirectory);
        texts = new Texts(memory);
        resources = new Dictionary(texts);
        tripleTermParts = new Dictionary(texts);
        log = new StatementLog(memory);
    }

    public synchronized StatementWriter newWriter() {
        StatementWriter writer = new StatementWriter(this);
        writers.add(writer);
        return writer;
    }

    synchronized int number(Statements.Tag tag) {
        Integer known = tags.putIfAbsent(tag, tags.size());
        if (tags.size() > TermBits.TRIPLE_TAG) {
            throw new Rdf2RdbException("The input has over 8 million datatypes and languages; convert it in parts");
        }
        return known == null ? tags.size() - 1 : known;
    }

    /**
     * Groups what the writers wrote, once their threads have ended. Closing the result closes this store.
     *
     * @param files the name of each file, by its number
     */
    public synchronized Statements finish(List<String> files, Progress progress) {
        writers.forEach(StatementWriter::flush);
        writers.clear();
        Grouping grouping = new Grouping(this, progress.start("Grouping", log.size(), "triples"));
        return new StoredStatements(this, grouping.run(), List.copyOf(tags.keySet()), List.copyOf(files));
    }

    @Override
    public void close() {
        memory.close();
    }
}
