package io.github.rdf2rdb.benchmark.convert;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Medians.Outcome;
import io.github.rdf2rdb.benchmark.Medians.Trial;
import io.github.rdf2rdb.benchmark.Processes;
import io.github.rdf2rdb.benchmark.Results;
import io.github.rdf2rdb.benchmark.Workbench;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.StreamRDFBase;

/** The suites that time {@code Converter} and {@code Exporter}. */
public final class ConversionSuites {
    private static final String DATABASE = "converted.db";
    private static final String EXPORTED = "exported.nt";
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final int MAX_LONG_RUNS = 3;

    private ConversionSuites() {}

    public static void nTriples(Workbench bench) throws Exception {
        besideJena(bench, "N-Triples", bench.bsbm("nt"), 1.0);
        double megabytes = Files.size(bench.file(DATABASE)) / 1e6;
        String size = Results.figure(megabytes, "MB");
        bench.results().add("Database for the million", size, "", size, "at most 100 MB", megabytes <= 100);
    }

    public static void turtle(Workbench bench) throws Exception {
        besideJena(bench, "Turtle", bench.bsbm("ttl"), 1.6);
    }

    private static void besideJena(Workbench bench, String format, Path file, double limit) throws Exception {
        double[] seconds = Medians.ofEqualPeers(
                bench.runs(), convert(bench, file), () -> Processes.java(List.of(), JenaParse.class, file));
        bench.results()
                .atMost(
                        limit,
                        "Convert a million triples of " + format,
                        seconds[0],
                        "Jena parses them",
                        seconds[1],
                        "s");
        requireDatabaseHolds(bench, file);
    }

    public static void shuffled(Workbench bench) throws Exception {
        double[] seconds = Medians.ofEqualPeers(
                bench.runs(), convert(bench, bench.bsbm("nt")), convert(bench, Inputs.shuffled(bench)));
        bench.results().atMost(1.5, "Convert the million, shuffled", seconds[1], "in order", seconds[0], "s");
        requireDatabaseHolds(bench, bench.bsbm("nt"));
    }

    public static void tenMillion(Workbench bench) throws Exception {
        List<Outcome> medians = Medians.of(
                Math.min(bench.runs(), MAX_LONG_RUNS),
                convert(bench, Inputs.copies(bench, 10), SMALL_HEAP),
                convert(bench, bench.bsbm("nt"), SMALL_HEAP));
        Medians.requireEqual(
                "one copy and ten",
                medians.get(1).answer() + "0",
                medians.get(0).answer());
        bench.results()
                .atMost(
                        12,
                        "Convert ten million with " + SMALL_HEAP,
                        medians.get(0).figure(),
                        "the million",
                        medians.get(1).figure(),
                        "s");
        Files.delete(bench.file(DATABASE));
    }

    /** Four times the input would take sixteen times as long in a quadratic step. */
    public static void wide(Workbench bench) throws Exception {
        growth(bench, "classes", Inputs.manyClasses(bench, 2_000), Inputs.manyClasses(bench, 8_000));
        growth(bench, "properties", Inputs.manyProperties(bench, 2_000), Inputs.manyProperties(bench, 8_000));
    }

    private static void growth(Workbench bench, String things, Path small, Path large) throws Exception {
        Path smallDatabase = bench.file("small.db");
        growth(
                bench,
                "Convert 8,000 " + things,
                () -> Processes.java(List.of(), Convert.class, small, fresh(smallDatabase)),
                convert(bench, large));
        growth(bench, "Export 8,000 " + things, export(bench, smallDatabase), export(bench, bench.file(DATABASE)));
        requireDatabaseHolds(bench, large);
        Files.delete(smallDatabase);
    }

    private static void growth(Workbench bench, String work, Trial small, Trial large) throws Exception {
        List<Outcome> medians = Medians.of(Math.min(bench.runs(), MAX_LONG_RUNS), small, large);
        bench.results()
                .atMost(
                        5,
                        work,
                        medians.get(1).figure(),
                        "2,000",
                        medians.get(0).figure(),
                        "s");
    }

    private static Trial export(Workbench bench, Path database) {
        return () -> Processes.java(List.of(), Export.class, database, fresh(bench.file(EXPORTED)));
    }

    public static void export(Workbench bench) throws Exception {
        Path file = bench.bsbm("nt");
        Path ours = bench.file(EXPORTED);
        Path theirs = bench.file("rewritten.nt");
        convert(bench, file).run();
        double[] seconds = Medians.ofEqualPeers(
                bench.runs(),
                export(bench, bench.file(DATABASE)),
                () -> Processes.java(List.of(), JenaParse.class, file, fresh(theirs)));
        bench.results()
                .atMost(
                        1.0,
                        "Export the million to N-Triples",
                        seconds[0],
                        "Jena reads and writes them",
                        seconds[1],
                        "s");
        Medians.requireEqual("the export and Jena", fingerprint(theirs), fingerprint(ours));
        Files.delete(ours);
        Files.delete(theirs);
    }

    public static void update(Workbench bench) throws Exception {
        Path edited = Inputs.edited(bench);
        Path database = bench.file(DATABASE);
        Path loaded = fresh(bench.file("loaded.db"));
        Processes.java(List.of(), Convert.class, bench.bsbm("nt"), loaded);
        List<Outcome> medians = Medians.of(bench.runs(), convert(bench, edited), () -> {
            Files.copy(loaded, fresh(database));
            // Otherwise the update's commit would wait for the copy to reach the disk.
            try (FileChannel copy = FileChannel.open(database, StandardOpenOption.WRITE)) {
                copy.force(true);
            }
            return Processes.java(List.of(), Update.class, edited, database);
        });
        requireDatabaseHolds(bench, edited);
        bench.results()
                .atMost(
                        2,
                        "Update 1% of the million",
                        medians.get(1).figure(),
                        "a fresh load",
                        medians.get(0).figure(),
                        "s");

        double with = Files.size(loaded) / 1e6;
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + loaded);
                Statement statement = connection.createStatement()) {
            statement.execute("DROP TABLE _loaded");
            try (ResultSet used = statement.executeQuery("SELECT (page_count - freelist_count) * page_size"
                    + " FROM pragma_page_count, pragma_freelist_count, pragma_page_size")) {
                used.next();
                bench.results().atMost(1.15, "Database with `_loaded`", with, "without", used.getLong(1) / 1e6, "MB");
            }
        }
        Files.delete(loaded);
    }

    private static Trial convert(Workbench bench, Path file, String... options) {
        return () -> Processes.java(List.of(options), Convert.class, file, fresh(bench.file(DATABASE)));
    }

    private static Path fresh(Path file) throws IOException {
        Files.deleteIfExists(file);
        return file;
    }

    private static void requireDatabaseHolds(Workbench bench, Path file) throws Exception {
        Path exported = bench.file(EXPORTED);
        export(bench, bench.file(DATABASE)).run();
        Medians.requireEqual("the input and the database", fingerprint(file), fingerprint(exported));
        Files.delete(exported);
    }

    /** A hash of the triples as Jena reads them, whatever their order. The inputs have no blank nodes or repeats. */
    private static long fingerprint(Path file) {
        AtomicLong sum = new AtomicLong();
        RDFParser.source(file).checking(false).parse(new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                long hash = NodeFmtLib.strNT(triple).hashCode();
                sum.addAndGet(hash * hash + hash);
            }
        });
        return sum.get();
    }
}
