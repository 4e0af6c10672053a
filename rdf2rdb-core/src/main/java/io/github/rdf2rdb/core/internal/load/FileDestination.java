package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/** A SQLite file. It is built under another name with no journal, and moved into place when it is complete. */
final class FileDestination implements Destination {
    private static final List<String> COMPANIONS = List.of("-wal", "-shm", "-journal");

    private final Path file;
    private final boolean overwrite;

    FileDestination(Path file, boolean overwrite) {
        this.file = file.toAbsolutePath();
        this.overwrite = overwrite;
        requireFree();
        loadSqliteMeanwhile();
    }

    /** Unpacking the native library takes a while, and can be done while the input is read. */
    private static void loadSqliteMeanwhile() {
        Thread loading = new Thread(
                () -> {
                    try {
                        SQLiteJDBCLoader.initialize();
                    } catch (Exception e) {
                        // Connecting fails in the same way, and reports it.
                    }
                },
                "rdf2rdb-sqlite");
        loading.setDaemon(true);
        loading.start();
    }

    private void requireFree() {
        if (Files.isDirectory(file)) {
            throw new Rdf2RdbException(file + " is a folder. Name a file for the database");
        }
        if (!overwrite && file.toFile().length() > 0) {
            throw Destination.alreadyExists(file);
        }
    }

    @Override
    public <T> T create(Filling<T> filling) {
        // Not createTempFile, whose owner-only permissions would stay with the database.
        Path partial = file.resolveSibling(".rdf2rdb-" + UUID.randomUUID() + ".tmp");
        Thread cleanUp = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.createFile(partial);
            T result = fill(partial, filling);
            requireFree();
            for (String companion : COMPANIONS) {
                Files.deleteIfExists(file.resolveSibling(file.getFileName() + companion));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } catch (IOException e) {
            throw new Rdf2RdbException(
                    "Cannot write " + file + ": " + e + ". Check the folder, or set database to another", e);
        } catch (SQLException e) {
            // A quota or a limit on file size shows as an I/O error.
            boolean full = e.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                    || e.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code;
            throw new Rdf2RdbException(
                    "Cannot write " + file + ": "
                            + (full
                                    ? "the disk is full or takes no more. Free some space, or set database to another disk"
                                    : e.getMessage()),
                    e);
        } finally {
            partial.toFile().delete();
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }

    private static <T> T fill(Path partial, Filling<T> filling) throws SQLException, IOException {
        T result;
        try (Connection connection = JdbcUrl.of(partial).connect()) {
            Scripts.run(
                    connection,
                    List.of(
                            "PRAGMA journal_mode = OFF",
                            "PRAGMA synchronous = OFF",
                            "PRAGMA foreign_keys = OFF",
                            "PRAGMA cache_size = -8192",
                            "PRAGMA analysis_limit = 2000"));
            connection.setAutoCommit(false);
            result = filling.fill(connection);
            connection.commit();
        }
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
        return result;
    }
}
