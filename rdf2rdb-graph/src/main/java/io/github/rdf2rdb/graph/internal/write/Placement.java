package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Projection;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Plans to store one triple by one rule, if its object fits and the place is free. */
final class Placement {
    /** Why a rule cannot take a triple. */
    record Refusal(Kind kind, @Nullable Node expected, String reason) {}

    private record LinkValue(RowChange owner, Rule rule, String valueKey) {}

    private final Change change;
    private final MappedSession session;
    private final Map<LinkValue, Node> linked = new HashMap<>();

    Placement(Change change) {
        this.change = change;
        this.session = change.session;
    }

    /** The rule, and any other that shares its field: a reference by id and one by IRI. */
    static List<Rule> rulesOfField(TriplesMap map, Rule rule) {
        Field field = rule.field();
        return field == null || field.content() instanceof Content.Values
                ? List.of(rule)
                : map.rules().stream()
                        .filter(other -> other.property().equals(rule.property()) && field.equals(other.field()))
                        .toList();
    }

    /** The columns that hold the rule's object. */
    static List<Column> columns(Rule rule) {
        List<Column> columns = rule.object().columns();
        return rule.object() instanceof TermMap.Value value && value.spellings() != null
                ? columns.subList(0, columns.size() - 1)
                : columns;
    }

    static @Nullable Node datatype(Rule rule) {
        if (rule.object() instanceof TermMap.Value value) {
            return NodeFactory.createURI(value.column().format().datatype());
        }
        return Terms.makesLiterals(rule.object()) ? null : NodeFactory.createURI(Datatypes.XSD + "anyURI");
    }

    /** The condition, on the alias {@code o}, for the rows of a link that give a stored row this object. */
    static Fragment linkRows(Change change, RowChange owner, Rule rule, Node object) throws SQLException {
        Rule.Link link = Objects.requireNonNull(rule.link());
        List<Fragment> conditions = Cell.equations(Cell.pointing(link.columns(), owner, link.ownerColumns()));
        Slot slot = Slot.of(rule.object(), link.table(), "o");
        conditions.add(Match.of(change.session, slot, object).condition());
        if (rule.object() instanceof TermMap.Value value
                && change.session.census().hasIrregular(link.table(), value.column())) {
            // A match lets every irregular cell pass; of those, only the one that reads as this literal is meant.
            String column = slot.columns().get(0);
            String irregular =
                    change.session.syntax().irregular(column, value.column().type());
            conditions.add(Fragment.with(
                    "(NOT (" + irregular + ") OR CAST(" + column + " AS TEXT) = ?)",
                    StorableText.replace(object.getLiteralLexicalForm())));
        }
        return Fragment.all(conditions);
    }

    @Nullable
    Refusal place(RowChange row, Rule rule, Triple triple, Inverse.Encoded encoded) throws SQLException {
        Rule.Link link = rule.link();
        Refusal refusal;
        if (link == null) {
            refusal = placeInRow(row, rule, triple, encoded);
        } else if (Inverse.linksInTarget(session.mapping(), rule)) {
            refusal = placeInTarget(row, link, encoded);
        } else {
            refusal = placeInLink(row, rule, link, triple, encoded);
        }
        String key = encoded.valueKey();
        if (refusal == null
                && key != null
                && rule.object() instanceof TermMap.Value value
                && value.spellings() != null
                && (encoded.spelling() != null || session.census().hasSpellings(value))) {
            String field = value.spellings().field();
            change.after.add(
                    new Change.Planned(triple, () -> OwnRows.respell(session, row, field, key, encoded.spelling())));
        }
        return refusal;
    }

    private @Nullable Refusal placeInRow(RowChange row, Rule rule, Triple triple, Inverse.Encoded encoded)
            throws SQLException {
        for (Rule part : rulesOfField(row.map, rule)) {
            Triple present = row.added.get(part);
            if (present == null && !row.isNew()) {
                present = PatternScan.ofRule(session, row.map, part, row.subject, null).stream()
                        .filter(stored -> !change.gone.contains(stored))
                        .findFirst()
                        .orElse(null);
            }
            if (present != null) {
                return new Refusal(
                        Kind.NON_MATCHING_TRIPLE,
                        present.getObject(),
                        "the field holds one value, and has " + change.text().of(present.getObject())
                                + "; delete that first");
            }
        }
        for (Cell cell : encoded.cells()) {
            // A column can serve several rules, and the subject too.
            if (rule.field() == null
                    && row.isFilled(cell.column().name())
                    && !Objects.deepEquals(row.valueOf(cell.column()), cell.resolve())) {
                return new Refusal(
                        Kind.NON_MATCHING_TRIPLE,
                        null,
                        "the column " + cell.column().name() + " has the value " + row.valueOf(cell.column()));
            }
        }
        row.set(encoded.cells());
        row.added.put(rule, triple);
        return null;
    }

    private static @Nullable Refusal placeInTarget(RowChange row, Rule.Link link, Inverse.Encoded encoded)
            throws SQLException {
        RowChange target = Objects.requireNonNull(encoded.cells().get(0).source());
        String column = link.columns().get(0).name();
        if (target.isFilled(column)) {
            return new Refusal(
                    Kind.UNIQUE_VIOLATION,
                    null,
                    "the object can belong to one subject, and " + target.map.name() + "." + column + " names another");
        }
        target.set(Cell.pointing(link.columns(), row, link.ownerColumns()));
        return null;
    }

    private @Nullable Refusal placeInLink(
            RowChange row, Rule rule, Rule.Link link, Triple triple, Inverse.Encoded encoded) throws SQLException {
        String key = encoded.valueKey();
        if (key != null) {
            LinkValue value = new LinkValue(row, rule, key);
            Node twin = linked.containsKey(value) ? linked.get(value) : storedTwin(row, rule, link, triple, encoded);
            if (twin != null) {
                return new Refusal(
                        Kind.NON_MATCHING_TRIPLE,
                        twin,
                        "the field holds each value once, and has it as "
                                + change.text().of(twin));
            }
            linked.put(value, triple.getObject());
        }
        List<Cell> cells = Cell.pointing(link.columns(), row, link.ownerColumns());
        cells.addAll(encoded.cells());
        change.after.add(new Change.Planned(triple, () -> session.update(Cell.insert(link.table(), cells))));
        return null;
    }

    /** Another spelling of the same value that the set has and keeps. */
    private @Nullable Node storedTwin(RowChange row, Rule rule, Rule.Link link, Triple triple, Inverse.Encoded encoded)
            throws SQLException {
        if (row.isNew()) {
            return null;
        }
        List<Cell> cells = Cell.pointing(link.columns(), row, link.ownerColumns());
        cells.add(encoded.cells().get(0));
        Projection projection = new Projection(session);
        Projection.Reader reader = projection.add(Slot.of(rule.object(), link.table(), "o"));
        String select = "SELECT " + projection.sql() + " FROM " + link.table().sql() + " o WHERE ";
        try (Cursor cursor = session.query(Fragment.all(Cell.equations(cells)).between(select, ""))) {
            while (cursor.next()) {
                Node stored = Objects.requireNonNull(reader.read(cursor.row()));
                if (Objects.equals(
                                Terms.literal(stored).lang(),
                                Terms.literal(triple.getObject()).lang())
                        && !change.gone.contains(Triple.create(row.subject, rule.property(), stored))) {
                    return stored;
                }
            }
        }
        return null;
    }
}
