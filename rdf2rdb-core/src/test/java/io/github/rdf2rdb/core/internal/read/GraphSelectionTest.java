package io.github.rdf2rdb.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphSelectionTest extends WithFiles {
    private static final Map<String, String> DATASETS = Map.of(
            "nq",
                    "<urn:s> <urn:p> \"0\" .\n<urn:s> <urn:p> \"1\" <urn:rivers> .\n<urn:s> <urn:p> \"2\" <urn:lakes> .\n<urn:s> <urn:p> \"3\" _:g .",
            "trig",
                    "<urn:s> <urn:p> \"0\" . <urn:rivers> { <urn:s> <urn:p> \"1\" } <urn:lakes> { <urn:s> <urn:p> \"2\" } [] { <urn:s> <urn:p> \"3\" }",
            "jsonld", """
                    [{"@id": "urn:s", "urn:p": "0"},
                     {"@id": "urn:rivers", "@graph": {"@id": "urn:s", "urn:p": "1"}},
                     {"@id": "urn:lakes", "@graph": {"@id": "urn:s", "urn:p": "2"}},
                     {"@graph": {"@id": "urn:s", "urn:p": "3"}}]""");

    @ParameterizedTest
    @ValueSource(strings = {"nq", "trig", "jsonld"})
    void mergesTheSelectedGraphsAndCountsTheRest(String format) {
        Path file = write("data." + format, DATASETS.get(format));

        assertReads(file, "'0', '1', '2', '3'", 3, 0);
        read.graphs = List.of("default", "<urn:rivers>");
        assertReads(file, "'0', '1'", 1, 2);
        read.graphs = List.of();
        read.excludeGraphs = List.of("urn:lakes");
        assertReads(file, "'0', '1', '3'", 2, 1);
    }

    @Test
    void suggestsTheNearestNameForAGraphThatIsNotThere() {
        read.excludeGraphs = List.of("urn:rviers");

        assertThat(refusal("data.nq", DATASETS.get("nq")))
                .contains("excludeGraphs names urn:rviers", "did you mean urn:rivers?");
    }

    private void assertReads(Path file, String values, int namedGraphs, long leftOut) {
        Read.Result result = read.from(file);
        result.assertIs("<urn:s> <urn:p> " + values + " .");
        assertThat(result.namedGraphs()).isEqualTo(namedGraphs);
        assertThat(result.leftOut()).isEqualTo(leftOut);
    }
}
