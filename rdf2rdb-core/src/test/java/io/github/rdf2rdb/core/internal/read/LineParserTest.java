package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shared.JenaException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineParserTest extends WithFiles {
    private static final List<String> LINES = List.of(
            "<http://example.org/a> <http://example.org/p#q> <urn:x:%41> .",
            "_:b1 <urn:p> _:b.2-x . # comment é",
            "<urn:\\u00E9> <urn:é> \"a\\n\\\"\\u00E9\\U0001F600\\\\ é😀\" .",
            "<urn:s>\t<urn:p>\t\"chat\"@fr-CA\t.",
            "<urn:s><urn:p>\"12\"^^<http://www.w3.org/2001/XMLSchema#integer>.",
            "_:s <urn:p> \"\" <urn:g> .",
            "<urn:s> <urn:p> \"x\"@en--ltr _:g.",
            "<urn:s> <urn:p> <<( _:b1 <urn:p> \"x\" )>> .");
    private static final byte[] MUTATIONS = "<>\"'\\_:.@^#- \t\r\n\f\0uU0aF%|(é😀".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(strings = {"nt", "nq"})
    void agreesWithJenaOnMutatedLines(String format) {
        Random random = new Random(5);
        read.threads = 1;
        int accepted = 0;
        for (int i = 0; i < 1_000; i++) {
            byte[] bytes = (LINES.get(random.nextInt(LINES.size())) + "\n" + LINES.get(i % 5)).getBytes(UTF_8);
            for (int mutations = 1 + random.nextInt(2); mutations > 0; mutations--) {
                bytes = mutated(bytes, random);
            }
            accepted += agreesWithJena(write("data." + format, bytes), bytes) ? 1 : 0;
        }
        assertThat(accepted).isBetween(150, 850);
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int kind = random.nextInt(3);
        ByteArrayOutputStream mutated = new ByteArrayOutputStream();
        mutated.write(bytes, 0, at);
        if (kind != 0) {
            mutated.write(MUTATIONS[random.nextInt(MUTATIONS.length)]);
        }
        int rest = kind == 1 ? at : at + 1;
        mutated.write(bytes, rest, bytes.length - rest);
        return mutated.toByteArray();
    }

    /** Returns whether both accept the file. They may differ only where the reader warns of a repair. */
    private boolean agreesWithJena(Path file, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        Graph expected;
        try {
            expected = text.contains("\uFFFD") ? null : Read.byJena(RDFParser.source(file));
        } catch (JenaException | IllegalArgumentException e) {
            expected = null;
        }
        Read.Result result;
        try {
            result = read.from(file);
        } catch (Rdf2RdbException e) {
            assertThat(expected).as(text + "\n" + e).isNull();
            assertThat(e.getMessage()).as(text).matches(".*data\\.n.:\\d+:\\d+: .*");
            return false;
        }
        if (result.warnings().toString().matches(".*(kept as <|in all).*")) {
            return false;
        }
        assertThat(expected).as(text).isNotNull();
        result.assertIs(expected);
        return true;
    }

    @Test
    void givesTheSameStatementsPlacesAndWarningsForAnyNumberOfThreads() {
        String lines = IntStream.range(0, 30_000)
                .mapToObj(i -> "_:s" + i % 701 + " <urn:p" + i % 3 + "> "
                        + (i % 5_000 == 4_999 ? "<urn:a b>" : "\"value " + i % 9_000 + "\"") + " .\r\n")
                .collect(joining());
        Path first = write("a.nt", lines + "<urn:last> <urn:p> <urn:o> .");
        write("b.ttl", lines);
        read.threads = 1;
        Read.Result alone = read.from(folder);
        read.threads = 5;
        Read.Result together = read.from(folder);

        assertThat(together.statements()).isEqualTo(alone.statements());
        assertThat(together.statements()).last().asString().endsWith(first + ":30001:1");
        assertThat(together.warnings())
                .isEqualTo(alone.warnings())
                .singleElement()
                .asString()
                .contains("a.nt:5000:", "12 in all");
    }

    @Test
    void reportsTheFirstErrorOfTheInputForAnyNumberOfThreads() {
        String good = "<urn:s> <urn:p> <urn:o> .\n".repeat(20_000);
        write("a.nt", good + "<urn:s> oops .\n" + good + "oops\n");
        write("b.ttl", "oops");
        read.threads = 4;

        assertThat(refusal(folder)).startsWith("a.nt:20001:9: ");
    }

    @Test
    void readsAStatementThatSpansLinesAsJenaDoes() {
        read("a.nq", "<urn:s>\n<urn:p> <urn:o> <urn:g> .\n").assertIs("<urn:s> <urn:p> <urn:o> .");
    }
}
