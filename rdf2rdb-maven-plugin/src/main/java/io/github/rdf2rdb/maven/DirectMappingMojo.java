package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that can see any database through the W3C Direct Mapping. */
abstract class DirectMappingMojo extends DatabaseMojo {
    /**
     * What the IRIs of the Direct Mapping, and relative ones in a mapping, start with. Without it, they start with
     * http://localhost/.
     */
    @Parameter(property = "rdf2rdb.baseIri")
    private @Nullable String baseIri;

    /** Has the Direct Mapping make one property, and no class, of a table that holds nothing but two foreign keys. */
    @Parameter(property = "rdf2rdb.foldLinkTables", defaultValue = "false")
    private boolean foldLinkTables;

    final MappingOptions directMapping() {
        return directMapping(baseIri, foldLinkTables, getLog());
    }

    static MappingOptions directMapping(@Nullable String baseIri, boolean foldLinkTables, Log log) {
        MappingOptions options =
                MappingOptions.defaults().foldLinkTables(foldLinkTables).onWarning(log::warn);
        return baseIri == null || baseIri.isBlank() ? options : options.baseIri(baseIri.strip());
    }

    /** A file to write a text to, which must not be the database. */
    final RdfFile textOutput(Path file) {
        RdfFile target = RdfFile.plain(file);
        if (database()
                .url()
                .file()
                .filter(Files::exists)
                .filter(target::isSameFile)
                .isPresent()) {
            throw new Rdf2RdbException(file + " is the database itself; choose another output");
        }
        return target;
    }

    final Exporter exporter(MappingOptions options) {
        DatabaseLogin database = database();
        return Exporter.from(database.location())
                .credentials(database.user(), database.password())
                .mapping(options);
    }
}
