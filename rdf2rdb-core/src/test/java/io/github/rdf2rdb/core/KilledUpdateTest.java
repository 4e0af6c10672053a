package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.internal.merge.Merge;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.testing.Engine;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kills a process in the middle of a merge. {@code -Dupdate.rounds} multiplies the kills. */
class KilledUpdateTest {
    /** So much text that SQLite has to write pages to the file long before it commits. */
    private static final String OLD =
            Loaded.repeat(1500, ":b# a :Book ; :title 'Title #' ; :pages # ; :text '" + "old ".repeat(500) + "' .");

    private static final String NEW = OLD.replace("old ", "new ").replace(" ; :text", ".5 ; :text")
            + Loaded.repeat(100, ":b# :title 'Second' ; :publisher :p# . :p# a :Publisher .");
    private static final String OWN = "INSERT INTO book (iri, title) VALUES ('http://example.org/own', 'Own')";

    @TempDir
    Path folder;

    /** The process that is killed. Its arguments are the database's URL, the fresh file, and whether to use WAL. */
    public static void main(String[] args) {
        JdbcUrl url = JdbcUrl.of(args[0]);
        try (Connections live =
                Boolean.parseBoolean(args[2]) ? Connections.open(url) : Connections.openUnchanged(url)) {
            System.out.println("merging");
            new Merge(OnConflict.FAIL, false).run(live, Path.of(args[1]), null);
        }
    }

    @ParameterizedTest(name = "{0}, write-ahead log: {1}")
    @CsvSource({"SQLITE,false", "SQLITE,true", "POSTGRESQL,true"})
    void aKilledUpdateLeavesTheOldStateOrTheNew(Engine engine, boolean wal) throws Exception {
        Path fresh = folder.resolve("fresh.db");
        Converter.from(Loaded.write(folder, NEW)).into(fresh.toString());
        InUse whole = load(engine);
        List<Object> before = state(whole);
        Process undisturbed = start(whole, fresh, wal);
        long started = System.nanoTime();
        assertThat(undisturbed.waitFor()).isZero();
        long duration = System.nanoTime() - started;
        whole.assertHolds(NEW + ":own a :Book ; :title 'Own' .");
        List<Object> after = state(whole);

        Random random = new Random(1);
        InUse used = load(engine);
        for (int kill = 0; kill < 2 * Integer.getInteger("update.rounds", 1); kill++) {
            Process process = start(used, fresh, wal);
            // The first half goes on reading and planning.
            process.waitFor(random.nextLong(duration / 2, duration), TimeUnit.NANOSECONDS);
            process.destroyForcibly().waitFor();

            List<Object> state = state(used);
            assertThat(state.equals(before) || state.equals(after))
                    .as("kill %d left the old state or the new", kill)
                    .isTrue();
            used.assertSound();
            used = state.equals(after) ? load(engine) : used;
        }
        try (Connections live = Connections.openUnchanged(JdbcUrl.of(used.db().url()))) {
            new Merge(OnConflict.FAIL, false).run(live, fresh, null);
        }
        assertThat(state(used).equals(after)).as("the next update completes").isTrue();
    }

    private InUse load(Engine engine) {
        return new InUse(Loaded.turtle(engine, folder, OLD, same -> same), folder).write(OWN);
    }

    private Process start(InUse used, Path fresh, boolean wal) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        KilledUpdateTest.class.getName(),
                        used.db().url(),
                        fresh.toString(),
                        Boolean.toString(wal))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        BufferedReader output = process.inputReader();
        assertThat(output.readLine()).isEqualTo("merging");
        return process;
    }

    /** The triples, the schema, the ids and what the next merge starts from. */
    private static List<Object> state(InUse used) {
        Loaded db = used.db();
        if (!db.url().startsWith("jdbc:sqlite:")) {
            // Waits for the server, which may still be committing for a process that is dead.
            db.sql("BEGIN; LOCK TABLE _rdf2rdb IN EXCLUSIVE MODE; COMMIT");
        }
        return List.of(
                db.exported().find().toSet(),
                db.schema(),
                db.sql("SELECT iri, id FROM book ORDER BY id"),
                db.sql("SELECT length(checksums) FROM _loaded ORDER BY part"));
    }
}
