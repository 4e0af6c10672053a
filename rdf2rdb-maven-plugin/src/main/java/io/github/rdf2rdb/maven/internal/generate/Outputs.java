package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.maven.internal.emit.JavaSources;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.stream.Stream;

/** Changes the files in a project's output folders, and nothing that someone else put there. */
record Outputs(Folders folders) {
    /** Fails if a source that the user wrote lies where a generated one is to go. */
    void requireReplaceable(Path file) throws IOException {
        if (isSource(file)
                && Files.exists(file)
                && !Files.readString(file, StandardCharsets.ISO_8859_1).contains(JavaSources.NOTICE)) {
            throw new Rdf2RdbException(folders.nameOf(file) + " was not generated, and would be overwritten."
                    + " Move it, or choose another packageName or outputDirectory");
        }
    }

    /** Leaves a file alone if it would not change, so that its date sets off no recompilation. */
    void replace(Path file, Path staged) throws IOException {
        if (!Files.isRegularFile(file) || Files.mismatch(file, staged) >= 0) {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.move(staged, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Deletes a file that was generated earlier, and what later steps of the build made of it. */
    void remove(Path file) throws IOException {
        if (file.startsWith(folders.resources())) {
            delete(folders.classes().resolve(folders.resources().relativize(file)), folders.classes());
            delete(file, folders.resources());
        } else if (isSource(file) && file.startsWith(folders.sources())) {
            String source = folders.sources().relativize(file).toString();
            delete(folders.classes().resolve(source.replaceFirst("\\.java$", ".class")), folders.classes());
            delete(file, folders.sources());
        } else {
            Files.deleteIfExists(file);
        }
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".java");
    }

    /** Also deletes the package folders that this leaves empty. */
    private static void delete(Path file, Path root) throws IOException {
        Files.deleteIfExists(file);
        for (Path folder = file.getParent();
                folder != null && !folder.equals(root) && isEmptyFolder(folder);
                folder = folder.getParent()) {
            Files.delete(folder);
        }
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
