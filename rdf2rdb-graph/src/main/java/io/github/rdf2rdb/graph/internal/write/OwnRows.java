package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.read.Cursor;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.StatementScan;
import io.github.rdf2rdb.graph.internal.syntax.TripleTerms;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Writes the rows of {@code _statement} and {@code _lexical}. */
final class OwnRows {
    private OwnRows() {}

    /** Whether {@code _statement} can hold the triple. */
    static boolean storable(Triple triple) {
        Node object = triple.getObject();
        return Terms.stored(triple.getSubject()) != null
                && triple.getPredicate().isURI()
                && Terms.stored(triple.getPredicate()) != null
                && (object.isLiteral()
                        || Terms.stored(object) != null
                        || (object.isTripleTerm() && storable(object.getTriple())));
    }

    static void insertStatement(MappedSession session, Triple triple) throws SQLException {
        String subject = Objects.requireNonNull(Terms.stored(triple.getSubject()));
        String property = triple.getPredicate().getURI();
        Node object = triple.getObject();
        StatementRow row;
        if (object.isLiteral()) {
            row = StatementRow.literal(subject, property, Terms.literal(object));
        } else if (object.isTripleTerm()) {
            row = StatementRow.triple(subject, property, TripleTerms.format(object));
        } else {
            row = StatementRow.resource(subject, property, Objects.requireNonNull(Terms.stored(object)));
        }
        session.update(Fragment.with(StatementRow.INSERT, row.cells().toArray()));
    }

    /** Plans to delete the matching rows of {@code _statement}, and returns their triples. */
    static Set<Triple> takeStatements(Change change, Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        MappedSession session = change.session;
        Set<Triple> taken = new LinkedHashSet<>();
        if (!StatementScan.mayHold(session, null, property, null)) {
            return taken;
        }
        String select = "SELECT id, " + Sql.quoteAll(StatementRow.COLUMNS) + " FROM _statement WHERE ";
        try (Cursor cursor =
                session.query(StatementScan.condition(subject, property, object).between(select, " ORDER BY id"))) {
            while (cursor.next()) {
                Triple triple = StatementScan.triple(StatementRow.read(cursor.row(), 2));
                if (object == null || object.equals(triple.getObject())) {
                    Fragment delete = Fragment.with(
                            "DELETE FROM _statement WHERE id = ?", cursor.row().getLong(1));
                    change.before.add(new Change.Planned(triple, () -> session.update(delete)));
                    taken.add(triple);
                }
            }
        }
        return taken;
    }

    /** Makes {@code spelling} the only one of a value; null leaves it none. */
    static void respell(MappedSession session, RowChange row, String field, String key, @Nullable Spelling spelling)
            throws SQLException {
        session.update(Fragment.with(
                "DELETE FROM _lexical WHERE table_name = ? AND row_id = ? AND field = ? AND value = ?",
                row.map.name(),
                row.id(),
                field,
                key));
        if (spelling != null) {
            session.census().noteSpelling(row.map.name(), field);
            session.update(Fragment.with(
                    Spelling.INSERT, row.map.name(), row.id(), field, key, spelling.lexical(), spelling.datatype()));
        }
    }

    /** Deletes the spellings of one field of a row, or with null of all its fields. */
    static void forgetSpellings(MappedSession session, RowChange row, @Nullable String field) throws SQLException {
        Fragment delete =
                Fragment.with("DELETE FROM _lexical WHERE table_name = ? AND row_id = ?", row.map.name(), row.id());
        session.update(field == null ? delete : delete.then(" AND ", Fragment.with("field = ?", field)));
    }
}
