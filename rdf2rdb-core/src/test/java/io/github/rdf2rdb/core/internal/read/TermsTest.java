package io.github.rdf2rdb.core.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermsTest extends WithFiles {
    private static final Map<String, String> MALFORMED = Map.of(
            "nt",
                    "<http://example.org/a b> <http://example.org/p> \"x y\" .\n<urn:s> <http://example.org/p> <http://example.org/c|d> .",
            "nq",
                    "<http://example.org/a b> <http://example.org/p> \"x y\" <urn:g> .\n<urn:s> <http://example.org/p> <http://example.org/c|d> .",
            "ttl", "<../a b> <../p> \"x y\" .\n<urn:s> <../p> <http://example.org/c|d> .",
            "trig", "<urn:g> { <../a b> <../p> \"x y\" .\n<urn:s> <../p> <http://example.org/c|d> }",
            "rdf",
                    RDF_XML.strip() + "<rdf:Description rdf:about=\"../a b\"><p>x y</p></rdf:Description>\n"
                            + "<rdf:Description rdf:about=\"urn:s\"><p rdf:resource=\"http://example.org/c|d\"/></rdf:Description></rdf:RDF>",
            "jsonld",
                    "[{\"@id\": \"../a b\", \"http://example.org/p\": \"x y\"},\n"
                            + "{\"@id\": \"urn:s\", \"http://example.org/p\": {\"@id\": \"http://example.org/c|d\"}}]");

    @ParameterizedTest
    @ValueSource(strings = {"nt", "nq", "ttl", "trig", "rdf", "jsonld"})
    void keepsMalformedIrisWithOneWarningUnlessStrict(String format) {
        Path file = write("data." + format, MALFORMED.get(format));

        Read.Result result = read.from(file);

        result.assertIs(":a%20b :p \"x y\" . <urn:s> :p :c%7Cd .");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains(file + ":1:", "has a space", "2 in all", file + ":2:");
        read.strict = true;
        assertThat(refusal(file)).startsWith("data." + format + ":1:").contains("has a space", "strict");
    }

    @Test
    void keepsIrisThatStopJenasXmlParserAsTurtleWouldKeepThem() {
        for (String iri : List.of(
                "http://example.org/100%",
                "http://example.org/a#b#c", "http://example.org/x[1]", "http://a:b/", "mailto:%")) {
            read(
                            "a.rdf",
                            RDF_XML + "<rdf:Description rdf:about=\"" + iri + "\"><p rdf:resource=\"" + iri
                                    + "\"/></rdf:Description></rdf:RDF>")
                    .assertIs("<" + iri + "> :p <" + iri + "> .");
        }
        read("b.rdf", RDF_XML + "<City rdf:about=\"100%[1]\"/></rdf:RDF>").assertIs("<100%25%5B1%5D> a :City .");
    }

    @Test
    void resolvesIrisAsJenaDoes() {
        String[] parts = {
            "http://",
            "https://",
            "HTTP://",
            "file:",
            "urn:",
            "/",
            "//",
            ".",
            "..",
            "a",
            "B",
            ":",
            ":80",
            "?",
            "#",
            "%41",
            "%",
            "@",
            "é",
            "[",
            "~"
        };
        Random random = new Random(3);
        StringBuilder turtle = new StringBuilder();
        for (int i = 0; i < 4_000; i++) {
            turtle.append("<urn:s").append(i).append("> <urn:p> <").append(i % 2 == 0 ? "http://" : "");
            random.ints(random.nextInt(7), 0, parts.length).forEach(part -> turtle.append(parts[part]));
            turtle.append("> .\n");
        }

        read("data.ttl", turtle.toString()).assertIs(turtle.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nt", "ttl"})
    void givesLanguageTagsTheirStandardCase(String format) {
        String text = Stream.of(
                        "EN", "en-us", "zh-hant-tw", "de-CH-1901", "x-Private", "AR--rtl", "es-419", "sgn-be-fr")
                .map(tag -> "<urn:s> <urn:p> \"x\"@" + tag + " .\n")
                .collect(joining());

        read("data." + format, text).assertIs(text);
    }

    @Test
    void keepsTextWhoseLanguageTagIsMalformed() {
        Read.Result xml = read(
                "a.rdf",
                RDF_XML
                        + "<City rdf:about=\"urn:s\"><p xml:lang=\"en_us\">x</p><p xml:lang=\"?\">y</p></City></rdf:RDF>");
        Read.Result json = read(
                "a.jsonld",
                "{\"@id\": \"urn:s\", \"@type\": \"http://example.org/City\", \"http://example.org/p\":"
                        + " [{\"@value\": \"x\", \"@language\": \"en_us\"}, {\"@value\": \"y\", \"@language\": \"?\"}]}");

        for (Read.Result result : List.of(xml, json)) {
            result.assertIs("<urn:s> a :City ; :p \"x\"@en-US, \"y\" .");
            assertThat(result.warnings()).singleElement().asString().contains("is not a language tag", "2 in all");
        }
    }

    @Test
    void keepsThePropertyAttributesAfterRdfType() {
        read(
                        "a.rdf",
                        RDF_XML.replace("xmlns=", "xmlns:e=")
                                + "<rdf:Description rdf:about=\"urn:s\" rdf:type=\"urn:City\" e:p=\"x\"/></rdf:RDF>")
                .assertIs("<urn:s> a <urn:City> ; :p \"x\" .");
    }

    @Test
    void scopesBlankNodeLabelsToTheirFile() {
        write("a.nt", "_:x <urn:p> \"1\" .\n_:x <urn:q> 'read by Jena' .\n");
        write("b.ttl", "_:x <urn:p> \"1\" .");

        read.from(folder).assertIs("[] <urn:p> \"1\" ; <urn:q> \"read by Jena\" . [] <urn:p> \"1\" .");
    }

    @Test
    void readsRdf12() {
        String turtle =
                "VERSION \"1.2\"\n:a :b \"c\"@he--rtl ~ :r {| :source :d |} . :e :says <<( :a :b <<( [] :b 1 )>> )>> .";
        String line = "<urn:s> <urn:p> <<( <urn:a> <urn:b> \"c\"@en--ltr )>> .\n";

        read("a.ttl", Read.PREFIXES + turtle).assertIs(turtle);
        read("a.nt", line + line).assertIs(line);
        String booleans =
                "<urn:s> <urn:p> <<( <urn:a> <urn:b> true )>>, << <urn:a> <urn:b> true >>, [ <urn:p> true ] .";
        read("b.ttl", booleans)
                .assertIs(booleans.replace("true", "'true'^^<http://www.w3.org/2001/XMLSchema#boolean>"));
    }

    @Test
    void remembersEveryNamespaceOfAPrefixAndWhereATripleFirstStands() {
        Path first = write("a.ttl", "@prefix p: <urn:one:> .\n\n<urn:s> <urn:p> \"x\" .");
        write("b.ttl", "@prefix p: <urn:two:> . <urn:s> <urn:p> \"x\" .");
        write("c.jsonld", "{\"@context\": {\"q\": \"urn:three:\"}, \"@id\": \"urn:s\", \"urn:p\": \"x\"}");

        Read.Result result = read.from(folder);

        assertThat(result.prefixes()).isEqualTo(Map.of("p", Set.of("urn:one:", "urn:two:"), "q", Set.of("urn:three:")));
        assertThat(result.statements()).singleElement().asString().endsWith(first + ":3:17");
    }
}
