package io.github.rdf2rdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

class OpenApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"BSBM.ttl", "CTB.ttl", "Demo.ttl", "Pokedex.ttl", "S-IT.rdf", "TBL-C.rdf"})
    void swaggerParserAcceptsTheDocumentOf(String file) {
        String database = Engine.SQLITE.newDatabase(folder);
        Converter.from(SharedData.resolve("paper/" + file)).into(database);
        try (Server server = Server.on(database).port(0).start()) {
            Client client = new Client(server);
            JsonNode document = validated(client.get("/openapi.json"));
            assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
            client.get("/").json().get("tables").forEach(path -> assertThat(
                            document.get("paths").has(path.asText()))
                    .isTrue());
        }
    }

    private static JsonNode validated(Client.Reply reply) {
        SwaggerParseResult result =
                new OpenAPIV3Parser().readContents(reply.expect(200).body(), null, new ParseOptions());
        assertThat(result.getMessages()).isEmpty();
        assertThat(result.isOpenapi31()).isTrue();
        JsonNode document = reply.json();
        assertThat(new HashSet<>(document.findValuesAsText("$ref")))
                .noneMatch(ref -> document.at(ref.substring(1)).isMissingNode());
        return document;
    }

    @Test
    void hasRealTypesAndTheOntologysComments() {
        try (Server server = Library.serve(Engine.SQLITE, folder)) {
            JsonNode book = validated(new Client(server).get("/openapi.json")).at("/components/schemas/Book");
            assertThat(book.get("description").asText()).startsWith("A printed work, \\<b>bound\\</b>.");
            assertThat(book.at("/properties/pages"))
                    .isEqualTo(
                            Client.json(
                                    "{'type': ['integer', 'null'], 'format': 'int64', 'description': 'How many pages it has.\\n\\n`http://example.org/pages`'}"));
            assertThat(book.at("/properties/published/format").asText()).isEqualTo("date");
            assertThat(book.at("/properties/cites/items/$ref").asText()).isEqualTo("#/components/schemas/Book");
        }
    }

    @Test
    void everyReadThatItDescribesWorksAndReadOnlyHasNoOthers() {
        try (Server server = Server.on(Library.load(Engine.SQLITE, folder))
                .port(0)
                .readOnly(true)
                .start()) {
            Client client = new Client(server);
            validated(client.get("/openapi.json")).get("paths").forEachEntry((path, operations) -> {
                assertThat(operations.fieldNames()).toIterable().containsExactly("get");
                client.get(path.replace("{id}", "1").replace("/-/resource", "/-/resource?iri=http://example.org/book1"))
                        .expect(200);
            });
        }
    }

    @Test
    void aGeneratedClientCreatesReadsChangesAndDeletesARow() throws Exception {
        try (Server server = Server.on(Library.load(Engine.SQLITE, folder))
                .port(0)
                .token("s3cret")
                .start()) {
            Path document = Files.writeString(
                    folder.resolve("openapi.json"),
                    new Client(server)
                            .get("/openapi.json", "Authorization", "Bearer s3cret")
                            .body());
            Path classes = compile(generate(document));
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
                Object story = loader.loadClass("ClientStory")
                        .getMethod("run", String.class, String.class)
                        .invoke(null, "http://" + server.address().getAuthority(), "s3cret");
                assertThat(story)
                        .isEqualTo(List.of(
                                "created 4",
                                "read Lakes of Hill Press, 2020-02-29",
                                "changed Lakes to 99 pages, tags [water]",
                                "stale 412",
                                "found 1",
                                "deleted 404"));
            }
        }
    }

    private Path generate(Path document) {
        Path sources = folder.resolve("client");
        CodegenConfigurator settings = new CodegenConfigurator()
                .setGeneratorName("java")
                .setLibrary("native")
                .setInputSpec(document.toString())
                .setOutputDir(sources.toString())
                .addAdditionalProperty("useJakartaEe", true)
                .setGlobalProperties(
                        Map.of("apiTests", "false", "modelTests", "false", "apiDocs", "false", "modelDocs", "false"));
        new DefaultGenerator().opts(settings.toClientOptInput()).generate();
        return sources.resolve("src/main/java");
    }

    private Path compile(Path sources) throws Exception {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.add(
                Path.of(getClass().getResource("ClientStory.java").toURI()).toString());
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        return classes;
    }
}
