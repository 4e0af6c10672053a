package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.query.SqlDraft;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads and writes the rows of {@code _statement} that belong to entities. */
final class StatementTable {
    private static final String COLUMNS = String.join(", ", StatementRow.COLUMNS);

    private StatementTable() {}

    static Map<String, List<Statement>> read(Store store, Session session, Collection<?> subjects) throws SQLException {
        Map<String, List<Statement>> statements = new HashMap<>();
        SqlDraft draft = store.draft();
        String sql =
                "SELECT " + COLUMNS + " FROM _statement WHERE " + draft.among("subject", subjects) + " ORDER BY id";
        draft.forEach(session, sql, result -> {
            StatementRow row = StatementRow.read(result, 1);
            statements
                    .computeIfAbsent(row.subject(), subject -> new ArrayList<>())
                    .add(new Statement(row.property(), row.kind(), row.object(), row.datatype(), row.lang()));
        });
        return statements;
    }

    /**
     * Stores a resource's statements.
     *
     * @param replace whether those that it has now are removed unless they are among the wanted ones
     */
    static void write(Store store, Session session, String subject, List<Statement> wanted, boolean replace)
            throws SQLException {
        List<Statement> present = read(store, session, List.of(subject)).getOrDefault(subject, List.of());
        Set<Statement> statements = new LinkedHashSet<>(replace ? List.of() : present);
        for (Statement statement : wanted) {
            statements.add(present.contains(statement) ? statement : checked(statement));
        }
        if (statements.equals(new HashSet<>(present))) {
            return;
        }
        session.update("DELETE FROM _statement WHERE subject = ?", delete -> delete.setString(1, subject));
        List<Session.Binder> rows = new ArrayList<>();
        for (Statement statement : statements) {

            rows.add(new StatementRow(
                    subject,
                    statement.property(),
                    statement.kind(),
                    statement.object(),
                    statement.datatype(),
                    statement.lang())::bind);
        }
        session.batch(StatementRow.INSERT, rows);
    }

    /** What could not be exported again is refused. */
    private static Statement checked(Statement statement) {
        String property = Iris.checkAbsolute(Source.STATEMENTS, statement.property());
        String object = statement.object();
        if (statement.kind() == Statement.Kind.LITERAL) {
            String fault = ValueText.fault(new LangString(object, statement.lang()));
            if (fault != null) {
                throw new InvalidValueException(Source.STATEMENTS, fault);
            }
            String datatype = Objects.requireNonNullElse(statement.datatype(), Datatypes.STRING);
            Literal literal = statement.lang() == null || statement.lang().isEmpty()
                    ? Literal.typed(object, Iris.checkAbsolute(Source.STATEMENTS, datatype))
                    : Literal.tagged(object, statement.lang());
            return new Statement(property, statement.kind(), object, literal.datatype(), literal.lang());
        }
        if (statement.kind() == Statement.Kind.RESOURCE) {
            return new Statement(property, statement.kind(), Iris.check(Source.STATEMENTS, object), null, null);
        }
        return new Statement(property, statement.kind(), Iris.checkTripleTerm(Source.STATEMENTS, object), null, null);
    }
}
