package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs a task on several threads whose stacks are deep enough for the parsers. None outlives the call. */
final class Workers {
    private Workers() {}

    static void run(int count, Runnable task, Runnable cancel) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(null, task, "rdf2rdb-read-" + i, Limits.STACK_BYTES);
            thread.setUncaughtExceptionHandler((dying, thrown) -> failure.set(thrown));
            thread.start();
            threads.add(thread);
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancel.run();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
            throw new Rdf2RdbException("Reading was interrupted");
        }
        rethrow(failure.get());
    }

    /** Throws what another thread has thrown, if anything. */
    static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
