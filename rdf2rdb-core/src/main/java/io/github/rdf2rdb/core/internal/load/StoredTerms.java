package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.graph.internal.syntax.TripleTerms;

/** Gives an encoded term the text that the graph writes for it inside a triple term. */
final class StoredTerms {
    private StoredTerms() {}

    static String text(Analysis analysis, long term) {
        Statements statements = analysis.statements();
        if (Statements.isResource(term)) {
            return TripleTerms.resource(analysis.labels().iri((int) term));
        }
        if (statements.isTripleTerm(term)) {
            Statements.TripleTerm triple = statements.tripleTerm(term);
            return TripleTerms.enclose(
                    text(analysis, triple.subject()),
                    text(analysis, triple.predicate()),
                    text(analysis, triple.object()));
        }
        return TermText.PLAIN.of(statements.literal(term));
    }
}
