package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.SchemaMapping;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;

/**
 * The inverse of a term map: the condition on its columns for making one given term.
 *
 * @param exact whether only those rows pass; otherwise more may, and the term has to be compared once it is read
 */
public record Match(Fragment condition, boolean exact) {
    private static final Match NEVER = new Match(Fragment.FALSE, true);
    private static final Match UNKNOWN = new Match(Fragment.TRUE, false);

    public boolean never() {
        return condition.equals(Fragment.FALSE);
    }

    public static Match of(MappedSession session, Slot slot, Node term) throws SQLException {
        TermMap map = slot.map();
        if (map instanceof TermMap.Constant constant) {
            return constant.term().equals(term) ? new Match(Fragment.TRUE, true) : NEVER;
        }
        if (map instanceof TermMap.Reference reference) {
            return ofReference(session, reference, slot, term);
        }
        if (map instanceof TermMap.Template template) {
            return ofTemplate(session, template, slot, term);
        }
        if (map instanceof TermMap.Value value) {
            return term.isLiteral() ? ofValue(session, value, slot, term) : NEVER;
        }
        String stored = Terms.stored(term);
        return stored == null
                ? NEVER
                : new Match(
                        equalTo(session, slot.columns().get(0), map.columns().get(0), stored), true);
    }

    /** The condition on a row of a triples map for having this subject. */
    public static Match ofSubject(MappedSession session, TriplesMap map, String alias, Node term) throws SQLException {
        return isEntityTable(session, map)
                ? ofId(session, map, SchemaMapping.ID.in(alias), term)
                : of(session, Slot.of(map.subject(), map.table(), alias), term);
    }

    /** Whether the triples map is that of an entity table in a database that rdf2rdb made. */
    public static boolean isEntityTable(MappedSession session, TriplesMap map) {
        return session.mapping().schema() != null && map.exclusive() && map.subject() instanceof TermMap.Resource;
    }

    private static Match ofId(MappedSession session, TriplesMap map, String column, Node term) throws SQLException {
        Long id = session.census().idIn(map.name(), term);
        return id == null ? NEVER : new Match(Fragment.with(column + " = ?", id), true);
    }

    private static Match ofReference(MappedSession session, TermMap.Reference reference, Slot slot, Node term)
            throws SQLException {
        TriplesMap target = session.mapping().triplesMap(reference.target());
        if (isEntityTable(session, target)) {
            return ofId(session, target, slot.columns().get(0), term);
        }
        Match subject = ofSubject(session, target, "target", term);
        String keys = "(" + String.join(", ", slot.columns()) + ") IN (SELECT "
                + String.join(", ", Slot.in(reference.targetColumns(), "target")) + " FROM "
                + target.table().sql() + " target WHERE ";
        return subject.never() ? NEVER : new Match(subject.condition.between(keys, ")"), subject.exact);
    }

    private static Match ofTemplate(MappedSession session, TermMap.Template template, Slot slot, Node term)
            throws SQLException {
        if (!Templates.invertible(template)) {
            return UNKNOWN;
        }
        List<String> texts = Templates.split(template, term);
        if (texts == null) {
            return NEVER;
        }
        List<Fragment> conditions = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Column column = template.columns().get(i);
            if (session.census().hasIrregular(slot.table(), column)) {
                return UNKNOWN;
            }
            Literal literal = Literal.typed(texts.get(i), column.format().datatype());
            ValueColumns.Stored stored = new ValueColumns(session.dialect(), column.format()).storeLiteral(literal);
            if (stored == null || stored.spelling() != null) {
                return NEVER;
            }
            conditions.add(equalTo(session, slot.columns().get(i), column, stored.value()));
        }
        return new Match(Fragment.all(conditions), true);
    }

    private static Match ofValue(MappedSession session, TermMap.Value value, Slot slot, Node term) throws SQLException {
        Column column = value.column();
        String expression = slot.columns().get(0);
        ValueColumns.Stored stored =
                new ValueColumns(session.dialect(), column.format()).storeLiteral(Terms.literal(term));
        boolean spelled = session.census().hasSpellings(value);
        Fragment condition = Fragment.FALSE;
        if (stored != null && stored.value() instanceof LangString text) {
            String lang = slot.columns().get(1);
            condition = equalTo(session, expression, column, text.text())
                    .then(
                            " AND ",
                            Fragment.with(
                                    language(lang) + " = ?",
                                    text.lang() == null ? "" : text.lang().toLowerCase(Locale.ROOT)));
        } else if (stored != null) {
            condition = equalTo(session, expression, column, stored.value());
        }
        if (session.census().hasIrregular(slot.table(), column)) {
            String irregular = session.syntax().irregular(expression, column.type());
            return new Match(condition.between("(", " OR " + irregular + ")"), false);
        }
        return stored == null || (stored.spelling() != null && !spelled) ? NEVER : new Match(condition, !spelled);
    }

    /** A column of language tags, in the form in which equal tags are equal text. Empty where there is none. */
    public static String language(String column) {
        return "lower(replace(coalesce(" + column + ", ''), '_', '-'))";
    }

    private static Fragment equalTo(MappedSession session, String expression, Column column, Object stored) {
        return column.declared() != null && stored instanceof String text
                ? DeclaredValues.isText(session.dialect(), expression, column.declared(), text)
                : Fragment.value(column.type(), stored).between(expression + " = ", "");
    }
}
