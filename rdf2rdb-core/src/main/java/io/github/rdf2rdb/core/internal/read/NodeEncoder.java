package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.TextDirection;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Writes Jena's triples into the store. */
final class NodeEncoder {
    private final StatementWriter writer;
    private final Map<String, Integer> predicates = new HashMap<>();
    private final Map<String, Integer> datatypes = new HashMap<>();
    private final Map<String, Integer> languages = new HashMap<>();
    private @Nullable Node lastSubject;
    private int lastSubjectNumber;

    NodeEncoder(StatementWriter writer) {
        this.writer = writer;
    }

    void add(Triple triple, long line, long column) {
        if (!triple.getSubject().equals(lastSubject)) {
            lastSubject = triple.getSubject();
            lastSubjectNumber = resource(triple.getSubject());
        }
        writer.add(lastSubjectNumber, predicate(triple), term(triple.getObject()), line, column);
    }

    private int resource(Node node) {
        return node.isBlank() ? writer.blank(node.getBlankNodeLabel()) : writer.iri(node.getURI());
    }

    private int predicate(Triple triple) {
        return predicates.computeIfAbsent(triple.getPredicate().getURI(), writer::iri);
    }

    private long term(Node node) {
        if (node.isLiteral()) {
            return writer.literal(tag(node), node.getLiteralLexicalForm());
        }
        if (node.isTripleTerm()) {
            Triple triple = node.getTriple();
            return writer.tripleTerm(resource(triple.getSubject()), predicate(triple), term(triple.getObject()));
        }
        return resource(node);
    }

    private int tag(Node literal) {
        String datatype = literal.getLiteralDatatypeURI();
        String language = literal.getLiteralLanguage();
        if (language.isEmpty()) {
            return datatypes.computeIfAbsent(datatype, iri -> writer.tag(new Statements.Tag(iri, null)));
        }
        TextDirection direction = literal.getLiteralBaseDirection();
        return languages.computeIfAbsent(
                direction == null ? language : language + "--" + direction.direction(),
                tag -> writer.tag(new Statements.Tag(datatype, tag)));
    }
}
