package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.core.ConversionLog;
import io.github.rdf2rdb.core.Converter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder in which all output is made before any is replaced. Closing it deletes what is left in it. */
final class Staging implements Closeable {
    private final Path root;
    private final Request request;
    private final Path sources;
    private final Path resources;
    private final Path reports;

    Staging(Path root, Request request) throws IOException {
        this.root = root;
        this.request = request;
        this.sources = root.resolve("sources");
        this.resources = root.resolve("resources");
        this.reports = root.resolve("reports");
        // A build that was killed may have left it behind.
        close();
        Files.createDirectories(reports);
    }

    /** Makes all output, and returns the staged file for each place that one is meant for. */
    Map<Path, Path> fill(Converter converter, ConversionLog log) throws IOException {
        converter.report(reports.resolve(request.report().getFileName())).log(new FinalPlaces(log));
        Generator.write(converter, request.api(), sources, resources);
        Map<Path, Path> staged = new TreeMap<>();
        for (Map.Entry<Path, Path> place : places().entrySet()) {
            Path folder = place.getKey();
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> staged.put(place.getValue().resolve(folder.relativize(file)), file));
            }
        }
        return staged;
    }

    private Map<Path, Path> places() {
        return Map.of(
                sources, request.folders().sources(),
                resources, request.folders().resources(),
                reports, Objects.requireNonNull(request.report().getParent()));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Names files in the log by where the user will find them. */
    private final class FinalPlaces implements ConversionLog {
        private final ConversionLog log;

        FinalPlaces(ConversionLog log) {
            this.log = log;
        }

        @Override
        public void info(String line) {
            String rewritten = line;
            for (Map.Entry<Path, Path> place : places().entrySet()) {
                rewritten = rewritten.replace(
                        place.getKey().toString(), request.folders().nameOf(place.getValue()));
            }
            log.info(rewritten);
        }

        @Override
        public void warn(String line) {
            log.warn(line);
        }
    }
}
