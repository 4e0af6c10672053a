package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.read.Census;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Says, from the census, when SQL on a term's columns means the same as SPARQL on the term. */
final class Exactness {
    private final MappedSession session;
    private final Census census;

    Exactness(MappedSession session) {
        this.session = session;
        this.census = session.census();
    }

    /** Whether the columns alone give each term, in one way. */
    boolean plain(Slot slot) throws SQLException {
        if (slot.map() instanceof TermMap.Value value) {
            return !census.hasSpellings(value) && !census.hasIrregular(slot.table(), value.column());
        }
        if (slot.map() instanceof TermMap.Template template) {
            for (Column column : template.columns()) {
                if (census.hasIrregular(slot.table(), column)) {
                    return false;
                }
            }
            return Templates.invertible(template);
        }
        return true;
    }

    /** Whether rows with different columns have different terms, and the other way round. */
    boolean distinguishes(Slot slot) throws SQLException {
        if (!plain(slot)) {
            return false;
        }
        if (slot.map() instanceof TermMap.Value value && value.lang() != null) {
            String lang = value.lang().in("t");
            return !census.exists(Fragment.of("SELECT 1 FROM " + slot.table().sql() + " t GROUP BY "
                    + Match.language(lang) + " HAVING count(DISTINCT coalesce(" + lang + ", '-')) > 1"));
        }
        // Only rdf2rdb's own columns are known to have a collation that tells all texts apart.
        return session.mapping().schema() != null
                || !(slot.map() instanceof TermMap.Value value && value.column().type() == ValueType.STRING);
    }

    /** Whether the text of the first column sorts by code point as it does in Java. */
    boolean sortsLikeJava(Slot slot) throws SQLException {
        return !any(slot, session.syntax().sortsUnlikeJava(first(slot)));
    }

    /** Whether the integers of the first column fit 32 bits, so that sums and products cannot overflow. */
    boolean small(Slot slot) throws SQLException {
        return !any(slot, first(slot) + " NOT BETWEEN " + Integer.MIN_VALUE + " AND " + Integer.MAX_VALUE);
    }

    /** Whether any string has a base direction. ARQ neither sorts nor searches those as it does other strings. */
    boolean hasDirections(Slot slot) throws SQLException {
        return slot.map() instanceof TermMap.Value value
                && value.lang() != null
                && any(slot, value.lang().in("t") + " LIKE '%--%'");
    }

    private static String first(Slot slot) {
        return slot.map().columns().get(0).in("t");
    }

    private boolean any(Slot slot, String condition) throws SQLException {
        return census.anyCell(slot.table(), condition);
    }

    /** The condition for being the same term. */
    @Nullable
    Fragment sameTerm(Bound one, Bound other) throws SQLException {
        Slot a = one.slot();
        Slot b = other.slot();
        if (Terms.makesLiterals(a.map()) != Terms.makesLiterals(b.map())
                || (other.row() != null && one.excludes(other.row()))) {
            return Fragment.FALSE;
        }
        if (a.map() instanceof TermMap.Constant constant) {
            return is(b, constant.term());
        }
        if (b.map() instanceof TermMap.Constant constant) {
            return is(a, constant.term());
        }
        if (a.map() instanceof TermMap.Resource && b.map() instanceof TermMap.Resource) {
            return Fragment.of(Slot.equal(a.columns(), b.columns()));
        }
        if (!plain(a) || !plain(b)) {
            return null;
        }
        if (!Terms.mayMeet(a.map(), b.map())) {
            return Fragment.FALSE;
        }
        if (a.map() instanceof TermMap.Value x && b.map() instanceof TermMap.Value y) {
            return x.column().format().equals(y.column().format()) ? sameValue(a, b, x) : null;
        }
        if (a.map() instanceof TermMap.Template x && b.map() instanceof TermMap.Template y) {
            boolean alike = x.texts().equals(y.texts())
                    && x.like().equals(y.like())
                    && formats(x).equals(formats(y));
            return alike ? Fragment.of(Slot.equal(a.columns(), b.columns())) : null;
        }
        // In a database that rdf2rdb made, templates name list cells, which no column of IRIs holds.
        return session.mapping().schema() == null ? null : Fragment.FALSE;
    }

    private Fragment sameValue(Slot a, Slot b, TermMap.Value value) {
        String left = a.columns().get(0);
        boolean foreignText =
                session.mapping().schema() == null && value.column().type() == ValueType.STRING;
        String condition = (foreignText ? session.syntax().byCodePoint(left) : left) + " = "
                + b.columns().get(0);
        if (value.lang() != null) {
            condition += " AND " + Match.language(a.columns().get(1)) + " = "
                    + Match.language(b.columns().get(1));
        }
        return Fragment.of(condition);
    }

    private static List<ValueFormat> formats(TermMap term) {
        return term.columns().stream().map(Column::format).toList();
    }

    /** The condition for being this term. */
    @Nullable
    Fragment is(Slot slot, Node term) throws SQLException {
        Match match = Match.of(session, slot, term);
        return match.exact() ? match.condition() : null;
    }
}
