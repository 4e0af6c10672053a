package io.github.rdf2rdb.core.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends WithFiles {
    private static final int MEMBERS = 100_000;

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "rdf", "jsonld"})
    void readsDeepNestingUpToTheLimitAndRefusesMore(String format) {
        assertThat(read("deep." + format, nested(format, 4_990)).statements()).hasSize(4_991);
        assertThat(refusal("deeper." + format, nested(format, 200_000)))
                .matches("deeper\\." + format + ":\\d+:\\d+: the nesting is deeper than the limit of 5000 .*");
    }

    private static String nested(String format, int depth) {
        return switch (format) {
            case "ttl" -> "<urn:s> <urn:p> " + "[ <urn:p> ".repeat(depth) + "1" + " ]".repeat(depth) + " .";
            case "rdf" ->
                RDF_XML + "<City>" + "<p rdf:parseType=\"Resource\">".repeat(depth) + "</p>".repeat(depth)
                        + "</City></rdf:RDF>";
            default -> "{\"urn:p\": ".repeat(depth + 1) + "1" + "}".repeat(depth + 1);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 100_000})
    void refusesTripleTermsNestedBeyondTheLimit(int depth) {
        String line =
                "<urn:s> <urn:p> " + "<<( <urn:s> <urn:p> ".repeat(depth) + "<urn:o>" + " )>>".repeat(depth) + " .";

        assertThat(refusal("a.nt", line)).startsWith("a.nt:1:").contains("deeper than the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "rdf", "jsonld"})
    void readsAListOfAHundredThousandMembers(String format) {
        String text =
                switch (format) {
                    case "ttl" -> "<urn:s> <urn:p> (" + " <urn:o>".repeat(MEMBERS) + ") .";
                    case "rdf" ->
                        RDF_XML + "<rdf:Description><p rdf:parseType=\"Collection\">"
                                + "<rdf:Description/>".repeat(MEMBERS) + "</p></rdf:Description></rdf:RDF>";
                    default -> "{\"urn:p\": {\"@list\": [1" + ",1".repeat(MEMBERS - 1) + "]}}";
                };

        assertThat(read.count(write("list." + format, text))).isEqualTo(2 * MEMBERS + 1);
    }

    @Test
    void readsALongLiteralAndRefusesOneBeyondTheLimit() {
        String tenMillion = "<urn:s> <urn:p> \"" + "x".repeat(10_000_000) + "\" .";

        read("long.nt", tenMillion).assertIs(tenMillion);
        assertThat(refusal("longer.nt", "\n<urn:s> <urn:p> \"" + "x".repeat(65_000_000) + "\" ."))
                .startsWith("longer.nt:2")
                .contains("limit of 64 million characters");
    }

    @Test
    void expandsAnInternalEntityOnEveryLineOfALargeFile() {
        String value = "<p rdf:datatype=\"&xsd;integer\">1</p>\n";

        read(
                        "a.rdf",
                        "<!DOCTYPE rdf:RDF [<!ENTITY xsd \"http://www.w3.org/2001/XMLSchema#\">]>" + RDF_XML
                                + "<rdf:Description rdf:about=\"urn:s\">" + value.repeat(70_000)
                                + "</rdf:Description></rdf:RDF>")
                .assertIs("<urn:s> :p 1 .");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "text"})
    void refusesEntitiesThatMultiply(String innermost) {
        String entities = IntStream.range(1, 12)
                .mapToObj(i -> "<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">")
                .collect(joining());

        assertThat(refusal(
                        "a.rdf",
                        "<!DOCTYPE rdf:RDF [<!ENTITY e0 \"" + innermost + "\">" + entities + "]>" + RDF_XML
                                + "<City><p>&e11;</p></City></rdf:RDF>"))
                .startsWith("a.rdf:2:")
                .contains("entities expand beyond the limit");
    }

    @Test
    void neverReadsAnExternalEntityOrDtd() {
        URI other = write("other.txt", "outside text").toUri();
        String city = RDF_XML + "<City rdf:about=\"urn:s\"><p>%s</p></City></rdf:RDF>";

        assertThat(refusal(
                        "a.rdf",
                        "<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM \"" + other + "\">]>" + city.replace("%s", "&e;")))
                .contains("a.rdf:2:", "&e; is an external entity")
                .doesNotContain("outside text");
        read(
                        "b.rdf",
                        "<!DOCTYPE rdf:RDF SYSTEM \"" + other + "\" [<!ENTITY % e SYSTEM \"" + other + "\"> %e;]>"
                                + city.replace("%s", "x"))
                .assertIs("<urn:s> a :City ; :p \"x\" .");
    }
}
