package io.github.rdf2rdb.benchmark.bsbm;

import io.github.rdf2rdb.benchmark.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.query.Dataset;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Jena's own store, filled with the million triples. */
public final class Tdb2 {
    private Tdb2() {}

    /** Opens the store in the work folder, loading it first unless an earlier run has. Do not change its triples. */
    public static Dataset open(Workbench bench) throws IOException {
        Path folder = bench.file("tdb2");
        if (!Files.exists(folder)) {
            Path unfinished = Files.createTempDirectory(bench.file(""), "tdb2");
            Dataset data = TDB2Factory.connectDataset(unfinished.toString());
            DataLoader loader = LoaderFactory.phasedLoader(data.asDatasetGraph(), (format, arguments) -> {});
            loader.startBulk();
            loader.load(bench.bsbm("nt").toString());
            loader.finishBulk();
            TDBInternal.expel(data.asDatasetGraph());
            Files.move(unfinished, folder);
        }
        return TDB2Factory.connectDataset(folder.toString());
    }
}
