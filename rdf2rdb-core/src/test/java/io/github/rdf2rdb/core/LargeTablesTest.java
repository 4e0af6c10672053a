package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aTableWithManySparseReferencesIndexesOnlyTheFilledCells(Engine engine) {
        String turtle = IntStream.range(0, 70)
                .mapToObj(i -> ":n" + i + " a :Node ; :to" + i + " :n0 ; :page" + i + " :elsewhere .\n")
                .collect(Collectors.joining());

        Loaded db = Loaded.turtle(engine, folder, turtle);

        if (engine == Engine.SQLITE) {
            assertThat(db.sql("SELECT count(*) FROM pragma_index_list('node') WHERE partial"))
                    .containsExactly("140");
            assertThat(db.sql("EXPLAIN QUERY PLAN SELECT id FROM node WHERE to7_id = 1")
                            .toString())
                    .contains("node__to7_id__idx");
        }
    }

    @ParameterizedTest
    @EnumSource
    void oddValuesAmongManyPlainOnesKeepTheirSpelling(Engine engine) {
        String turtle = IntStream.range(0, 600)
                .mapToObj(i ->
                        ":n" + i + " a :Node ; :near :n" + (i + 1) % 600 + ", " + (i % 50 == 49 ? ":outside" : ":n0")
                                + " ; :size " + (i % 7 == 0 ? "0" : "") + i % 5
                                + " ; :note '" + (i % 9 == 0 ? "" : i % 9 == 1 ? "a\\u0000b" : "é😀")
                                + (i % 2 == 0 ? "'@en" : "'") + " .\n")
                .collect(Collectors.joining());

        Loaded db = Loaded.turtle(engine, folder, turtle);

        assertThat(db.sql("SELECT count(*) FROM node WHERE note = ''")).containsExactly("67");
    }
}
