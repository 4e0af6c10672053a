package io.github.rdf2rdb.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import io.github.rdf2rdb.testing.Engine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.IntStream;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

class OpeningTest {
    @TempDir
    Path folder;

    /** Puts a starting copy with one book beside the compiled class, as the build does for generated code. */
    @BeforeAll
    static void bundle() throws Exception {
        Path file = Path.of(Shop.class.getResource("shop.schema.json").toURI()).resolveSibling("shop.db");
        Files.deleteIfExists(file);
        try (ShopDatabase db = ShopDatabase.open(Shop.create("jdbc:sqlite:" + file))) {
            db.book().insert(Shop.book("bundled"));
        }
    }

    @Test
    void copiesTheBundledDataOnceAndKeepsWhatIsAdded() {
        Path file = folder.resolve("new folder ü").resolve("shop?.db");
        try (ShopDatabase db = ShopDatabase.open(file)) {
            db.book().insert(Shop.book("added"));
        }
        try (ShopDatabase db = ShopDatabase.open(file)) {
            assertThat(Shop.titles(db.book().findAll())).isEqualTo("bundled added");
        }
        assertThat(file.getParent().toFile().list()).containsExactly("shop?.db");
    }

    @Test
    void severalThreadsCanOpenANewFileAtOnce() {
        Path file = folder.resolve("shop.db");
        IntStream.range(0, 8).parallel().forEach(i -> {
            try (ShopDatabase db = ShopDatabase.open(file)) {
                db.book().insert(Shop.book("t"));
            }
        });
        try (ShopDatabase db = ShopDatabase.open(file)) {
            assertThat(db.book().count()).isEqualTo(9);
        }
    }

    @Test
    void neverTouchesAFileThatIsSomethingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "These are notes, and not a database at all.");
        assertThatThrownBy(() -> ShopDatabase.open(file))
                .isInstanceOf(DatabaseException.class)
                .hasMessageStartingWith(file + ": the file is not a database");
        assertThatThrownBy(() -> Connections.openUnchanged(JdbcUrl.of(file)))
                .hasMessageStartingWith(file + ": the file is not a database");
        assertThat(file).hasContent("These are notes, and not a database at all.");
        assertThatThrownBy(() -> ShopDatabase.open("jdbc:sqlite:" + folder.resolve("typo.db")))
                .hasMessageContaining("no such database");
    }

    @Test
    void aTemporaryDatabaseHasWalAndForeignKeysAndGoesWhenClosed() {
        ShopDatabase db = ShopDatabase.openTemporary();
        Path file = Path.of(
                db.<String>withConnection(connection -> ask(connection, "SELECT file FROM pragma_database_list")));
        assertThat(db.<String>withConnection(connection -> ask(connection, "PRAGMA journal_mode")))
                .isEqualTo("wal");
        assertThat(db.<String>withConnection(connection -> ask(connection, "PRAGMA foreign_keys")))
                .isEqualTo("1");
        db.close();
        db.close();
        assertThat(file.getParent()).doesNotExist();
        assertThatThrownBy(() -> db.book().count()).hasMessageContaining("closed");
    }

    @Test
    void openingUnchangedLeavesTheFileAsItWas() throws IOException {
        Path file = folder.resolve("foreign.db");
        Shop.create("jdbc:sqlite:" + file);
        byte[] before = Files.readAllBytes(file);
        try (Connections connections = Connections.openUnchanged(JdbcUrl.of(file))) {
            assertThat(connections.<String>snapshot(session -> ask(session.connection(), "PRAGMA journal_mode")))
                    .isEqualTo("delete");
        }
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void replacesAnIdleConnectionThatTheServerDropped() throws Exception {
        String url = Shop.create(Engine.POSTGRESQL.newDatabase(folder));
        try (ShopDatabase db = ShopDatabase.open(url);
                Connection admin = DriverManager.getConnection(url);
                PreparedStatement drop = admin.prepareStatement("SELECT pg_terminate_backend(?)")) {
            db.book().insert(Shop.book("kept"));
            drop.setInt(1, db.withConnection(pooled -> pooled.unwrap(PGConnection.class)
                    .getBackendPID()));
            drop.execute();
            Thread.sleep(600);

            assertThat(db.book().count()).isEqualTo(1);
        }
    }

    @Test
    void aPasswordNeverReachesAMessageOrTheDriversLog() {
        String server = Engine.POSTGRESQL.newDatabase(folder).replaceFirst("/postgres\\?.*", "");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Logger driver = Logger.getLogger("org.postgresql");
        StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
        handler.setLevel(Level.ALL);
        driver.addHandler(handler);
        driver.setLevel(Level.FINE);
        try {
            for (String url : List.of(
                    server + "/missing?user=postgres&password=hunter2",
                    server + "/missing?password=hunter2&user=postgres&sslpassword=hunter2",
                    server + "/missing?password=hunter2%",
                    server + "/missing?password=hunter2&options=%",
                    server + "?password=hunter2",
                    server + "/missing;password=hunter2",
                    server + "/missing&password=hunter2",
                    server.replace("//", "//ada:hunter2@") + "/missing",
                    server.replace("//", "//ada:hunter2?@") + "/missing",
                    server.replace("jdbc:postgresql://", "postgres://ada:hunter2@") + "/missing",
                    "jdbc:other:thin:ada/hunter2@missing")) {
                assertThat(catchThrowable(() -> ShopDatabase.open(url)))
                        .as(url)
                        .isInstanceOf(Rdf2RdbException.class)
                        .satisfies(failure ->
                                assertThat(Throwables.getStackTrace(failure)).doesNotContain("hunter2"));
            }
        } finally {
            driver.setLevel(null);
            driver.removeHandler(handler);
            handler.close();
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("missing").doesNotContain("hunter2");
    }

    private static String ask(Connection connection, String sql) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql);
                ResultSet row = query.executeQuery()) {
            return row.next() ? row.getString(1) : null;
        }
    }
}
