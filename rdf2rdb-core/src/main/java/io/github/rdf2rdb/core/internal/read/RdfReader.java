package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.store.StatementStore;
import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads RDF files into {@link Statements}. The result, and the failure if any, is the same for any number of threads. */
public final class RdfReader {
    private final SourceFiles sources;
    private final ReadSettings settings;
    private final Progress progress;

    /** Files with a line that makes no sense on its own: a syntax error, or a statement that spans lines. */
    private final Set<Path> unsplittable = new HashSet<>();

    private RdfReader(SourceFiles sources, ReadSettings settings, Progress progress) {
        this.sources = sources;
        this.settings = settings;
        this.progress = progress;
    }

    /** Reads files, folders and globs. */
    public static Input read(List<Path> sources, ReadSettings settings, Progress progress) {
        RdfReader reader =
                new RdfReader(SourceFiles.of(sources, settings.contexts().values()), settings, progress);
        Input input = null;
        while (input == null) {
            input = reader.tryToRead();
        }
        return input;
    }

    /** Null if a file turned out to be unsplittable, because its lines may have been misread by then. */
    private @Nullable Input tryToRead() {
        StatementStore store = new StatementStore(settings.tempDirectory());
        Input input = null;
        try {
            Reading reading = new Reading(settings, sources.files().size());
            if (fill(store, reading)) {
                input = finish(store, reading);
            }
            return input;
        } finally {
            if (input == null) {
                store.close();
            }
        }
    }

    private boolean fill(StatementStore store, Reading reading) {
        List<FileJob> jobs = new ArrayList<>();
        LongConsumer onRead = startPhase();
        for (Path file : sources.files()) {
            jobs.add(new FileJob(jobs.size(), file, !unsplittable.contains(file), reading, onRead));
        }
        try {
            work(jobs, store);
        } finally {
            jobs.forEach(FileJob::close);
        }
        boolean complete = true;
        for (FileJob job : jobs) {
            if (job.needsWholeParse()) {
                unsplittable.add(job.path());
                complete = false;
            } else if (complete) {
                job.reportOutcome();
            }
        }
        return complete;
    }

    private LongConsumer startPhase() {
        long total = sources.files().stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
        Progress.Phase phase = progress.start("Reading", total / 1000, "kB");
        AtomicLong done = new AtomicLong();
        return count -> {
            long after = done.addAndGet(count);
            phase.advance(after / 1000 - (after - count) / 1000);
        };
    }

    /** Every thread goes through the files in order, and joins in wherever work is left. */
    private void work(List<FileJob> jobs, StatementStore store) {
        AtomicInteger end = new AtomicInteger(jobs.size());
        Runnable worker = () -> {
            StatementWriter writer = store.newWriter();
            for (int i = 0; i < end.get(); i++) {
                if (!jobs.get(i).work(writer)) {
                    // Earlier files go on, so that the first failure in the input is the one that is reported.
                    end.accumulateAndGet(i, Math::min);
                }
            }
        };
        Workers.run(Math.max(settings.threads(), 1), worker, () -> jobs.forEach(FileJob::cancel));
    }

    private Input finish(StatementStore store, Reading reading) {
        reading.graphs.checkNames();
        for (Path file : sources.skipped()) {
            reading.findings.add(
                    Findings.Kind.SKIPPED_FILE,
                    new Place(file.toString(), 0, 0),
                    "skipped, as it does not look like RDF; if it is, name the file itself in sources");
        }
        List<String> names = sources.files().stream().map(Path::toString).toList();
        return new Input(
                sources.files(),
                store.finish(names, progress),
                reading.prefixes(),
                reading.graphs.mergedGraphs(),
                reading.graphs.leftOutTriples(),
                reading.findings.warnings());
    }
}
