package io.github.rdf2rdb.acceptance.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.maven.testing.Javac;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.server.Server;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.update.UpdateAction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the databases and lock files that releases wrote, and runs the code that they generated. */
class EarlierReleasesTest {
    @TempDir
    Path folder;

    static Stream<Path> releases() {
        return Checkout.files("it/acceptance/src/test/resources/releases/[^/]+/library\\.ttl").stream()
                .map(Path::getParent);
    }

    static Stream<Arguments> databases() {
        return releases().flatMap(release -> Stream.of(Engine.values()).map(engine -> Arguments.of(release, engine)));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aDatabaseGivesBackEveryTriple(Path release, Engine engine) throws Exception {
        assertHolds(restore(release, engine), release.resolve("library.ttl"), release);
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aDatabaseRemembersWhatWasLoadedIntoIt(Path release, Engine engine) throws Exception {
        String database = restore(release, engine);
        Path loaded = release.resolve("library.ttl");
        Path next = Files.writeString(
                folder.resolve("next.ttl"), Files.readString(loaded).replace(":stars 2", ":stars 3 ; :helpful true"));

        assertThat(Converter.from(loaded).update(database, OnConflict.FAIL).isEmpty())
                .isTrue();
        Converter.from(next).update(database, OnConflict.FAIL);

        assertHolds(database, next, release);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aLockFilePinsTheSameSchema(Path release) throws IOException {
        Path lock = Files.copy(release.resolve("rdf2rdb.lock"), folder.resolve("rdf2rdb.lock"));
        Path database = folder.resolve("frozen.db");

        Converter.from(release.resolve("library.ttl"))
                .lockFile(lock)
                .frozen(true)
                .into(database.toString());

        assertThat(runProgram(release, "jdbc:sqlite:" + database)).contains("Tides: 212 pages");
    }

    @ParameterizedTest
    @MethodSource("databases")
    void generatedCodeCompilesAndRuns(Path release, Engine engine) throws Exception {
        assertThat(runProgram(release, restore(release, engine)))
                .isEqualTo(Files.readAllLines(release.resolve("program/expected.txt")));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aNewerDatabaseIsRefusedByEveryEntryPoint(Path release, Engine engine) throws Exception {
        String database = restore(release, engine);
        execute(database, "UPDATE _rdf2rdb SET value = '99' WHERE name = 'format'");

        for (ThrowingCallable entry : List.<ThrowingCallable>of(
                () -> DatabaseGraph.open(database).close(),
                () -> Exporter.from(database).to(folder.resolve("out.nt")),
                () -> Server.on(database).port(0).start().close(),
                () -> Converter.from(release.resolve("library.ttl")).update(database, OnConflict.FAIL),
                () -> runProgram(release, database))) {
            assertThatThrownBy(entry)
                    .isInstanceOf(Rdf2RdbException.class)
                    .hasMessageContainingAll("format 99", "Upgrade rdf2rdb");
        }
    }

    private String restore(Path release, Engine engine) throws IOException, SQLException {
        if (engine == Engine.SQLITE) {
            return "jdbc:sqlite:" + Files.copy(release.resolve("library.db"), folder.resolve("library.db"));
        }
        String database = engine.newDatabase(folder);
        execute(database, Files.readString(release.resolve("library.sql")));
        return database;
    }

    private static void execute(String database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private void assertHolds(String database, Path source, Path release) {
        Graph expected = RDFDataMgr.loadGraph(source.toString());
        UpdateAction.readExecute(release.resolve("changes.ru").toString(), expected);
        Path exported = folder.resolve("exported.nt");

        Exporter.from(database).to(exported);

        assertThat(RDFDataMgr.loadGraph(exported.toString()).isIsomorphicWith(expected))
                .as(() -> Checkout.read(exported))
                .isTrue();
    }

    private List<String> runProgram(Path release, String database) throws IOException {
        Path classes = folder.resolve("classes");
        Path generated = release.resolve("generated");
        Javac.compile(List.of(generated, release.resolve("program")), classes);
        URL[] path = {classes.toUri().toURL(), generated.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            return GeneratedCode.call(loader.loadClass("org.example.Program"), "run", database);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
