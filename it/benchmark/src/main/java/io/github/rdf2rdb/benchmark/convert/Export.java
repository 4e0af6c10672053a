package io.github.rdf2rdb.benchmark.convert;

import io.github.rdf2rdb.graph.Exporter;
import java.nio.file.Path;

/** Exports a database to a file, and prints the number of triples. */
public final class Export {
    private Export() {}

    public static void main(String[] args) {
        System.out.println(Exporter.from(args[0]).to(Path.of(args[1])));
    }
}
