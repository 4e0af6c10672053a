package io.github.rdf2rdb.core.internal.analyze;

import java.util.List;
import java.util.stream.Stream;

/** The settings that leave triples out. An empty include list includes everything. */
public record Selection(
        List<String> includeClasses,
        List<String> excludeClasses,
        List<String> includeProperties,
        List<String> excludeProperties,
        List<String> includeLanguages,
        List<String> excludeLanguages) {

    boolean selectsAll() {
        return Stream.of(
                        includeClasses,
                        excludeClasses,
                        includeProperties,
                        excludeProperties,
                        includeLanguages,
                        excludeLanguages)
                .allMatch(List::isEmpty);
    }
}
