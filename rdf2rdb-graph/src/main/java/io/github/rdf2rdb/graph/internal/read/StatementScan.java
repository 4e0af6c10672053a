package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.syntax.TripleTerms;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Reads the triples of {@code _statement}, each once, and none that a field gives too. */
public final class StatementScan implements Scan {
    private final MappedSession session;
    private final Cursor cursor;
    private final Set<Node> objectsSeen = new HashSet<>();
    private @Nullable Triple last;

    private StatementScan(MappedSession session, Cursor cursor) {
        this.session = session;
        this.cursor = cursor;
    }

    /** Whether any row may match the pattern. */
    public static boolean mayHold(
            MappedSession session, @Nullable Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        Census census = session.census();
        String select = "SELECT 1 FROM _statement WHERE ";
        return session.mapping().schema() != null
                && census.exists(Fragment.of("SELECT 1 FROM _statement"))
                && census.exists(condition(null, property, null).between(select, ""))
                && census.exists(condition(subject, property, object).between(select, ""));
    }

    static @Nullable Scan open(
            MappedSession session, @Nullable Node subject, @Nullable Node property, @Nullable Node object)
            throws SQLException {
        if (!mayHold(session, null, property, null)) {
            return null;
        }
        String select = "SELECT " + Sql.quoteAll(StatementRow.COLUMNS) + " FROM _statement WHERE ";
        Fragment query = condition(subject, property, object).between(select, " ORDER BY subject, property, id");
        return new StatementScan(session, session.queryData(query));
    }

    /** Holds for every row that matches; the objects of literals and triple terms are yet to be compared. */
    public static Fragment condition(@Nullable Node subject, @Nullable Node property, @Nullable Node object) {
        List<Fragment> conditions = new ArrayList<>();
        if (subject != null) {
            conditions.add(holds("subject = ?", subject));
        }
        if (property != null) {
            conditions.add(holds("property = ?", property));
        }
        if (object != null && object.isLiteral()) {
            conditions.add(Fragment.with(
                    "kind = 'literal' AND object = ?", StorableText.escape(object.getLiteralLexicalForm())));
        } else if (object != null) {
            conditions.add(
                    object.isTripleTerm()
                            ? Fragment.of("kind = 'triple'")
                            : holds("kind = 'resource' AND object = ?", object));
        }
        return Fragment.all(conditions);
    }

    private static Fragment holds(String sql, Node resource) {
        String stored = Terms.stored(resource);
        return stored == null ? Fragment.FALSE : Fragment.with(sql, stored);
    }

    public static Triple triple(StatementRow row) {
        Node object =
                switch (row.kind()) {
                    case RESOURCE -> Terms.resource(row.object());
                    case LITERAL -> Terms.node(row.objectLiteral());
                    case TRIPLE -> TripleTerms.parse(row.object());
                };
        return Triple.create(Terms.resource(row.subject()), NodeFactory.createURI(row.property()), object);
    }

    @Override
    public @Nullable Triple next() throws SQLException {
        while (cursor.next()) {
            Triple triple = triple(StatementRow.read(cursor.row(), 1));
            if (last == null
                    || !last.getSubject().equals(triple.getSubject())
                    || !last.getPredicate().equals(triple.getPredicate())) {
                objectsSeen.clear();
            }
            last = triple;
            if (objectsSeen.add(triple.getObject()) && !PatternScan.mapped(session, triple)) {
                return triple;
            }
        }
        return null;
    }

    @Override
    public void close() {
        cursor.close();
    }
}
