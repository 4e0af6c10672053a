package io.github.rdf2rdb.core.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementStoreTest {
    private static final Statements.Tag PLAIN = new Statements.Tag("urn:plain", null);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {0, 1 << 20, 1 << 30})
    void holdsEachTripleOnceInMemoryOrOnDiskWhenThreadsFeedIt(long memoryBudget) {
        StatementStore store = new StatementStore(folder, memoryBudget);
        IntStream.range(0, 4).parallel().forEach(thread -> {
            StatementWriter writer = store.newWriter();
            for (int i = 0; i < 20_000; i++) {
                writer.add(
                        writer.iri("urn:s" + i % 999),
                        writer.iri("urn:p" + i % 7),
                        writer.literal(writer.tag(PLAIN), text(i)),
                        4 - thread,
                        1);
            }
        });

        try (Statements statements = finish(store)) {
            List<String> held = new ArrayList<>();
            for (int subject = 0; subject < statements.resourceCount(); subject++) {
                for (int i = statements.start(subject); i < statements.end(subject); i++) {
                    held.add(statements.iri(subject)
                            + statements.iri(statements.predicate(i))
                            + statements.lexical(statements.object(i)));
                    assertThat(statements.place(i).line()).isEqualTo(1);
                }
            }
            assertThat(held.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, 20_000)
                            .mapToObj(i -> "urn:s" + i % 999 + "urn:p" + i % 7 + text(i))
                            .sorted()
                            .toList());
            assertThat(statements.iri(statements.find("urn:s998"))).isEqualTo("urn:s998");
            assertThat(statements.find("urn:s999")).isEqualTo(-1);
        }
        assertThat(folder).isEmptyDirectory();
    }

    /** Some texts fill a page, and some have half a surrogate pair. */
    private static String text(int i) {
        return i + (i % 5_000 == 0 ? "long".repeat(100_000) : i % 3 == 0 ? "\uD800" : "é😀");
    }

    @Test
    void groupsAMillionStatementsOfOneSubjectByPredicate() {
        StatementStore store = new StatementStore(folder);
        StatementWriter writer = store.newWriter();
        int subject = writer.iri("urn:s");
        int[] predicates = {writer.iri("urn:p"), writer.iri("urn:q")};
        int tag = writer.tag(PLAIN);
        for (int i = 0; i < 1_000_000; i++) {
            writer.add(subject, predicates[i % 2], writer.literal(tag, i % 2 == 0 ? "same" : "v" + i), i + 1, 1);
        }

        try (Statements statements = finish(store)) {
            assertThat(statements.end(subject) - statements.start(subject)).isEqualTo(500_001);
            assertThat(IntStream.range(1, statements.size())
                            .filter(i -> statements.predicate(i) != statements.predicate(i - 1)))
                    .hasSize(1);
        }
    }

    @Test
    void namesTheSettingWhenTheTemporaryFileCannotBeWritten() throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("file"));

        try (StatementStore store = new StatementStore(notAFolder, 0)) {
            assertThatThrownBy(() -> store.newWriter().iri("urn:s"))
                    .isInstanceOf(Rdf2RdbException.class)
                    .hasMessageContaining("set tempDirectory");
        }
    }

    private static Statements finish(StatementStore store) {
        try (Progress progress = new Progress(line -> {})) {
            return store.finish(List.of("data.nt"), progress);
        }
    }
}
