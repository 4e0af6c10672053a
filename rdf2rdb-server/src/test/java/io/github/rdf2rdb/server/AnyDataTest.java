package io.github.rdf2rdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.RandomGraphs;
import io.github.rdf2rdb.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Visits every table of graphs with unruly names and values. */
class AnyDataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void randomGraphsCanBeReadInEveryFormatAndPutBackUnchanged(Engine engine) throws IOException {
        Random random = new Random(6);
        for (int i = 0; i < (engine == Engine.SQLITE ? 12 : 3); i++) {
            visit(
                    engine,
                    Files.writeString(
                            folder.resolve("graph" + i + ".ttl"),
                            "@prefix : <http://example.org/> ."
                                    + " @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
                                    + String.join("\n", RandomGraphs.next(random))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wine.ttl", "dcat-belgium-best.rdf", "fhir-synthea-patient.ttl"})
    void soCanPublishedFiles(String file) {
        visit(Engine.SQLITE, SharedData.resolve("real/" + file));
    }

    private void visit(Engine engine, Path file) {
        String database = engine.newDatabase(folder);
        Converter.from(file).into(database);
        List<String> before = triples(database);
        try (Server server = Server.on(database).port(0).start()) {
            Client client = new Client(server);
            client.get("/openapi.json").expect(200);
            client.get("/", "Accept", "text/html").expect(200);
            JsonNode index = client.get("/").json();
            index.get("views").forEach(view -> list(client, view.asText()));
            for (JsonNode table : index.get("tables")) {
                for (String id : list(client, table.asText())) {
                    String row = table.asText() + "/" + id;
                    client.query(row, "format=html").expect(200);
                    Client.Reply read = client.get(row).expect(200);
                    Client.Reply put = client.send(
                            "PUT",
                            row,
                            BodyPublishers.ofString(read.body()),
                            "Content-Type",
                            "application/json",
                            "If-Match",
                            read.header("ETag"));
                    assertThat(put.expect(200).body()).isEqualTo(read.body());
                }
            }
        }
        assertThat(triples(database)).isEqualTo(before);
    }

    /** Gives the ids of the first rows. */
    private static List<String> list(Client client, String path) {
        for (String format : List.of("html", "csv", "jsonl")) {
            client.query(path, "format=" + format, "limit=5").expect(200);
        }
        return client.query(path, "limit=5").column("/id");
    }

    private static List<String> triples(String database) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Exporter.from(database).to(out, Exporter.Format.N_TRIPLES);
        return out.toString(UTF_8).lines().sorted().toList();
    }
}
