package io.github.rdf2rdb.benchmark.convert;

import io.github.rdf2rdb.core.Converter;
import java.nio.file.Path;

/** Converts an RDF file into a new SQLite file, and prints the number of triples. */
public final class Convert {
    private Convert() {}

    public static void main(String[] args) {
        System.out.println(Converter.from(Path.of(args[0]))
                .log(line -> {})
                .into("jdbc:sqlite:" + args[1])
                .triples());
    }
}
