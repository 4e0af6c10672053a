package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Everything that was read. The caller closes the statements.
 *
 * @param prefixes for each prefix that any file declares, all the namespaces that it is declared for
 * @param namedGraphs how many named graphs were merged
 * @param leftOutByGraph how many triples the graph settings left out
 */
public record Input(
        List<Path> files,
        Statements statements,
        Map<String, Set<String>> prefixes,
        int namedGraphs,
        long leftOutByGraph,
        List<Warning> warnings) {}
