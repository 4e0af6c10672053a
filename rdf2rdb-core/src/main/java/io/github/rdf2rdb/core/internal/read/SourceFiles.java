package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The files that a list of files, folders and globs stands for. Finding them does not load Jena.
 *
 * @param files the RDF files: absolute, sorted, each once, and at least one
 * @param skipped the other files in the folders, apart from hidden ones and documentation
 */
public record SourceFiles(List<Path> files, List<Path> skipped) {
    private static final Comparator<Path> ORDER =
            Comparator.comparing(path -> path.toString().replace(File.separatorChar, '/'));
    private static final Pattern DOCUMENTATION = Pattern.compile(
            "(?i)(readme|licen[cs]e|notice|copying|changelog)(\\..*)?|.*\\.(md|adoc|rst)|thumbs\\.db|desktop\\.ini");

    /**
     * Expands sources that are given as text, which a glob has to be on Windows.
     *
     * @param base the folder that relative sources start from
     * @param notData files to pass over in folders and globs: the JSON-LD contexts
     */
    public static SourceFiles of(List<String> sources, Path base, Collection<Path> notData) {
        if (sources.isEmpty()) {
            throw new Rdf2RdbException("No RDF files are given; set sources to a file, a folder or a glob");
        }
        Search search = new Search(notData);
        sources.forEach(source -> search.add(source, base.toAbsolutePath()));
        return search.result();
    }

    /** Expands sources that are paths, relative to the working directory. */
    public static SourceFiles of(List<Path> sources, Collection<Path> notData) {
        return of(sources.stream().map(Path::toString).toList(), Path.of(""), notData);
    }

    private static final class Search {
        private final Set<Path> notData = new HashSet<>();
        private final List<Path> files = new ArrayList<>();
        private final List<Path> skipped = new ArrayList<>();
        private final List<String> searched = new ArrayList<>();

        Search(Collection<Path> notData) {
            notData.forEach(file -> this.notData.add(identity(file)));
        }

        void add(String source, Path base) {
            try {
                if (Glob.isGlob(source) && !exists(base, source)) {
                    addGlob(Glob.parse(source, base));
                } else if (source.matches("(?i)https?:[/\\\\].*")) {
                    throw new Rdf2RdbException(source + ": sources are local files; download it first");
                } else {
                    addPath(base.resolve(source).normalize());
                }
            } catch (IOException | InvalidPathException e) {
                throw new Rdf2RdbException(source + ": cannot be read (" + e + "); check sources", e);
            }
        }

        private void addPath(Path path) throws IOException {
            searched.add(path.toString());
            if (Files.isDirectory(path)) {
                walk(path, Integer.MAX_VALUE, file -> true, false);
            } else if (Files.isRegularFile(path)) {
                files.add(path);
            } else {
                String problem = Files.exists(path) ? "is not a regular file" : "no such file or folder";
                throw new Rdf2RdbException(path + ": " + problem + "; set sources to where the RDF files are");
            }
        }

        private void addGlob(Glob glob) throws IOException {
            searched.add(glob.toString());
            boolean matched = Files.isDirectory(glob.root())
                    && walk(glob.root(), glob.depth(), glob::matches, glob.namesEnding());
            if (!matched) {
                throw new Rdf2RdbException(glob + ": no files match this glob; correct it in sources");
            }
        }

        private boolean walk(Path root, int depth, Predicate<Path> wanted, boolean trusted) throws IOException {
            List<Path> found = new ArrayList<>();
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new VisibleFiles(root, found));
            found.removeIf(wanted.negate());
            for (Path file : found) {
                if (notData.contains(identity(file))) {
                    continue;
                }
                if (trusted || FileFormats.seemsRdf(file)) {
                    files.add(file);
                } else if (!DOCUMENTATION
                        .matcher(String.valueOf(file.getFileName()))
                        .matches()) {
                    skipped.add(file);
                }
            }
            return !found.isEmpty();
        }

        SourceFiles result() {
            Set<Path> seen = new HashSet<>();
            List<Path> distinct = unseen(files, seen);
            List<Path> others = unseen(skipped, seen);
            if (distinct.isEmpty()) {
                throw new Rdf2RdbException("No RDF files in " + String.join(", ", searched)
                        + (others.isEmpty() ? "" : " (" + others.get(0).getFileName() + " does not look like RDF)")
                        + "; add " + Format.EXTENSIONS + " files there, or set sources to where they are");
            }
            return new SourceFiles(distinct, others);
        }

        private static List<Path> unseen(List<Path> paths, Set<Path> seen) {
            List<Path> sorted = new ArrayList<>(paths);
            sorted.sort(ORDER);
            sorted.removeIf(path -> !seen.add(identity(path)));
            return List.copyOf(sorted);
        }

        private static boolean exists(Path base, String source) {
            return new File(source).isAbsolute() ? new File(source).exists() : new File(base.toFile(), source).exists();
        }

        /** The same path for all links to a file. */
        private static Path identity(Path file) {
            try {
                return file.toRealPath();
            } catch (IOException e) {
                return file.toAbsolutePath().normalize();
            }
        }
    }

    private static final class VisibleFiles extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<Path> found;

        VisibleFiles(Path root, List<Path> found) {
            this.root = root;
            this.found = found;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A link is seen as one only when it is broken, which reading it will report.
            if (!isHidden(file) && (attributes.isRegularFile() || attributes.isSymbolicLink())) {
                found.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (isHidden(file) || failure instanceof FileSystemLoopException) {
                return FileVisitResult.CONTINUE;
            }
            throw failure;
        }

        private boolean isHidden(Path path) {
            return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
        }
    }
}
