package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.core.ConversionLog;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.core.internal.lock.SchemaChanges;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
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
        Schema schema = Generator.write(converter, request.api(), sources, resources);
        tellApiChanges(schema, log);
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

    /** With a lock file only additions get this far, and they need no warning. */
    private void tellApiChanges(Schema schema, ConversionLog log) throws IOException {
        Path earlier = request.folders()
                .resources()
                .resolve(request.api().packagePath())
                .resolve(request.api().schemaResource());
        if (request.locked() || !Files.isRegularFile(earlier)) {
            return;
        }
        List<String> changes;
        try {
            changes = SchemaChanges.inApi(
                    SchemaJson.read(new String(Files.readAllBytes(earlier), StandardCharsets.UTF_8)), schema);
        } catch (Rdf2RdbException damaged) {
            // The earlier output has been edited, and is about to be replaced.
            return;
        }
        if (!changes.isEmpty()) {
            log.warn("The generated API has changed. To keep it from doing so, pin it with rdf2rdb:lock"
                    + SchemaChanges.list(changes));
        }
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
