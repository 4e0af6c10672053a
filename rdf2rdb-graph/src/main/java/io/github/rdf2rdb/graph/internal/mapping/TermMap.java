package io.github.rdf2rdb.graph.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Makes one RDF term from the columns of a row. A NULL makes no term, and so no triple. */
public sealed interface TermMap {
    /** The columns that are read, in order. */
    List<Column> columns();

    /** The same term for every row. */
    record Constant(Node term) implements TermMap {
        @Override
        public List<Column> columns() {
            return List.of();
        }
    }

    /** A column that holds an IRI, or {@code _:} and the label of a blank node. */
    record Resource(Column column) implements TermMap {
        @Override
        public List<Column> columns() {
            return List.of(column);
        }
    }

    /**
     * A literal.
     *
     * @param lang the column of the language tag; present when, and only when, the format is of language strings
     * @param spellings where the original spellings are kept, if the database keeps any
     */
    record Value(
            Column column, @Nullable Column lang, @Nullable Spellings spellings) implements TermMap {
        @Override
        public List<Column> columns() {
            List<Column> columns = new ArrayList<>(List.of(column));
            if (lang != null) {
                columns.add(lang);
            }
            if (spellings != null) {
                columns.add(spellings.rowId());
            }
            return columns;
        }
    }

    /** The key of a field in {@code _lexical}. */
    record Spellings(String table, Column rowId, String field) {}

    /**
     * Text with the values of columns in it. In an IRI or a blank node's label, the values are percent-encoded.
     *
     * @param texts what stands before, between and after the columns: one more than there are columns
     * @param like a term of the kind to make, with the datatype or language that a literal gets
     */
    record Template(List<String> texts, List<Column> columns, Node like) implements TermMap {
        public static Template iri(List<String> texts, List<Column> columns) {
            return new Template(texts, columns, RDF.Nodes.nil);
        }

        public static Template blank(List<String> texts, List<Column> columns) {
            return new Template(texts, columns, NodeFactory.createBlankNode("b"));
        }
    }

    /**
     * The subject of the one row that a foreign key points at. For a join that can find several rows, use a {@link
     * Rule.Link} instead.
     *
     * @param target the name of a triples map
     * @param targetColumns a unique key of the target's table
     */
    record Reference(List<Column> columns, String target, List<Column> targetColumns) implements TermMap {}
}
