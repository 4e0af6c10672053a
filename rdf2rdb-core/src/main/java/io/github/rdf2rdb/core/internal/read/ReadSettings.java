package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How files are read.
 *
 * @param encoding the encoding of files that do not declare one; null for UTF-8
 * @param strict whether a malformed IRI is an error and not a warning
 * @param contexts the local file for the URL of each JSON-LD context
 * @param graphs the graphs to load, or none for all; {@code default} is the default graph
 * @param tempDirectory where whatever does not fit in memory goes
 */
public record ReadSettings(
        String baseIri,
        @Nullable Charset encoding,
        boolean strict,
        Map<String, Path> contexts,
        boolean allowRemoteContexts,
        List<String> graphs,
        List<String> excludeGraphs,
        int threads,
        Path tempDirectory) {

    public ReadSettings {
        if (!IriSyntax.hasScheme(baseIri) || IriSyntax.defect(baseIri) != null) {
            throw new Rdf2RdbException(
                    "baseIri: '" + baseIri + "' is not an absolute IRI. Give one like https://example.org/data/");
        }
    }
}
