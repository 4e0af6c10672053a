package io.github.rdf2rdb.benchmark.convert;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Processes;
import io.github.rdf2rdb.benchmark.Results;
import io.github.rdf2rdb.benchmark.Suite;
import io.github.rdf2rdb.benchmark.Workbench;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;

/** Exports a million rows that plain SQL made, in a heap that could not hold their triples. */
public final class DirectExport implements Suite {
    private static final String HEAP = "-Xmx256m";

    private static final String SHOP = """
            CREATE TABLE customer (id INTEGER PRIMARY KEY, name TEXT);
            CREATE TABLE purchase (id INTEGER PRIMARY KEY, customer INTEGER REFERENCES customer, total NUMERIC(9, 2), note TEXT);
            CREATE TABLE visit (customer INTEGER REFERENCES customer, page TEXT);
            CREATE TEMP TABLE n AS WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 700000) SELECT i FROM c;
            INSERT INTO customer SELECT i, 'customer ' || i FROM n WHERE i <= 100000;
            INSERT INTO purchase SELECT i, i % 100000 + 1, i / 100.0, 'a note on purchase ' || i FROM n;
            INSERT INTO visit SELECT i % 100000 + 1, '/page/' || (i % 50) FROM n WHERE i <= 200000;
            """;

    /** A row has a triple for its class, for each column and for each foreign key. */
    private static final int TRIPLES = 100_000 * 3 + 700_000 * 6 + 200_000 * 4;

    @Override
    public void run(Workbench bench) throws Exception {
        Path file = bench.file("shop.db");
        Files.deleteIfExists(file);
        export(bench, "SQLite", "jdbc:sqlite:" + file);
        Files.delete(file);
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            export(bench, "PostgreSQL", postgres.getJdbcUrl("postgres", "postgres"));
        }
    }

    private static void export(Workbench bench, String engine, String url) throws Exception {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(SHOP);
        }
        Path output = bench.file("shop.nt");
        Medians.Outcome outcome = Processes.java(List.of(HEAP), Export.class, url, output);
        Files.delete(output);
        Medians.requireEqual("the rows and the export", String.valueOf(TRIPLES), outcome.answer());
        String seconds = Results.figure(outcome.figure(), "s");
        bench.results()
                .add(
                        "Export a million rows of " + engine + " by the Direct Mapping",
                        seconds,
                        "",
                        seconds,
                        "fits " + HEAP,
                        true);
    }
}
