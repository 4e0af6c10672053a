package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.design.Design;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Creates the tables and fills them. One thread builds rows while the caller's thread writes them. */
public final class Loader {
    private static final int QUEUED_BATCHES = 16;
    private static final Batch END = new Batch(new Batch.Target("", List.of(""), List.of()));

    private final Analysis analysis;
    private final Design design;
    private final Progress progress;
    private final BlockingQueue<Batch> queue = new ArrayBlockingQueue<>(QUEUED_BATCHES);
    private @Nullable Load built;

    public Loader(Analysis analysis, Design design, Progress progress) {
        this.analysis = analysis;
        this.design = design;
        this.progress = progress;
    }

    public LoadResult load(Connection connection) throws SQLException {
        Dialect dialect = Dialect.of(connection);
        Schema schema = design.schema();
        Ddl ddl = new Ddl(schema, dialect);
        FutureTask<LoadResult> building = new FutureTask<>(() -> buildRows(dialect));
        // Once the rows are built, their thread sums them up while this one builds the indexes.
        FutureTask<LoadedWriter> summing =
                new FutureTask<>(() -> new LoadedChecksums(Objects.requireNonNull(built)).sumUp());
        Thread builder = new Thread(
                () -> {
                    building.run();
                    summing.run();
                },
                "rdf2rdb-rows");
        builder.start();
        try (BatchWriter writer = dialect.loadsByCopy() ? new CopyWriter(connection) : new InsertWriter(connection)) {
            writer.start(analysis.statements().size() / Math.max(1, ddl.tables().size()));
            Scripts.run(connection, ddl.beforeRows());
            OwnTables.writeSchema(connection, schema);
            for (Batch batch = queue.take(); !batch.equals(END); batch = queue.take()) {
                writer.write(batch);
            }
            LoadResult result = building.get();
            for (int table = 0; table < schema.tables().size(); table++) {
                writer.finishTable(
                        schema.tables().get(table).sqlName(),
                        result.tables().get(table).rows());
            }
            complete(connection, ddl);
            summing.get().write(connection);
            return result;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Rdf2RdbException("The load was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            stop(builder);
        }
    }

    /** The builder must not outlive the load: the memory that it reads is freed next. */
    private void stop(Thread builder) {
        boolean interrupted = Thread.interrupted();
        while (builder.isAlive()) {
            builder.interrupt();
            queue.clear();
            try {
                builder.join(100);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private LoadResult buildRows(Dialect dialect) {
        try {
            Progress.Phase phase = progress.start(
                    "Loading", design.members().stream().mapToLong(List::size).sum(), "rows");
            Rows rows = new Rows(analysis, design.members());
            Load load = new Load(
                    analysis, design.schema(), dialect, rows, new Overflow(analysis, this::enqueue), this::enqueue);
            Owners owners = new Owners(load);
            List<LoadResult.TableFigures> tables = new ArrayList<>();
            for (int table = 0; table < design.members().size(); table++) {
                tables.add(new TableLoader(load, owners, table).load(phase));
            }
            built = load;
            return load.overflow().finish(tables);
        } finally {
            enqueue(END);
        }
    }

    private void enqueue(Batch batch) {
        try {
            queue.put(batch);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The load has stopped");
        }
    }

    private void complete(Connection connection, Ddl ddl) throws SQLException {
        List<String> steps = new ArrayList<>(ddl.afterRows());
        ddl.tables().forEach(table -> steps.add("ANALYZE " + Sql.quote(table.sqlName())));
        Progress.Phase phase = progress.start("Indexing", steps.size(), "steps");
        for (String step : steps) {
            Scripts.run(connection, List.of(step));
            phase.advance(1);
        }
    }
}
