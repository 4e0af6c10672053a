package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.read.Dump;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes a database as RDF. It reads one state of the database, changes nothing in it, and needs the same memory
 * whatever its size.
 *
 * <pre>{@code
 * long triples = Exporter.from("library.db").to(Path.of("library.ttl.gz"));
 * }</pre>
 */
public final class Exporter {
    /** The syntaxes that can be streamed. */
    public enum Format {
        N_TRIPLES,
        TURTLE
    }

    private final JdbcUrl url;
    private final MappingOptions mapping;

    private Exporter(JdbcUrl url, MappingOptions mapping) {
        this.url = url;
        this.mapping = mapping;
    }

    /** Exports any database, given its JDBC URL or the path of its file. */
    public static Exporter from(String database) {
        return new Exporter(JdbcUrl.of(database), MappingOptions.defaults());
    }

    /** Logs in to a server with these; null leaves either at its default, PGUSER or PGPASSWORD. */
    public Exporter credentials(@Nullable String user, @Nullable String password) {
        return new Exporter(url.withCredentials(user, password), mapping);
    }

    /** Sets how the database reads as RDF. */
    public Exporter mapping(MappingOptions options) {
        return new Exporter(url, options);
    }

    /**
     * Writes a file whose name ends in {@code .nt} or {@code .ttl}, and then perhaps {@code .gz}, {@code .bz2} or
     * {@code .xz}. A file that exists is replaced only once the new one is complete.
     *
     * @return the number of triples
     */
    public long to(Path file) {
        RdfFile target = target(file);
        try (MappedDatabase database = open()) {
            return target.replace(out -> Dump.write(database, out, target.isTurtle(), null));
        }
    }

    RdfFile target(Path file) {
        RdfFile target = RdfFile.named(file);
        if (url.file().filter(Files::exists).filter(target::isSameFile).isPresent()) {
            throw new Rdf2RdbException(file + " is the database itself; choose another output");
        }
        Path mappingFile = mapping.choice().file();
        if (mappingFile != null && Files.exists(mappingFile) && target.isSameFile(mappingFile)) {
            throw new Rdf2RdbException(file + " is the mapping; choose another output");
        }
        return target;
    }

    /**
     * Writes to a stream, which stays open.
     *
     * @return the number of triples
     */
    public long to(OutputStream out, Format format) {
        try (MappedDatabase database = open()) {
            return Dump.write(database, out, format == Format.TURTLE, null);
        }
    }

    MappedDatabase open() {
        return mapping.choice().open(Connections.openUnchanged(url));
    }

    MappingChoice choice() {
        return mapping.choice();
    }
}
