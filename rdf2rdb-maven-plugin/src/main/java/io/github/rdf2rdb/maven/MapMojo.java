package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.MappingDraft;
import io.github.rdf2rdb.graph.Ontology;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a draft of a mapping, or an ontology, for any database. Needs no pom. */
@Mojo(name = "map", requiresProject = false, threadSafe = true)
public final class MapMojo extends DirectMappingMojo {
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
        JdbcUrl database = database().url();
        Path file = resolve(require("output", output, "mapping.ttl"));
        RdfFile target = RdfFile.plain(file);
        if (database.file().filter(Files::exists).filter(target::isSameFile).isPresent()) {
            throw new Rdf2RdbException(file + " is the database itself; choose another output");
        }
        if (format.strip().equalsIgnoreCase("owl")) {
            if (!ontologies.isEmpty()) {
                throw new Rdf2RdbException("ontologies suggest terms for a mapping. Leave them out with format=owl");
            }
            write(Ontology.of(exporter(directMapping())), file, target);
            getLog().info("Wrote the ontology: " + file);
            return;
        }
        List<Path> vocabularies =
                ParameterValues.items(ontologies).stream().map(this::resolve).toList();
        MappingDraft draft = MappingDraft.of(database, language(), directMapping(), vocabularies);
        write(draft.turtle(), file, target);
        String suggestions = vocabularies.isEmpty() ? "" : " (suggestions to check: " + draft.suggestions() + ")";
        getLog().info("Wrote a draft in " + language() + suggestions + ": " + file);
    }

    private void write(String turtle, Path file, RdfFile target) throws IOException {
        byte[] text = turtle.getBytes(StandardCharsets.UTF_8);
        if (!overwrite
                && Files.exists(file)
                && Files.size(file) > 0
                && !Arrays.equals(text, Files.readAllBytes(file))) {
            throw new Rdf2RdbException(
                    file + " exists, and may have edits. Choose another output, or set overwrite=true");
        }
        target.replace(out -> {
            try {
                out.write(text);
                return text.length;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private MappingDraft.Format language() {
        return switch (format.strip().toLowerCase(Locale.ROOT)) {
            case "r2rml" -> MappingDraft.Format.R2RML;
            case "r3m" -> MappingDraft.Format.R3M;
            default -> throw new Rdf2RdbException("format: '" + format + "' is not known. Choose r2rml, r3m or owl");
        };
    }
}
