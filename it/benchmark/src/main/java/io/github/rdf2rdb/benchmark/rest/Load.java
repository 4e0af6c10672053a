package io.github.rdf2rdb.benchmark.rest;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Clients that each send one request after another. */
final class Load {
    private Load() {}

    /** What a client does again and again. It throws on an answer that it did not expect. */
    @FunctionalInterface
    interface Step {
        void run(Line line, Random random) throws IOException;
    }

    /** Gives the steps done per second. */
    static double run(int port, int clients, Duration time, Step step) throws Exception {
        long start = System.nanoTime();
        List<Callable<Long>> tasks = new ArrayList<>();
        for (int client = 0; client < clients; client++) {
            Random random = new Random(client);
            tasks.add(() -> {
                long steps = 0;
                try (Line line = new Line(port)) {
                    for (; System.nanoTime() - start < time.toNanos(); steps++) {
                        step.run(line, random);
                    }
                }
                return steps;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            long steps = 0;
            for (Future<Long> done : threads.invokeAll(tasks)) {
                steps += done.get();
            }
            return steps * 1e9 / (System.nanoTime() - start);
        } finally {
            threads.shutdownNow();
        }
    }
}
