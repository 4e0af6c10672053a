package io.github.rdf2rdb.maven.internal.generate;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where a project keeps what is generated. All paths are absolute.
 *
 * @param classes where the compiled sources and the copied resources end up
 * @param work holds each execution's record, and its staged files while it runs
 */
public record Folders(Path project, Path sources, Path resources, Path classes, Path work) {
    /** A file's name in records and messages. It is relative, so that a copy of a project never touches the original. */
    String nameOf(Path file) {
        Path name = Objects.equals(file.getRoot(), project.getRoot()) ? project.relativize(file) : file;
        return name.toString().replace(File.separatorChar, '/');
    }

    Path fileOf(String name) {
        return project.resolve(name).normalize();
    }
}
