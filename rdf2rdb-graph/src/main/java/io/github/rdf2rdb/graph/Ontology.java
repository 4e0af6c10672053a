package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.owl.DirectOntology;
import io.github.rdf2rdb.graph.internal.owl.StoredOntology;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.runtime.Rdf2RdbException;

/** Describes the classes and properties that a database is exported with, in OWL 2 DL. */
public final class Ontology {
    private Ontology() {}

    /**
     * The ontology of the triples that the exporter would write, as Turtle. Nothing in the database changes.
     *
     * @throws Rdf2RdbException if the exporter has a mapping file, whose terms have ontologies of their own
     */
    public static String of(Exporter source) {
        MappingChoice choice = source.choice();
        if (choice.file() != null) {
            throw new Rdf2RdbException(
                    "The terms of a mapping file have ontologies of their own. Leave the mapping out");
        }
        try (MappedDatabase mapped = source.open()) {
            return mapped.read(session -> mapped.mapping().schema() == null
                    ? DirectOntology.of(session, choice.iris(), choice.foldLinkTables())
                    : StoredOntology.of(session, choice.iris().base()));
        }
    }
}
