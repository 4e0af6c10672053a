package io.github.rdf2rdb.benchmark.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Workbench;
import io.github.rdf2rdb.core.Converter;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The suites for the REST server. The clients share the machine with the servers. */
public final class RestSuites {
    private static final int CLIENTS = 8;
    private static final Duration WARM_UP = Duration.ofSeconds(15);
    private static final Duration RUN = Duration.ofMillis(1500);
    private static final String JSON = "application/json";
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** A flat row, and one with two lists. */
    private static final List<String> TABLES = List.of("offer", "product");

    /** The requests for each row of one table, to either of the servers on SQLite and to Fuseki. */
    private record Requests(List<String> byId, List<String> describe) {}

    private RestSuites() {}

    public static void getById(Workbench bench) throws Exception {
        Path database = load(bench);
        Path store = bench.file("fuseki-tdb2");
        Fuseki.load(bench.bsbm("nt"), store);
        try (PeerProcess ours = new PeerProcess("rdf2rdb", database);
                PeerProcess byHand = new PeerProcess("hand-written", database);
                PeerProcess fuseki = new PeerProcess("fuseki", store)) {
            Map<String, Requests> requests = new LinkedHashMap<>();
            for (String table : TABLES) {
                requests.put(table, requests(database, table));
            }
            List<String> allById = requests.values().stream()
                    .flatMap(some -> some.byId().stream().limit(2000))
                    .toList();
            trial(ours, allById, JSON, WARM_UP).run();
            trial(byHand, allById, JSON, WARM_UP).run();
            trial(
                            fuseki,
                            requests.values().stream()
                                    .flatMap(some -> some.describe().stream().limit(2000))
                                    .toList(),
                            Fuseki.FORMAT,
                            WARM_UP)
                    .run();
            for (Map.Entry<String, Requests> table : requests.entrySet()) {
                Requests some = table.getValue();
                requireEqualAnswers(some, ours, byHand, fuseki);
                double[] rates = Medians.ofEqualPeers(
                        bench.runs(),
                        trial(ours, some.byId(), JSON, RUN),
                        trial(byHand, some.byId(), JSON, RUN),
                        trial(fuseki, some.describe(), Fuseki.FORMAT, RUN));
                String work = "GET /" + table.getKey() + "/{id}";
                bench.results().atLeast(0.7, work, rates[0], "Javalin and JDBC by hand", rates[1], "requests/s");
                bench.results().atLeast(3, work, rates[0], "Fuseki on TDB2, DESCRIBE", rates[2], "requests/s");
            }
        }
    }

    public static void mixedLoad(Workbench bench) throws Exception {
        try (PeerProcess ours = new PeerProcess("rdf2rdb", load(bench))) {
            new MixedLoad().run(ours.port(), bench.results());
        }
    }

    private static Path load(Workbench bench) throws IOException {
        Path database = bench.file("rest.db");
        Converter.from(bench.bsbm("nt")).overwrite(true).into(database.toString());
        return database;
    }

    private static Requests requests(Path database, String table) throws SQLException {
        Requests requests = new Requests(new ArrayList<>(), new ArrayList<>());
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                PreparedStatement query = connection.prepareStatement("SELECT id, iri FROM " + table + " ORDER BY id");
                ResultSet row = query.executeQuery()) {
            while (row.next()) {
                requests.byId().add("/" + table + "/" + row.getLong(1));
                requests.describe().add(Fuseki.describe(row.getString(2)));
            }
        }
        return requests;
    }

    private static Medians.Trial trial(PeerProcess server, List<String> paths, String accept, Duration time) {
        Load.Step step = (line, random) ->
                line.get(paths.get(random.nextInt(paths.size())), accept).expect(200);
        return () -> new Medians.Outcome(Load.run(server.port(), CLIENTS, time, step), 200);
    }

    /** The two JSON answers are the same, and Fuseki has a triple for each value and one for the table's class. */
    private static void requireEqualAnswers(Requests requests, PeerProcess ours, PeerProcess byHand, PeerProcess fuseki)
            throws IOException {
        try (Line first = new Line(ours.port());
                Line second = new Line(byHand.port());
                Line third = new Line(fuseki.port())) {
            for (int i = 0; i < requests.byId().size(); i += requests.byId().size() / 100) {
                JsonNode row = MAPPER.readTree(
                        first.get(requests.byId().get(i), JSON).expect(200).body());
                Medians.requireEqual(
                        "rdf2rdb and the hand-written route",
                        row,
                        MAPPER.readTree(second.get(requests.byId().get(i), JSON).body()));
                long values = row.valueStream()
                                .mapToLong(value -> value.isArray() ? value.size() : value.isNull() ? 0 : 1)
                                .sum()
                        - 2;
                Medians.requireEqual(
                        "rdf2rdb and Fuseki",
                        values + 1,
                        third.get(requests.describe().get(i), Fuseki.FORMAT)
                                .body()
                                .lines()
                                .count());
            }
        }
    }
}
