package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.RdfLists;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.merge.Checksums;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums up every triple that was loaded, so that an update can tell the source's changes from the application's. */
final class LoadedChecksums {
    private final Load load;
    private final Analysis analysis;
    private final Statements statements;
    private final RdfLists lists;
    private final IntSet spilledCells;
    /** By resource: its place among the properties, and its checksum once that is known. */
    private final int[] propertyNumbers;

    private final long[] resourceSums;

    LoadedChecksums(Load load) {
        this.load = load;
        analysis = load.analysis();
        statements = analysis.statements();
        lists = analysis.lists();
        spilledCells = load.overflow().spilledCells();
        propertyNumbers = new int[statements.resourceCount()];
        resourceSums = new long[propertyNumbers.length];
    }

    LoadedWriter sumUp() {
        LoadedWriter writer = new LoadedWriter(numberProperties());
        for (int table = 0; table < load.schema().tables().size(); table++) {
            for (int subject : load.rows().resources(table)) {
                add(writer, subject);
            }
        }
        spilledCells.forEach(cell -> add(writer, cell));
        return writer;
    }

    private List<String> numberProperties() {
        Map<String, Integer> properties = new TreeMap<>();
        for (int statement = 0; statement < statements.size(); statement++) {
            int property = statements.predicate(statement);
            if (propertyNumbers[property] == 0) {
                propertyNumbers[property] = 1;
                properties.put(statements.iri(property), property);
            }
        }
        int number = 0;
        for (int property : properties.values()) {
            propertyNumbers[property] = number++;
        }
        return List.copyOf(properties.keySet());
    }

    private void add(LoadedWriter writer, int subject) {
        int start = statements.start(subject);
        long[] triples = new long[statements.end(subject) - start];
        for (int i = 0; i < triples.length; i++) {
            triples[i] = Checksums.triple(
                    propertyNumbers[statements.predicate(start + i)], checksum(statements.object(start + i)));
        }
        writer.add(analysis.labels().iri(subject), triples);
    }

    private long literal(long term) {
        byte[] utf8 = statements.utf8(term);
        Statements.Tag tag = statements.tag(statements.tagOf(term));
        return utf8 == null
                ? Checksums.literal(statements.literal(term))
                : Checksums.literal(utf8, tag.datatype(), tag.lang());
    }

    private long checksum(long term) {
        if (!Statements.isResource(term)) {
            return statements.isTripleTerm(term)
                    ? Checksums.tripleTerm(StoredTerms.text(analysis, term))
                    : literal(term);
        }
        int resource = (int) term;
        if (lists.isList(term) && !spilledCells.contains(resource)) {
            return Checksums.list(lists.members(term)
                    .intStream()
                    .mapToLong(member -> checksum(statements.object(member)))
                    .toArray());
        }
        if (resourceSums[resource] == 0) {
            resourceSums[resource] = Checksums.resource(analysis.labels().iri(resource));
        }
        return resourceSums[resource];
    }
}
