package io.github.rdf2rdb.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public datasets and W3C suites, which are not part of the project. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder of that data. Skips the calling test when the data is missing. */
    public static Path resolve(String path) {
        Path root = Path.of(System.getProperty("shared.data", "../../shared/data"));
        assumeTrue(Files.isDirectory(root), "no public test data in " + root);
        return root.resolve(path).toAbsolutePath().normalize();
    }
}
