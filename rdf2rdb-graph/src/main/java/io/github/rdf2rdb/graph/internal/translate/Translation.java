package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;

/** Turns the text of a SQL query into that of a SPARQL query. */
public final class Translation {
    private Translation() {}

    /** Translates for the session's mapping; {@code direct} says whether that is the Direct Mapping. */
    public static String of(String sql, MappedSession session, boolean direct) throws SQLException {
        Catalog catalog = Catalog.read(session.connection());
        Vocabulary vocabulary = new Vocabulary(session, catalog, direct);
        try {
            String sparql = new SetOperations(vocabulary)
                    .translate(SqlText.parse(KeywordNames.quoted(sql, catalog), vocabulary.isSqlite()), List.of())
                    .sparql();
            Query query = QueryFactory.create(sparql, Syntax.syntaxSPARQL_11);
            Map<String, String> prefixes = new TreeMap<>(session.mapping().prefixes());
            prefixes.putIfAbsent("rdf", Datatypes.RDF);
            prefixes.putIfAbsent("xsd", Datatypes.XSD);
            prefixes.forEach((prefix, namespace) -> {
                if (TermText.isPrefix(prefix) && sparql.contains("<" + namespace)) {
                    query.setPrefix(prefix, namespace);
                }
            });
            return query.serialize();
        } catch (StackOverflowError e) {
            throw new Rdf2RdbException("sql is nested too deeply to translate; split it into several queries", e);
        }
    }
}
