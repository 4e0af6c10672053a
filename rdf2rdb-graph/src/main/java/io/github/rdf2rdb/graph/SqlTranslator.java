package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.translate.Translation;
import io.github.rdf2rdb.runtime.Rdf2RdbException;

/** Translates SQL queries into SPARQL that gives the same rows on a database's graph. Safe to share between threads. */
public final class SqlTranslator {
    private final Exporter source;

    private SqlTranslator(Exporter source) {
        this.source = source;
    }

    /** Translates for the triples that the exporter would write, which a graph with the same options has too. */
    public static SqlTranslator on(Exporter source) {
        return new SqlTranslator(source);
    }

    /**
     * Translates one SELECT, and changes nothing in the database. NULL becomes an unbound variable.
     *
     * @throws Rdf2RdbException naming the construct, if there is no exact translation
     */
    public String translate(String sql) {
        try (MappedDatabase mapped = source.open()) {
            boolean direct = source.choice().file() == null && mapped.mapping().schema() == null;
            return mapped.read(session -> Translation.of(sql, session, direct));
        }
    }
}
