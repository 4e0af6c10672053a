package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Says where a mapping can be written through, and which cells make a given term. */
public final class Inverse {
    /**
     * The cells for one term.
     *
     * @param valueKey for a literal, the key of its value in {@code _lexical}
     */
    record Encoded(
            List<Cell> cells,
            @Nullable String valueKey,
            @Nullable Spelling spelling) {
        Encoded(List<Cell> cells) {
            this(cells, null, null);
        }
    }

    private Inverse() {}

    /** Why the rows of a triples map cannot be written, or null if they can. */
    public static @Nullable String obstacle(TriplesMap map) {
        if (map.readOnly() != null) {
            return map.readOnly();
        }
        if (!(map.table() instanceof LogicalTable.Named)) {
            return map.name() + " is the result of a SELECT";
        }
        if (map.key().isEmpty()) {
            return map.name() + " has no key that its subjects are made from";
        }
        return invertible(map.subject()) && !map.subject().columns().isEmpty()
                ? null
                : "the subjects of " + map.name() + " cannot be taken apart into column values";
    }

    /** Why the triples of a rule cannot be written, or null if they can. */
    public static @Nullable String obstacle(TriplesMap map, Rule rule) {
        String obstacle = obstacle(map);
        if (obstacle != null || rule.field() != null) {
            return obstacle;
        }
        if (!(map.holder(rule) instanceof LogicalTable.Named) || rule.condition() != null) {
            return "the property's values are selected by SQL";
        }
        return invertible(rule.object()) ? null : "the property's values cannot be taken apart into column values";
    }

    private static boolean invertible(TermMap term) {
        return !(term instanceof TermMap.Template template) || Templates.invertible(template);
    }

    /** Whether the rule's link is a column of the object's own row, as in a one-to-many relation. */
    static boolean linksInTarget(Mapping mapping, Rule rule) {
        return rule.link() != null
                && rule.object() instanceof TermMap.Reference reference
                && reference.columns().equals(reference.targetColumns())
                && mapping.triplesMap(reference.target())
                        .table()
                        .equals(rule.link().table());
    }

    /** The cells that make the term, or null if none do. */
    static @Nullable Encoded encode(Change change, TermMap map, Node term) throws SQLException {
        Dialect dialect = change.session.dialect();
        if (map instanceof TermMap.Value value) {
            return term.isLiteral() ? encodeValue(dialect, value, Terms.literal(term)) : null;
        }
        if (map instanceof TermMap.Reference reference) {
            RowChange target = change.rows.in(change.session.mapping().triplesMap(reference.target()), term);
            return target == null || target.deleted
                    ? null
                    : new Encoded(Cell.pointing(reference.columns(), target, reference.targetColumns()));
        }
        if (map instanceof TermMap.Template template) {
            return encodeTemplate(dialect, template, term);
        }
        if (map instanceof TermMap.Resource resource) {
            String stored = SchemaMapping.isCell(term) ? null : Terms.stored(term);
            return stored == null ? null : new Encoded(List.of(Cell.of(resource.column(), stored)));
        }
        return map.equals(new TermMap.Constant(term)) ? new Encoded(List.of()) : null;
    }

    private static @Nullable Encoded encodeValue(Dialect dialect, TermMap.Value value, Literal literal) {
        ValueColumns columns = new ValueColumns(dialect, value.column().format());
        ValueColumns.Stored stored = columns.storeLiteral(literal);
        boolean losesDatatype = value.column().declared() != null
                && value.column().type() == ValueType.STRING
                && !literal.datatype().equals(value.column().format().datatype());
        if (stored == null || losesDatatype) {
            return null;
        }
        List<Cell> cells = stored.value() instanceof LangString text
                ? List.of(
                        Cell.of(value.column(), text.text()),
                        Cell.of(Objects.requireNonNull(value.lang()), text.lang()))
                : List.of(Cell.of(value.column(), stored.value()));
        return new Encoded(cells, columns.key(stored.value()), stored.spelling());
    }

    private static @Nullable Encoded encodeTemplate(Dialect dialect, TermMap.Template template, Node term) {
        List<String> texts = Templates.split(template, term);
        if (texts == null) {
            return null;
        }
        List<Cell> cells = new ArrayList<>();
        for (Column column : template.columns()) {
            ValueColumns.Stored stored = new ValueColumns(dialect, column.format())
                    .storeLiteral(Literal.typed(
                            texts.get(cells.size()), column.format().datatype()));
            if (stored == null || stored.spelling() != null) {
                return null;
            }
            cells.add(Cell.of(column, stored.value()));
        }
        return new Encoded(cells);
    }
}
