package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.Inference;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a database as RDF. Needs no pom. */
@Mojo(name = "export", requiresProject = false, threadSafe = true)
public final class ExportMojo extends MappedMojo {
    private enum Entailment {
        NONE,
        RDFS
    }

    /**
     * The file to write: Turtle if its name ends in .ttl, N-Triples if in .nt, and compressed if .gz, .bz2 or .xz
     * follows. Required.
     */
    @Parameter(property = "rdf2rdb.output")
    private @Nullable String output;

    /** Adds what follows from the data: none, or rdfs for domains, ranges, subclasses and subproperties. */
    @Parameter(property = "rdf2rdb.entailment", defaultValue = "none")
    private String entailment = "none";

    /** Files or folders of rules whose results are added: SPARQL CONSTRUCT queries (.rq), or XML rules (.xml). */
    @Parameter(property = "rdf2rdb.rules")
    private List<String> rules = List.of();

    /** Files of Turtle or RDF/XML whose definitions entailment and rules use. They are not exported. */
    @Parameter(property = "rdf2rdb.ontologies")
    private List<String> ontologies = List.of();

    /** A file of their own for the triples that entailment and rules add. Without it, they go to the output. */
    @Parameter(property = "rdf2rdb.inferredOutput")
    private @Nullable String inferredOutput;

    /** The export fails if one rule adds triples in more rounds than this. */
    @Parameter(property = "rdf2rdb.maxRounds", defaultValue = "1000")
    private int maxRounds = 1_000;

    /** The export fails if entailment and rules add more triples than this. */
    @Parameter(property = "rdf2rdb.maxInferred", defaultValue = "5000000")
    private long maxInferred = 5_000_000;

    @Override
    void run() {
        long started = System.nanoTime();
        Path file = resolve(require("output", output, "library.ttl"));
        Exporter exporter = exporter(mapping());
        boolean infers = isRdfs() || !rules.isEmpty() || !ontologies.isEmpty() || inferredOutput != null;
        long triples = infers ? infer(exporter, file) : exporter.to(file);
        double seconds = (System.nanoTime() - started) / 1e9;
        String plural = triples == 1 ? "" : "s";
        getLog().info(String.format(Locale.ROOT, "Wrote %,d triple%s in %.1f s: %s", triples, plural, seconds, file));
    }

    private Path[] paths(List<String> given) {
        return ParameterValues.items(given).stream().map(this::resolve).toArray(Path[]::new);
    }

    private boolean isRdfs() {
        return Choices.parse("entailment", entailment, Entailment.class) == Entailment.RDFS;
    }

    /** Returns the number of triples in the file. */
    private long infer(Exporter exporter, Path file) {
        Inference inference = Inference.on(exporter)
                .rules(paths(rules))
                .ontologies(paths(ontologies))
                .maxRounds(maxRounds)
                .maxInferred(maxInferred)
                .log(getLog()::info);
        if (isRdfs()) {
            inference.rdfs();
        } else if (rules.isEmpty()) {
            throw new Rdf2RdbException("Nothing is inferred with these settings. Set entailment=rdfs or rules too");
        }
        if (inferredOutput == null) {
            Inference.Counts counts = inference.to(file);
            return counts.stored() + counts.inferred();
        }
        Path inferredFile = resolve(inferredOutput);
        Inference.Counts counts = inference.to(file, inferredFile);
        getLog().info(String.format(
                Locale.ROOT, "Wrote the inferred triples (%,d): %s", counts.inferred(), inferredFile));
        return counts.stored();
    }
}
