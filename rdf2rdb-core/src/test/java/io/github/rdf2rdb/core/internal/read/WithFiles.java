package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

abstract class WithFiles {
    static final String RDF_XML =
            "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\" xmlns=\"http://example.org/\">\n";

    @TempDir
    Path folder;

    final Read read = new Read();

    Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Read.Result read(String name, String text) {
        return read.from(write(name, text));
    }

    /** The message of the failure, without the folder. */
    String refusal(Path file) {
        Throwable thrown = catchThrowable(() -> read.from(file));
        assertThat(thrown).isInstanceOf(Rdf2RdbException.class);
        return thrown.getMessage().replace(folder + File.separator, "");
    }

    String refusal(String name, String text) {
        return refusal(write(name, text));
    }
}
