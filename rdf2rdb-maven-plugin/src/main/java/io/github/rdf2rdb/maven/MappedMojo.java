package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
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

    private Optional<Path> mappingFile() {
        return mapping == null || mapping.isBlank() ? Optional.empty() : Optional.of(resolve(mapping));
    }

    /** A file to write an answer to, which must be none of the files that it is worked out from. */
    final RdfFile answerOutput(Path file, @Nullable Path queryFile) {
        RdfFile target = textOutput(file);
        if (mappingFile().filter(target::isSameFile).isPresent()
                || (queryFile != null && target.isSameFile(queryFile))) {
            throw new Rdf2RdbException(file + " is the mapping or the query itself; choose another output");
        }
        return target;
    }

    final MappingOptions mapping() {
        return mappingFile().map(directMapping()::file).orElseGet(this::directMapping);
    }
}
