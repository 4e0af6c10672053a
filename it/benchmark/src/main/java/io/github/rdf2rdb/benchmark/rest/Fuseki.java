package io.github.rdf2rdb.benchmark.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Fuseki on TDB2, with its defaults and without a request log. */
final class Fuseki {
    /** Fuseki's fastest text format. */
    static final String FORMAT = "application/n-triples";

    private Fuseki() {}

    /** Loads the store, unless an earlier run has left it complete. */
    static void load(Path source, Path folder) throws IOException {
        if (Files.exists(folder)) {
            return;
        }
        Path unfinished = Files.createTempDirectory(Objects.requireNonNull(folder.getParent()), "tdb2");
        DatasetGraph store = DatabaseMgr.connectDatasetGraph(unfinished.toString());
        DataLoader loader = LoaderFactory.phasedLoader(store, (format, arguments) -> {});
        loader.startBulk();
        loader.load(source.toString());
        loader.finishBulk();
        TDBInternal.expel(store);
        Files.move(unfinished, folder);
    }

    static int start(Path folder) {
        return FusekiServer.create()
                .loopback(true)
                .port(0)
                .add("/data", DatabaseMgr.connectDatasetGraph(folder.toString()))
                .build()
                .start()
                .getHttpPort();
    }

    static String describe(String iri) {
        return "/data/query?query=" + URLEncoder.encode("DESCRIBE <" + iri + ">", UTF_8);
    }
}
