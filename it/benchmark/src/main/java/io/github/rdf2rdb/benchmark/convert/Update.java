package io.github.rdf2rdb.benchmark.convert;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.runtime.OnConflict;
import java.nio.file.Path;

/** Updates a SQLite file to an RDF file, and prints the result. */
public final class Update {
    private Update() {}

    public static void main(String[] args) {
        System.out.println(
                Converter.from(Path.of(args[0])).log(line -> {}).update("jdbc:sqlite:" + args[1], OnConflict.FAIL));
    }
}
