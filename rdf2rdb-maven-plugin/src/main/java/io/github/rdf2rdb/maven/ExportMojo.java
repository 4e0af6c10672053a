package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.Exporter;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a database as RDF. Needs no pom. */
@Mojo(name = "export", requiresProject = false, threadSafe = true)
public final class ExportMojo extends DatabaseMojo {
    /**
     * The file to write: Turtle if its name ends in .ttl, N-Triples if in .nt, and compressed if .gz, .bz2 or .xz
     * follows. Required.
     */
    @Parameter(property = "rdf2rdb.output")
    private @Nullable String output;

    @Override
    void run() {
        long started = System.nanoTime();
        DatabaseLogin database = database();
        Path file = resolve(require("output", output, "library.ttl"));
        long triples = Exporter.from(database.location())
                .credentials(database.user(), database.password())
                .to(file);
        double seconds = (System.nanoTime() - started) / 1e9;
        String plural = triples == 1 ? "" : "s";
        getLog().info(String.format(Locale.ROOT, "Wrote %,d triple%s in %.1f s: %s", triples, plural, seconds, file));
    }
}
