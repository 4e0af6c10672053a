package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Field;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value and its place. One with neither a field nor a statement is a class that the table implies.
 *
 * @param statement the id of its row in {@code _statement}, or null
 */
record Cell(Term term, @Nullable Field field, @Nullable Long statement) {
    boolean mentionsAny(Set<String> iris) {
        return !iris.isEmpty() && term.mentions().stream().anyMatch(iris::contains);
    }

    static Set<Term> terms(List<Cell> cells) {
        Set<Term> terms = new LinkedHashSet<>();
        cells.forEach(cell -> terms.add(cell.term));
        return terms;
    }

    static Set<Long> checksums(List<Cell> cells) {
        Set<Long> checksums = new HashSet<>();
        cells.forEach(cell -> checksums.add(cell.term.checksum()));
        return checksums;
    }
}
