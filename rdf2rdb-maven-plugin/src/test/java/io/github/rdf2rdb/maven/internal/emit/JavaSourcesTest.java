package io.github.rdf2rdb.maven.internal.emit;

import static io.github.rdf2rdb.maven.testing.GeneratedCode.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.maven.testing.GoldenFiles;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.LangString;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaSourcesTest {
    private static GeneratedCode code;
    private static Class<?> librarian;
    private static Database<?> database;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        Converter converter = Converter.from(Path.of("src/test/resources/library.ttl"));
        code = GeneratedCode.of(converter, "Library", folder, Path.of("src/test/consumer"));
        librarian = code.load("Librarian");
        database = code.openTemporary();
    }

    @AfterAll
    static void close() throws IOException {
        database.close();
        code.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LibraryDatabase", "Book", "BookDao", "BookFields", "Publisher", "PublisherFields"})
    void emitsTheReviewedSource(String name) throws IOException {
        GoldenFiles.assertMatches(
                "library/" + name + ".java", Files.readString(code.sources().resolve(name + ".java")));
    }

    @Test
    void gettersReturnValuesInTheirNaturalTypes() {
        List<Object> values = call(librarian, "describeTheThickBook", database);
        assertThat(values)
                .containsExactly(
                        new LangString("Tides", "en"),
                        new BigDecimal("9.50"),
                        LocalDate.of(2019, 4, 1),
                        "551.46",
                        true,
                        List.of("Ebb", "Flood", "Ebb"),
                        "https://example.org/tides",
                        "Lighthouse Press");
    }

    @Test
    void anInverseRelationLoadsOnRequest() {
        int books = call(librarian, "countBooksThroughTheirPublisher", database);
        assertThat(books).isEqualTo(2);
    }

    @Test
    void aPojoGoesToJsonAndBack() {
        boolean equal = call(librarian, "survivesJson", database);
        assertThat(equal).isTrue();
    }

    @Test
    void anInsertedRowIsThereAfterReopening(@TempDir Path folder) {
        List<String> tags = call(librarian, "addABookAndReopen", folder.resolve("library.db"));
        assertThat(tags).containsExactly("air");
    }
}
