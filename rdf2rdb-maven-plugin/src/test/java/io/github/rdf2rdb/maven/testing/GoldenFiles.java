package io.github.rdf2rdb.maven.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares output with reviewed copies in {@code src/test/golden}. */
public final class GoldenFiles {
    private GoldenFiles() {}

    /** The output is also written to {@code target/golden}, from where an intended change can be copied. */
    public static void assertMatches(String name, String actual) throws IOException {
        Path copy = Path.of("target/golden", name);
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, actual);
        assertThat(Path.of("src/test/golden", name)).content().isEqualToNormalizingNewlines(actual);
    }
}
