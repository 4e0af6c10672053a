package io.github.rdf2rdb.benchmark.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.benchmark.Results;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;

/** Clients that read, list, create rows and count up one shared value with If-Match. */
final class MixedLoad {
    private static final int CLIENTS = 32;
    private static final Duration TIME = Duration.ofSeconds(30);
    private static final String JSON = "application/json";
    private static final String COUNTER = "/offer/1";
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final LongAdder steps = new LongAdder();
    private final LongAdder failures = new LongAdder();
    private final LongAdder created = new LongAdder();
    private final LongAdder increments = new LongAdder();

    void run(int port, Results results) throws Exception {
        long rows = number(port, "/offer?count=true&limit=1", "total");
        long counter = number(port, COUNTER, "deliveryDays");
        double perSecond = Load.run(port, CLIENTS, TIME, (line, random) -> {
            steps.increment();
            try {
                step(line, random, rows);
            } catch (IOException e) {
                System.err.println(e.getMessage());
                failures.increment();
            }
        });
        long lost = Math.abs(rows + created.sum() - number(port, "/offer?count=true&limit=1", "total"))
                + Math.abs(counter + increments.sum() - number(port, COUNTER, "deliveryDays"));
        results.add(
                CLIENTS + " clients read and write for " + TIME.toSeconds() + " s",
                Results.figure(perSecond, "operations/s"),
                created.sum() + " inserts and " + increments.sum() + " conditional updates among " + steps.sum(),
                failures.sum() + " failed, " + lost + " lost",
                "none",
                failures.sum() == 0 && lost == 0);
    }

    private void step(Line line, Random random, long rows) throws IOException {
        switch (random.nextInt(5)) {
            case 0 -> {
                line.write("POST", "/offer", "", "{\"price\":1.5,\"product\":{\"id\":1}}")
                        .expect(201);
                created.increment();
            }
            case 1 -> increment(line);
            case 2 -> line.get("/offer?limit=20&sort=-id&expand=vendor", JSON).expect(200);
            default -> line.get("/offer/" + (1 + random.nextLong(rows)), JSON).expect(200);
        }
    }

    /** A 412 is the right answer to a client that another one has overtaken. */
    private void increment(Line line) throws IOException {
        Line.Reply read = line.get(COUNTER, JSON).expect(200);
        long next = MAPPER.readTree(read.body()).path("deliveryDays").asLong() + 1;
        Line.Reply written = line.write(
                "PATCH",
                COUNTER,
                "If-Match: " + read.headers().get("etag") + "\r\n",
                "{\"deliveryDays\":" + next + "}");
        if (written.status() != 412) {
            written.expect(200);
            increments.increment();
        }
    }

    private static long number(int port, String path, String member) throws IOException {
        try (Line line = new Line(port)) {
            return MAPPER.readTree(line.get(path, JSON).expect(200).body())
                    .required(member)
                    .asLong();
        }
    }
}
