package io.github.rdf2rdb.benchmark;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tukaani.xz.XZInputStream;

/** What every suite gets: a work folder, the Berlin SPARQL Benchmark's data, and the table of results. */
public final class Workbench {
    private final Path folder =
            Path.of(System.getProperty("benchmark.work", "target/work")).toAbsolutePath();
    private final Path data =
            Path.of(System.getProperty("shared.data", "../shared/data")).toAbsolutePath();
    private final Results results = new Results();

    /** Writes the content of an input file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Workbench() throws IOException {
        Files.createDirectories(folder);
    }

    /** How often to measure each peer. */
    public int runs() {
        return Integer.getInteger("benchmark.runs", 5);
    }

    public Results results() {
        return results;
    }

    /** A place in the work folder. */
    public Path file(String name) {
        return folder.resolve(name);
    }

    /** A file or folder of the public data. */
    public Path shared(String name) {
        Path path = data.resolve(name).normalize();
        if (!Files.exists(path)) {
            throw new IllegalStateException(path + " is missing; set shared.data to the folder with the public data");
        }
        return path;
    }

    /** The million triples of BSBM, unpacked, as {@code nt} or {@code ttl}. */
    public Path bsbm(String extension) throws IOException {
        String name = "bsbm-1m." + extension;
        return input(name, out -> {
            try (InputStream in =
                    new XZInputStream(new BufferedInputStream(Files.newInputStream(shared("bsbm/" + name + ".xz"))))) {
                in.transferTo(out);
            }
        });
    }

    /** An input file in the work folder, which is written only if an earlier run has not left it there. */
    public Path input(String name, Content content) throws IOException {
        Path file = file(name);
        if (!Files.exists(file)) {
            Path unfinished = file(name + ".part");
            try (OutputStream out = Files.newOutputStream(unfinished)) {
                content.writeTo(out);
            }
            Files.move(unfinished, file);
        }
        return file;
    }
}
