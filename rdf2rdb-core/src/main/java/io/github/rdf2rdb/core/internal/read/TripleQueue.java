package io.github.rdf2rdb.core.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Carries triples to the encoder in batches. If asked to, it encodes one batch while the parser fills the next. */
final class TripleQueue implements AutoCloseable {
    private static final int BATCH_TRIPLES = 8192;
    private static final int BATCH_CHARACTERS = 2 << 20;

    private final NodeEncoder encoder;
    private final boolean overlaps;
    private List<Located> batch = new ArrayList<>();
    private long characters;
    private @Nullable ExecutorService thread;
    private @Nullable CompletableFuture<?> encoding;

    private record Located(Triple triple, long line, long column) {}

    TripleQueue(NodeEncoder encoder, boolean overlaps) {
        this.encoder = encoder;
        this.overlaps = overlaps;
    }

    void add(Triple triple, long line, long column, int textLength) {
        batch.add(new Located(triple, line, column));
        characters += textLength;
        if (batch.size() < BATCH_TRIPLES && characters < BATCH_CHARACTERS) {
            return;
        }
        if (!overlaps) {
            flush();
            return;
        }
        List<Located> full = take();
        if (thread == null) {
            thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "rdf2rdb-encode"));
        }
        encoding = CompletableFuture.runAsync(() -> encode(full), thread);
    }

    /** Returns when everything has been encoded. */
    void flush() {
        encode(take());
    }

    private List<Located> take() {
        awaitEncoder();
        List<Located> taken = batch;
        batch = new ArrayList<>();
        characters = 0;
        return taken;
    }

    private void encode(List<Located> triples) {
        for (Located located : triples) {
            encoder.add(located.triple(), located.line(), located.column());
        }
    }

    private void awaitEncoder() {
        CompletableFuture<?> running = encoding;
        encoding = null;
        try {
            if (running != null) {
                running.join();
            }
        } catch (CompletionException e) {
            Workers.rethrow(e.getCause());
        }
    }

    @Override
    public void close() {
        if (thread != null) {
            thread.shutdown();
        }
        awaitEncoder();
    }
}
