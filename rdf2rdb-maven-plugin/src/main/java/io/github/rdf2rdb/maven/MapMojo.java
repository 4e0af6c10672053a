package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.MappingDraft;
import io.github.rdf2rdb.graph.Ontology;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a draft of a mapping, or an ontology, for any database. Needs no pom. */
@Mojo(name = "map", requiresProject = false, threadSafe = true)
public final class MapMojo extends DirectMappingMojo {
    private enum Format {
        R2RML,
        R3M,
        OWL
    }

    /** The Turtle file to write. Required. */
    @Parameter(property = "rdf2rdb.output")
    private @Nullable String output;

    /** What to write: a mapping in r2rml or in r3m, or the ontology in owl. */
    @Parameter(property = "rdf2rdb.format", defaultValue = "r2rml")
    private String format = "r2rml";

    /** Files of Turtle or RDF/XML, whose classes and properties are suggested where their names match. */
    @Parameter(property = "rdf2rdb.ontologies")
    private List<String> ontologies = List.of();

    /** Replaces a mapping that exists, and with it any edits. */
    @Parameter(property = "rdf2rdb.overwrite", defaultValue = "false")
    private boolean overwrite;

    @Override
    void run() throws IOException {
        Exporter source = exporter(directMapping());
        Path file = resolve(require("output", output, "mapping.ttl"));
        Format chosen = Choices.parse("format", format, Format.class);
        Path[] vocabularies =
                ParameterValues.items(ontologies).stream().map(this::resolve).toArray(Path[]::new);
        if (chosen == Format.OWL) {
            if (vocabularies.length > 0) {
                throw new Rdf2RdbException("ontologies suggest terms for a mapping. Leave them out with format=owl");
            }
            write(Ontology.of(source), file);
            getLog().info("Wrote the ontology: " + file);
            return;
        }
        MappingDraft draft = MappingDraft.of(source, MappingDraft.Format.valueOf(chosen.name()), vocabularies);
        write(draft.turtle(), file);
        String suggestions = vocabularies.length == 0 ? "" : " (suggestions to check: " + draft.suggestions() + ")";
        getLog().info("Wrote a draft in " + chosen + suggestions + ": " + file);
    }

    private void write(String turtle, Path file) throws IOException {
        RdfFile target = textOutput(file);
        if (!overwrite
                && Files.isRegularFile(file)
                && Files.size(file) > 0
                && !Arrays.equals(turtle.getBytes(StandardCharsets.UTF_8), Files.readAllBytes(file))) {
            throw new Rdf2RdbException(
                    file + " exists, and may have edits. Choose another output, or set overwrite=true");
        }
        target.replace(turtle);
    }
}
