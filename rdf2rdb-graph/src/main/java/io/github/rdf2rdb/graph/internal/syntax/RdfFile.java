package io.github.rdf2rdb.graph.internal.syntax;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** A file to write RDF to, whose name gives its syntax and compression. */
public final class RdfFile {
    private static final Pattern NAME = Pattern.compile("(?s).*\\.(nt|ntriples|ttl|turtle)(\\.gz|\\.bz2|\\.xz|)");
    private static final int BUFFER = 1 << 16;

    /** Higher levels take several times as long, and a hundred megabytes. */
    private static final int XZ_LEVEL = 2;

    private final Path path;
    private final boolean turtle;
    private final String compression;

    private RdfFile(Path path, boolean turtle, String compression) {
        this.path = path;
        this.turtle = turtle;
        this.compression = compression;
    }

    public static RdfFile named(Path path) {
        Matcher name = NAME.matcher(String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT));
        if (Files.isDirectory(path)) {
            throw new Rdf2RdbException(path + " is a folder; name a file, such as " + path.resolve("data.ttl"));
        }
        if (!name.matches()) {
            throw new Rdf2RdbException(path + ": the name does not say which syntax to write. End it in .nt for"
                    + " N-Triples or .ttl for Turtle, and add .gz, .bz2 or .xz to compress it");
        }
        return new RdfFile(path.toAbsolutePath(), name.group(1).startsWith("t"), name.group(2));
    }

    /** A file that is not compressed, whatever its name. */
    public static RdfFile plain(Path path) {
        return new RdfFile(path.toAbsolutePath(), false, "");
    }

    public boolean isTurtle() {
        return turtle;
    }

    public boolean isSameFile(Path other) {
        try {
            return Files.exists(path) && Files.isSameFile(path, other);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Replaces the file with a text in UTF-8, all at once. */
    public void replace(String text) {
        replace(out -> {
            try {
                out.write(text.getBytes(StandardCharsets.UTF_8));
                return 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Writes beside the file, and moves the result into place if all went well. Returns what the content does. */
    public long replace(ToLongFunction<OutputStream> content) {
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = folder.resolve(".rdf2rdb-" + UUID.randomUUID() + ".tmp");
            try {
                long result;
                try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                        OutputStream out = compress(new BufferedOutputStream(file, BUFFER))) {
                    result = content.applyAsLong(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return result;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        }
    }

    private OutputStream compress(OutputStream out) throws IOException {
        return switch (compression) {
            case ".gz" -> new GZIPOutputStream(out, BUFFER);
            case ".bz2" -> new BZip2CompressorOutputStream(out);
            case ".xz" -> new XZOutputStream(out, new LZMA2Options(XZ_LEVEL));
            default -> out;
        };
    }

    private Rdf2RdbException failure(IOException cause) {
        return new Rdf2RdbException(
                "Cannot write " + path + " (" + cause + "); check its folder's permissions and free space", cause);
    }
}
