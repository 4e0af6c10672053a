package io.github.rdf2rdb.benchmark.dao;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** What JMH measures. Each fork works on its own copy of the database. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class OfferBenchmark {
    static final int OFFERS = 55_700;
    static final int VENDORS = 29;

    /** The simple name of the {@link OfferStore}. */
    @Param("")
    public String store;

    /** The folder of the {@link Application}. */
    @Param("")
    public String classes;

    private final Random random = new Random(5);
    private Path file;
    private OfferStore offers;

    @Setup
    public void open() throws IOException, ReflectiveOperationException {
        Application application = new Application(Path.of(classes));
        file = Files.copy(application.startingCopy(), Path.of(classes, "fork.db"), StandardCopyOption.REPLACE_EXISTING);
        offers = application.open(OfferStore.class, store, "jdbc:sqlite:" + file);
    }

    @TearDown
    public void close() throws SQLException, IOException {
        offers.close();
        Files.delete(file);
    }

    @Benchmark
    public Object findById() throws SQLException {
        return offers.findById(1L + random.nextInt(OFFERS));
    }

    @Benchmark
    public Object page() throws SQLException {
        return offers.page(1L + random.nextInt(VENDORS), BigDecimal.valueOf(2000L + random.nextInt(6000)));
    }

    @Benchmark
    public long insertBatch() throws SQLException {
        return offers.insertBatch();
    }
}
