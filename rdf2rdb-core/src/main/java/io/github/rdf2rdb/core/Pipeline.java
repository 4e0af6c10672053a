package io.github.rdf2rdb.core;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.analyze.Selection;
import io.github.rdf2rdb.core.internal.analyze.Selector;
import io.github.rdf2rdb.core.internal.analyze.Terms;
import io.github.rdf2rdb.core.internal.design.Design;
import io.github.rdf2rdb.core.internal.design.DesignSettings;
import io.github.rdf2rdb.core.internal.design.Designer;
import io.github.rdf2rdb.core.internal.load.Destination;
import io.github.rdf2rdb.core.internal.load.LoadResult;
import io.github.rdf2rdb.core.internal.load.Loader;
import io.github.rdf2rdb.core.internal.lock.Lock;
import io.github.rdf2rdb.core.internal.lock.LockFile;
import io.github.rdf2rdb.core.internal.read.Input;
import io.github.rdf2rdb.core.internal.read.RdfReader;
import io.github.rdf2rdb.core.internal.read.ReadSettings;
import io.github.rdf2rdb.core.internal.report.Outcome;
import io.github.rdf2rdb.core.internal.report.Report;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps of one conversion in order, and says how it went. */
record Pipeline(
        List<Path> sources,
        ReadSettings reading,
        Selection selection,
        DesignSettings settings,
        Lock lock,
        ConversionLog log) {
    private static final int MAX_LOGGED_WARNINGS = 5;

    Conversion run(JdbcUrl url, boolean overwrite, @Nullable Path report) {
        long started = System.nanoTime();
        Outcome outcome = convert(Destination.of(url, overwrite), report != null);
        List<String> warnings =
                outcome.warnings().stream().map(Warning::toString).toList();
        warnings.stream().limit(MAX_LOGGED_WARNINGS).forEach(log::warn);
        if (warnings.size() > MAX_LOGGED_WARNINGS) {
            log.warn(count(warnings.size() - MAX_LOGGED_WARNINGS, "more warning") + "; the report has them all");
        }
        Schema schema = outcome.design().schema();
        log.info(String.format(
                Locale.ROOT,
                "Made %s, %s and %s in %.1f s: %s",
                count(schema.tables().size(), "entity table"),
                count(outcome.linkTables(), "link table"),
                count(schema.views().size(), "view"),
                (System.nanoTime() - started) / 1e9,
                url));
        if (report != null && outcome.figures() != null) {
            Path page = Report.pageFor(report);
            Report.write(outcome, outcome.figures(), page);
            log.info("Report: " + page);
        }
        return new Conversion(
                outcome.triples(), schema.tables().stream().map(Table::name).toList(), warnings);
    }

    /** Converts into the file that an update merges from. */
    void prepareUpdate(JdbcUrl scratch) {
        convert(Destination.of(scratch, false), false).warnings().stream()
                .limit(MAX_LOGGED_WARNINGS)
                .forEach(warning -> log.warn(warning.toString()));
    }

    Pipeline silent() {
        return new Pipeline(sources, reading, selection, settings, lock, line -> {});
    }

    /** Converts into a database that is thrown away, since only a load shows which values fit no field. */
    LockFile lockFile() {
        Path scratch = reading.tempDirectory().resolve("rdf2rdb-" + UUID.randomUUID() + ".db");
        try {
            Outcome outcome = convert(Destination.of(JdbcUrl.of(scratch), false), false);
            return LockFile.of(outcome.design().schema(), outcome.loaded().misfits());
        } finally {
            scratch.toFile().delete();
        }
    }

    private Outcome convert(Destination destination, boolean withFigures) {
        try (Progress progress = new Progress(log)) {
            return convert(destination, withFigures, progress);
        } catch (OutOfMemoryError e) {
            throw new Rdf2RdbException(
                    "The conversion ran out of memory. Raise the heap with -Xmx (for Maven, in MAVEN_OPTS)", e);
        }
    }

    private Outcome convert(Destination destination, boolean withFigures, Progress progress) {
        Input input = RdfReader.read(sources, reading, progress);
        try (Statements all = input.statements()) {
            log.info("Read " + count(all.size(), "triple") + " from "
                    + count(input.files().size(), "file")
                    + (input.namedGraphs() == 0
                            ? ""
                            : ", merging " + count(input.namedGraphs(), "named graph") + " into one"));
            Terms terms = new Terms(all, input.prefixes());
            DesignSettings resolved = settings.resolve(terms);
            Selector.Selected selected = Selector.select(all, selection, terms);
            Outcome.LeftOut leftOut = new Outcome.LeftOut(
                    selected.leftOutByClass(),
                    selected.leftOutByProperty(),
                    selected.leftOutByLanguage(),
                    input.leftOutByGraph());
            if (leftOut.total() > 0) {
                log.info("The settings leave out " + count(leftOut.total(), "triple"));
            }
            Analysis analysis = Analysis.of(selected.statements(), settings.outlierShare(), progress);
            Design design = new Designer(analysis, resolved, new Ontology(all, settings.useOntology()), lock.pins())
                    .design(reading.baseIri(), input.prefixes());
            lock.checkSchema(design.schema());
            LoadResult loaded = destination.create(connection -> {
                LoadResult result = new Loader(analysis, design, progress).load(connection);
                lock.checkValues(result.misfits());
                return result;
            });
            List<Warning> warnings = Stream.of(
                            input.warnings(), analysis.kinds().warnings(), loaded.warnings())
                    .flatMap(List::stream)
                    .toList();
            return new Outcome(
                    input.files(),
                    selected.statements().size(),
                    leftOut,
                    withFigures ? GraphFigures.of(analysis) : null,
                    design,
                    loaded,
                    warnings);
        }
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
