package io.github.rdf2rdb.core.internal;

import io.github.rdf2rdb.core.ConversionLog;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Logs a plain line every two seconds, so that short work stays silent and long work shows where it is. */
public final class Progress implements AutoCloseable {
    private static final long INTERVAL_SECONDS = 2;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "rdf2rdb-progress");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Phase current;

    /** One stretch of work. Any thread may advance it. */
    public static final class Phase {
        private final String name;
        private final long total;
        private final String unit;
        private final long started = System.nanoTime();
        private final AtomicLong done = new AtomicLong();

        private Phase(String name, long total, String unit) {
            this.name = name;
            this.total = Math.max(total, 1);
            this.unit = unit;
        }

        public void advance(long amount) {
            done.addAndGet(amount);
        }

        String describe() {
            long amount = done.get();
            double seconds = Math.max(System.nanoTime() - started, 1) / 1e9;
            return String.format(
                    Locale.ROOT,
                    "%s: %d%%, %,.0f %s/s",
                    name,
                    Math.min(100, amount * 100 / total),
                    amount / seconds,
                    unit);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with the timer.
    public Progress(ConversionLog log) {
        timer.scheduleAtFixedRate(
                () -> {
                    Phase phase = current;
                    if (phase != null) {
                        log.info(phase.describe());
                    }
                },
                INTERVAL_SECONDS,
                INTERVAL_SECONDS,
                TimeUnit.SECONDS);
    }

    /** Ends the phase before, and starts one that has {@code total} units of work. */
    public Phase start(String name, long total, String unit) {
        Phase phase = new Phase(name, total, unit);
        current = phase;
        return phase;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
