package io.github.rdf2rdb.core.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people really save it gives the same result as a clean one, or a message that names the cause. */
class SavedFilesTest extends WithFiles {
    private static final String CITY = ":a :name \"Zürich\" .";
    private static final String TRIPLE = "<http://example.org/a> <http://example.org/name> \"Zürich\"";
    private static final Map<String, String> SAMPLES = Map.of(
            "ttl", Read.PREFIXES + CITY + "\n",
            "trig", Read.PREFIXES + ":g { " + CITY + " }\n",
            "nt", "# A city\n" + TRIPLE + " .\n",
            "nq", "# A city\n" + TRIPLE + " <http://example.org/g> .\n",
            "rdf",
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + RDF_XML
                            + "<rdf:Description rdf:about=\"http://example.org/a\"><name>Zürich</name></rdf:Description></rdf:RDF>\n",
            "jsonld", "{\"@id\": \"http://example.org/a\",\n\"http://example.org/name\": \"Zürich\"}\n");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    static Stream<String> formats() {
        return SAMPLES.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsEveryUnicodeEncodingWithAndWithoutAByteOrderMark(String format) {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                read.from(write("data." + format, (mark + SAMPLES.get(format)).getBytes(Charset.forName(encoding))))
                        .assertIs(CITY);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsAnyLineEndsAndSurroundingSpace(String format) {
        String text = SAMPLES.get(format);
        for (String saved :
                List.of(text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.strip(), "\n \n" + text + "\n\t")) {
            Read.Result result = read("data." + format, saved);

            result.assertIs(CITY);
            assertThat(result.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void tellsTheFormatFromTheContent(String format) {
        for (String name :
                List.of("DATA." + format.toUpperCase(Locale.ROOT), "a.txt", "a.owl", "a.xml", "a.json", "a b/data")) {
            Path file = write(name.replace('.', '_').replace('/', '_') + "/" + name, SAMPLES.get(format));

            read.from(file.getParent()).assertIs(CITY);
        }
    }

    @Test
    void readsTurtleNamedN3AndXmlNamedTurtle() {
        read("data.n3", SAMPLES.get("ttl")).assertIs(CITY);
        read("data.ttl", SAMPLES.get("rdf")).assertIs(CITY);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void refusesALegacyEncodingUntilTheSettingNamesIt(String format) {
        Path file = write("data." + format, SAMPLES.get(format).getBytes(WINDOWS));
        String before = SAMPLES.get(format).substring(0, SAMPLES.get(format).indexOf('ü'));
        String place = before.lines().count() + ":" + (before.length() - before.lastIndexOf('\n'));

        assertThat(refusal(file))
                .startsWith("data." + format + ":" + place + ": the byte 0xFC")
                .contains("set encoding");
        read.encoding = WINDOWS;
        read.from(file).assertIs(CITY);
    }

    @Test
    void leavesUtf8FilesAloneWhenTheSettingIsForOthers() {
        write("old.ttl", SAMPLES.get("ttl").getBytes(WINDOWS));
        write("new.ttl", SAMPLES.get("ttl"));
        read.encoding = WINDOWS;

        read.from(folder).assertIs(CITY);
    }

    @Test
    void followsTheEncodingThatXmlDeclares() {
        read.from(write(
                        "a.rdf",
                        SAMPLES.get("rdf").replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)))
                .assertIs(CITY);
        read("b.rdf", SAMPLES.get("rdf").replace("UTF-8", "utf-16")).assertIs(CITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsBothPartsOfJoinedArchivesAndRefusesAnyTruncation(String kind) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(packed(kind, SAMPLES.get("nt")));
        int firstPart = joined.size();
        joined.write(packed(kind, SAMPLES.get("nt").replace("Zürich", "Bern")));

        read.from(write("data.nt." + kind, joined.toByteArray())).assertIs(CITY + ":a :name \"Bern\" .");
        for (int length :
                new int[] {9, firstPart - 3, firstPart + 1, firstPart + 5, joined.size() - 20, joined.size() - 1}) {
            assertThat(refusal(write("cut.nt." + kind, Arrays.copyOf(joined.toByteArray(), length))))
                    .startsWith("cut.nt." + kind + ": is truncated or damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nt", "ttl"})
    void refusesALongArchiveThatIsCutShort(String format) throws IOException {
        String lines = IntStream.range(0, 20_000)
                .mapToObj(i -> "<urn:s" + i + "> <urn:p> <urn:o> .\n")
                .collect(joining());
        byte[] whole = packed("gz", lines);

        assertThat(refusal(write("cut." + format + ".gz", Arrays.copyOf(whole, whole.length / 2))))
                .contains("is truncated");
    }

    @Test
    void namesTheCauseWhenAFileIsNotRdf() {
        assertThat(refusal("page.rdf", "\n<!DOCTYPE html>\n<html><body>404</body></html>"))
                .contains("page.rdf: is an HTML page");
        assertThat(refusal("page.ttl", "<html>\n<head><title>Sign in</title></head></html>"))
                .contains("is an HTML page");
        assertThat(refusal("big.nt", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"))
                .contains("Git LFS pointer");
        assertThat(refusal("all.zip", "PK\003\004rest")).contains("is a zip archive; unpack it");
        assertThat(refusal("list.xml", "<list>\n<item>a</item></list>")).contains("list.xml:1:", "not RDF/XML");
        assertThat(refusal("plain.json", "{\"name\": \"x\"}")).contains("plain.json:1:2:", "no @context");
        assertThat(refusal("a.owl", "<Ontology xmlns=\"http://www.w3.org/2002/07/owl#\" ontologyIRI=\"urn:a\"/>"))
                .contains("a syntax that is not read");
        assertThat(refusal("turtle.nt", SAMPLES.get("ttl"))).contains("turtle.nt:1:1:", "name it .ttl");
        assertThat(refusal("quads.nt", SAMPLES.get("nq"))).contains("quads.nt:2:", "name it .nq");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void warnsOfAnEmptyFile(String format) {
        Read.Result result = read("data." + format, "");

        assertThat(result.statements()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("data." + format + ": the file is empty");
    }

    @Test
    void warnsOfTurtleThatEndsInTheMiddleOfAStatement() {
        assertThat(read("cut.ttl", Read.PREFIXES + ":a :height 12").warnings())
                .singleElement()
                .asString()
                .contains("cut.ttl:2:12:", "cut short");
        assertThat(read("whole.ttl", "<a> <b> <c> .\nPREFIX p: <urn:p>").warnings())
                .isEmpty();
    }

    @Test
    void givesFileLineAndColumnOfASyntaxError() {
        assertThat(refusal("a.ttl", Read.PREFIXES + ":a :b x:c .")).startsWith("a.ttl:2:7: Undefined prefix: x");
        assertThat(refusal("a.trig", Read.PREFIXES + ":g { :a :b }")).startsWith("a.trig:2:12: ");
        assertThat(refusal("a.nt", SAMPLES.get("nt") + "<urn:a> <urn:b> 12 .\n"))
                .startsWith("a.nt:3:17: ");
        assertThat(refusal("a.nq", SAMPLES.get("nq") + "<urn:a> \"b\" <urn:c> .\n"))
                .startsWith("a.nq:3:9: ");
        assertThat(refusal("a.rdf", "\n" + RDF_XML + "<City>\n</Town>")).startsWith("a.rdf:4:3: ");
        assertThat(refusal("a.jsonld", "{\"@id\": \"urn:a\",\n  oops}"))
                .startsWith("a.jsonld:2:3: not valid JSON: Unexpected character o");
        assertThat(refusal("b.jsonld", "{\"@id\": \"urn:a\",\n")).startsWith("b.jsonld:2:1: not valid JSON");
        assertThat(refusal("c.jsonld", "{\"urn:p\": 1,\n\"@id\": 12}"))
                .startsWith("c.jsonld:2:")
                .contains("not valid JSON-LD");
        assertThat(refusal("d.jsonld", "[{\"@type\": \"urn:A\"},\n{\"@type\": true},\n{\"@type\": \"urn:B\"}]"))
                .startsWith("d.jsonld:2:");
        assertThat(refusal("b.ttl", "\n\"text\" <b> <c> ."))
                .startsWith("b.ttl:2:")
                .contains("subject");
    }

    private static byte[] packed(String kind, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
