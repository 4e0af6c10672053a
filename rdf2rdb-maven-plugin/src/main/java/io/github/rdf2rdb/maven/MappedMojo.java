package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.MappingOptions;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that sees a database as RDF. */
abstract class MappedMojo extends DirectMappingMojo {
    /**
     * A file in R2RML or R3M that says how the database reads as RDF. Without it, a database that rdf2rdb made gives
     * back what was loaded, and any other is read by the W3C Direct Mapping.
     */
    @Parameter(property = "rdf2rdb.mapping")
    private @Nullable String mapping;

    final Optional<Path> mappingFile() {
        return mapping == null || mapping.isBlank() ? Optional.empty() : Optional.of(resolve(mapping));
    }

    final MappingOptions mapping() {
        return mappingFile().map(directMapping()::file).orElseGet(this::directMapping);
    }
}
