package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.update.UpdateRequest;

/** Parses SPARQL with a database's prefixes declared, and its base IRI in place of the working directory. */
public final class Requests {
    private static final String FOREIGN_BASE = "http://example.org/";
    private static final Pattern PREFIXED_NAME = Pattern.compile("(?<![\\w.-])([A-Za-z][\\w.-]*+)?:");
    private static final String PROLOGUE = "(?is)(?:\\s|#[^\\r\\n]*+|(?:PREFIX|BASE)[^<]*+<[^>]*+>)*+";
    private static final Pattern UPDATE =
            Pattern.compile(PROLOGUE + "(?:INSERT|DELETE|WITH|LOAD|CLEAR|DROP|CREATE|ADD|MOVE|COPY)\\b");
    private static final Pattern QUERY = Pattern.compile(PROLOGUE + "(?:SELECT|ASK|CONSTRUCT|DESCRIBE)\\b");
    private static final String BYTE_ORDER_MARK = String.valueOf((char) 0xFEFF);

    private Requests() {}

    /** Whether the text starts as an update does, and not as a query. */
    public static boolean isUpdate(String text) {
        return startsWith(UPDATE, text);
    }

    private static boolean startsWith(Pattern keywords, String text) {
        return keywords.matcher(withoutMark(text)).lookingAt();
    }

    public static Query query(String text, Mapping mapping) {
        if (text.isBlank()) {
            throw new SparqlException("The query is empty");
        }
        Query query = new Query();
        declarePrefixes(query, text, mapping);
        try {
            return QueryFactory.parse(query, withoutMark(text), base(mapping), Syntax.syntaxARQ);
        } catch (JenaException e) {
            throw isUpdate(text)
                    ? new SparqlException("This is an update, where a query is expected", e)
                    : malformed(e);
        }
    }

    public static UpdateRequest update(String text, Mapping mapping) {
        UpdateRequest request = new UpdateRequest();
        declarePrefixes(request, text, mapping);
        try {
            UpdateFactory.parse(request, withoutMark(text), base(mapping), Syntax.syntaxARQ);
            return request;
        } catch (JenaException e) {
            throw startsWith(QUERY, text)
                    ? new SparqlException("This is a query, where an update is expected", e)
                    : malformed(e);
        }
    }

    /** Only those that the text may use, since the result of a CONSTRUCT lists them all. */
    private static void declarePrefixes(Prologue prologue, String text, Mapping mapping) {
        for (Matcher name = PREFIXED_NAME.matcher(text); name.find(); ) {
            String prefix = Objects.requireNonNullElse(name.group(1), "");
            String namespace = mapping.prefixes().get(prefix);
            if (namespace != null && TermText.isPrefix(prefix) && prologue.getPrefix(prefix) == null) {
                prologue.setPrefix(prefix, namespace);
            }
        }
    }

    private static String withoutMark(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    public static String base(Mapping mapping) {
        Schema schema = mapping.schema();
        return schema == null ? FOREIGN_BASE : schema.baseIri();
    }

    /** The first line has the place; the rest lists every token of the grammar that could have followed. */
    private static SparqlException malformed(JenaException failure) {
        String reason = Objects.requireNonNullElse(failure.getMessage(), "it is nested too deeply");
        return new SparqlException(
                "The SPARQL is malformed: " + reason.lines().findFirst().orElse(""), failure);
    }
}
