package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String DATA = """
            :a a :Book, :Paperback ; :title "<script>x</script>" ; :by :p ; :tag "x", "y" ; :pages "12x"^^xsd:integer .
            :b a :Book ; :by :p ; :pages 20 ; :secret 1 .
            :p a :Press ; :code "'><img src=x>" .
            :Book rdfs:comment "*/ </style><script>" .""";

    @TempDir
    Path folder;

    private void convert(String report) {
        Loaded.turtle(Engine.SQLITE, folder, DATA, converter -> converter
                .excludeProperties("secret")
                .report(folder.resolve(report)));
    }

    @Test
    void theJsonHasTheFiguresAndTheReasons() throws IOException {
        convert("out/books.html");

        JsonNode report =
                new ObjectMapper().readTree(folder.resolve("out/books.json").toFile());
        Map<String, String> expected = new HashMap<>();
        expected.putAll(Map.of(
                "/figures/triples", "13",
                "/figures/classes", "3",
                "/figures/multiTypedResources", "1",
                "/figures/objectProperties", "2",
                "/figures/datatypeProperties", "5",
                "/figures/oneToOne", "4",
                "/figures/manyToOne", "1",
                "/figures/oneToMany", "1",
                "/figures/manyToMany", "1",
                "/figures/statementRows", "1"));
        expected.putAll(Map.of(
                "/leftOut/byProperty", "1",
                "/tables/0/rows", "2",
                "/tables/0/fields/0/property", "http://example.org/title",
                "/tables/0/fields/0/fillRate", "0.5",
                "/tables/0/fields/1/type", "Ref<Press>",
                "/tables/0/fields/2/examples/0", "20",
                "/views/0/reason", "It only tags some rows of book.",
                "/warnings/0/message", "\"12x\" is not an xsd:integer; kept as written"));
        expected.forEach((pointer, value) ->
                assertThat(report.at(pointer).asText()).as(pointer).isEqualTo(value));
        assertThat(report.at("/warnings/0/places/0").asText()).contains("data.ttl:4:");
    }

    @Test
    void thePageKeepsTextAsTextAndNeedsNothingElse() throws IOException {
        convert("folder");

        assertThat(Files.readString(folder.resolve("folder/report.html")))
                .contains("<svg", "book.by", "&lt;script&gt;x&lt;/script&gt;", "&#39;&gt;&lt;img src=x&gt;")
                .doesNotContain("<script", "<img", "<link")
                .doesNotContainPattern("href='[^#]");
    }
}
