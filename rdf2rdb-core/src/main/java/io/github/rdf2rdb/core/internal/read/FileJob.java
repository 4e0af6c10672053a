package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.store.OutOfSpaceException;
import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The reading of one file. Threads share a file that can be split into lines; any other goes to the first to come. */
final class FileJob {
    private final int number;
    private final Path path;
    private final boolean maySplit;
    private final Reading reading;
    private final LongConsumer onRead;
    private final LongAdder triples = new LongAdder();

    private boolean started;
    private @Nullable LineChunks chunks;
    private volatile boolean isBlank;
    private volatile boolean cancelled;
    private volatile boolean needsWholeParse;
    private volatile @Nullable Throwable failure;

    FileJob(int number, Path path, boolean maySplit, Reading reading, LongConsumer onRead) {
        this.number = number;
        this.path = path;
        this.maySplit = maySplit;
        this.reading = reading;
        this.onRead = onRead;
    }

    Path path() {
        return path;
    }

    /** Does whatever work is left for this thread, and returns false if the file has failed. */
    boolean work(StatementWriter writer) {
        try {
            writer.startFile(number);
            Source whole = claim();
            if (whole != null) {
                try (whole) {
                    triples.add(JenaParser.parse(whole, number, reading, writer));
                }
            }
            parseLines(writer);
        } catch (StackOverflowError e) {
            fail(Limits.nestedTooDeeply(new Place(path.toString(), 0, 0)));
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
        return failure == null;
    }

    /** Opens the file for the first thread, and returns it if that thread has to parse it alone. */
    private synchronized @Nullable Source claim() {
        if (started || cancelled) {
            return null;
        }
        started = true;
        Source source = Source.open(path, reading.settings.encoding(), this::countBytes);
        try {
            isBlank = source.isBlank();
            if (isBlank) {
                source.close();
                return null;
            }
            Format format = source.format();
            if (maySplit && format.hasOneStatementPerLine() && source.charset().equals(UTF_8)) {
                chunks = new LineChunks(source, format);
                return null;
            }
            return source;
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    private void countBytes(long count) {
        if (cancelled) {
            throw new Rdf2RdbException("Reading was interrupted");
        }
        onRead.accept(count);
    }

    private void parseLines(StatementWriter writer) {
        LineChunks shared;
        synchronized (this) {
            shared = chunks;
        }
        if (shared == null || shared.isFinished()) {
            return;
        }
        LineParser parser = new LineParser(shared.source(), shared.format(), number, reading, writer);
        LineChunks.Chunk chunk = new LineChunks.Chunk();
        try {
            while (shared.next(chunk)) {
                parser.parse(chunk);
            }
            triples.add(parser.triples());
        } catch (OutOfSpaceException e) {
            throw e;
        } catch (Rdf2RdbException e) {
            // Which thread fails first is chance. A parse of the whole file finds the first fault, if it is one.
            needsWholeParse = true;
            shared.close();
        }
    }

    private void fail(Throwable thrown) {
        failure = thrown;
        close();
    }

    boolean needsWholeParse() {
        return needsWholeParse && failure == null;
    }

    /** Throws what went wrong, or warns of a file that gave nothing. */
    void reportOutcome() {
        Workers.rethrow(failure);
        if (triples.sum() == 0) {
            reading.findings.add(
                    Findings.Kind.NO_TRIPLES,
                    new Place(path.toString(), 0, 0),
                    isBlank ? "the file is empty, so it gives no triples" : "the file holds no triples");
        }
    }

    void cancel() {
        cancelled = true;
    }

    synchronized void close() {
        if (chunks != null) {
            chunks.close();
        }
    }
}
