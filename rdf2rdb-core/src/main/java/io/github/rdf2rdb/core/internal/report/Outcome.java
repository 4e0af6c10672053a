package io.github.rdf2rdb.core.internal.report;

import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures;
import io.github.rdf2rdb.core.internal.design.Design;
import io.github.rdf2rdb.core.internal.load.LoadResult;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known once a conversion is done.
 *
 * @param figures counted only when a report is wanted
 */
public record Outcome(
        List<Path> files,
        long triples,
        LeftOut leftOut,
        @Nullable GraphFigures figures,
        Design design,
        LoadResult loaded,
        List<Warning> warnings) {

    /** How many triples each kind of setting left out. */
    public record LeftOut(long byClass, long byProperty, long byLanguage, long byGraph) {
        public long total() {
            return byClass + byProperty + byLanguage + byGraph;
        }
    }

    public long linkTables() {
        return design.schema().tables().stream()
                .flatMap(table -> table.fields().stream())
                .filter(field -> field.storage() instanceof Storage.LinkTable)
                .count();
    }
}
