package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Reads the term maps of R2RML. */
final class R2rmlTerms {

    private enum Kind {
        IRI,
        BLANK,
        LITERAL
    }

    /** A template, taken apart: one more text than names. */
    private record Pieces(List<String> texts, List<String> names) {}

    private final Sources sources;

    R2rmlTerms(Sources sources) {
        this.sources = sources;
    }

    static String rr(String name) {
        return Language.R2RML.term(name);
    }

    TermMap subject(Part map, SqlTable table) {
        TermMap term = read(map, table, false);
        if (Terms.makesLiterals(term)) {
            throw map.fault("makes literals, which cannot be subjects; use rr:IRI or rr:BlankNode");
        }
        return term;
    }

    TermMap object(Part map, SqlTable table) {
        return read(map, table, true);
    }

    static TermMap constant(Part value) {
        if (value.node().isBlank()) {
            throw value.fault("cannot be a blank node; use an IRI");
        }
        return new TermMap.Constant(value.node());
    }

    private TermMap read(Part map, SqlTable table, boolean object) {
        Part constant = map.optional(rr("constant"));
        Part column = map.optional(rr("column"));
        Part template = map.optional(rr("template"));
        if (Stream.of(constant, column, template).filter(Objects::nonNull).count() != 1) {
            throw map.fault("needs exactly one of rr:constant, rr:column and rr:template");
        }
        if (constant != null) {
            return constant(constant);
        }
        boolean tagged = map.has(rr("language")) || map.has(rr("datatype"));
        Kind kind = kind(map, object && (column != null || tagged) ? Kind.LITERAL : Kind.IRI);
        if (tagged && kind != Kind.LITERAL) {
            throw map.fault("has rr:language or rr:datatype but makes no literals; remove it");
        }
        if (column == null) {
            return template(map, Objects.requireNonNull(template), table, kind);
        }
        Column value = sources.column(table, column.text(), column).value();
        List<String> bare = List.of("", "");
        return switch (kind) {
            case IRI -> object ? sources.iris(value, sources.iris.base()) : sources.subjectIris(table, value, column);
            case BLANK -> TermMap.Template.blank(bare, List.of(value));
            case LITERAL -> {
                Node like = literal(map);
                boolean natural = !tagged
                        || (like.getLiteralDatatypeURI().equals(value.format().datatype())
                                && value.type() != ValueType.STRING);
                yield natural ? new TermMap.Value(value, null, null) : new TermMap.Template(bare, List.of(value), like);
            }
        };
    }

    private TermMap template(Part map, Part template, SqlTable table, Kind kind) {
        Pieces pieces = pieces(template);
        List<Column> columns = pieces.names.stream()
                .map(name -> sources.column(table, name, template).value())
                .toList();
        TermMap.Template term =
                switch (kind) {
                    case IRI -> TermMap.Template.iri(Sources.absolute(pieces.texts, sources.iris.base()), columns);
                    case BLANK -> TermMap.Template.blank(pieces.texts, columns);
                    case LITERAL -> new TermMap.Template(pieces.texts, columns, literal(map));
                };
        return columns.isEmpty() ? new TermMap.Constant(Templates.fill(term, List.of())) : term;
    }

    private static Pieces pieces(Part template) {
        String text = template.text();
        Pieces pieces = new Pieces(new ArrayList<>(), new ArrayList<>());
        StringBuilder piece = new StringBuilder();
        boolean inName = false;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (escaped || "\\{}".indexOf(c) < 0) {
                piece.append(c);
            } else if (c != '\\') {
                if (inName != (c == '}')) {
                    throw unbalanced(template);
                }
                (inName ? pieces.names : pieces.texts).add(piece.toString());
                piece.setLength(0);
                inName = !inName;
            }
            escaped = !escaped && c == '\\';
        }
        if (inName) {
            throw unbalanced(template);
        }
        pieces.texts.add(piece.toString());
        return pieces;
    }

    private static Fault unbalanced(Part template) {
        return template.fault("has a brace without its partner; close it, or put \\\\ before it if it is text");
    }

    private static Kind kind(Part map, Kind otherwise) {
        Part type = map.optional(rr("termType"));
        if (type == null) {
            return otherwise;
        }
        Kind kind = Map.of(rr("IRI"), Kind.IRI, rr("BlankNode"), Kind.BLANK, rr("Literal"), Kind.LITERAL)
                .get(type.iri().getURI());
        if (kind == null) {
            throw type.fault("has to be rr:IRI, rr:BlankNode or rr:Literal");
        }
        return kind;
    }

    /** A literal with the language or datatype that the term map asks for. */
    private static Node literal(Part map) {
        Part language = map.optional(rr("language"));
        Part datatype = map.optional(rr("datatype"));
        if (language == null) {
            return Terms.node(Literal.typed(
                    "", datatype == null ? Datatypes.STRING : datatype.iri().getURI()));
        }
        if (datatype != null) {
            throw datatype.fault("cannot stand beside rr:language; keep one");
        }
        if (!Language.isTag(language.text())) {
            throw language.fault(
                    ValueText.quote(language.text()) + " is not a language tag; use one such as en or pt-BR");
        }
        return Terms.node(Literal.tagged("", language.text()));
    }
}
