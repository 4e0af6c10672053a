package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.Numbers;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Collects the result columns of a query, and gives a reader for each term among them. */
public final class Projection {
    /** Reads one term from the current row; null where the row has none. */
    @FunctionalInterface
    public interface Reader {
        @Nullable
        Node read(ResultSet row) throws SQLException;
    }

    private final MappedSession session;
    private final List<Fragment> columns = new ArrayList<>();

    public Projection(MappedSession session) {
        this.session = session;
    }

    /** Adds a result column, and returns its JDBC index. */
    public int add(Fragment expression) {
        columns.add(expression);
        return columns.size();
    }

    public int add(String expression) {
        return add(Fragment.of(expression));
    }

    public int size() {
        return columns.size();
    }

    /** What follows {@code SELECT}. */
    public Fragment list() {
        return columns.isEmpty() ? Fragment.of("1") : Fragment.join(", ", columns);
    }

    /** The same, for columns that have no parameters. */
    public String sql() {
        return list().sql();
    }

    public Reader add(Slot slot) throws SQLException {
        return add(slot, Fragment.TRUE);
    }

    /** Adds a term that a row has only where a condition holds. */
    public Reader add(Slot unresolved, Fragment condition) throws SQLException {
        // A reference is read by a subquery, which would also run for a NULL.
        Fragment presence = unresolved.map() instanceof TermMap.Reference
                ? Fragment.all(List.of(condition, unresolved.isPresent()))
                : condition;
        Slot slot = unresolved.resolved(session.mapping());
        int first = columns.size() + 1;
        if (slot.map() instanceof TermMap.Constant constant) {
            if (presence.equals(Fragment.TRUE)) {
                return row -> constant.term();
            }
            add(Fragment.of("1").onlyIf(presence));
            return row -> row.getInt(first) == 1 ? constant.term() : null;
        }
        if (slot.map() instanceof TermMap.Value value) {
            return addValue(value, slot.columns(), presence);
        }
        slot.columns().forEach(column -> add(Fragment.of(column).onlyIf(presence)));
        if (slot.map() instanceof TermMap.Template template) {
            return row -> readTemplate(template, row, first);
        }
        return row -> {
            String stored = row.getString(first);
            return stored == null ? null : Terms.resource(stored);
        };
    }

    private Reader addValue(TermMap.Value value, List<String> expressions, Fragment presence) throws SQLException {
        int index = add(Fragment.of(expressions.get(0)).onlyIf(presence));
        if (value.lang() != null) {
            add(Fragment.of(expressions.get(1)).onlyIf(presence));
        }
        if (value.column().declared() != null) {
            return row -> {
                Literal literal = DeclaredValues.literal(session.dialect(), value.column(), row, index);
                return literal == null ? null : Terms.node(literal);
            };
        }
        TermMap.Spellings spellings = session.census().hasSpellings(value) ? value.spellings() : null;
        int rowIdIndex = spellings == null ? 0 : add(expressions.get(expressions.size() - 1));
        ValueColumns values = new ValueColumns(session.dialect(), value.column().format());
        return row -> {
            Object stored;
            try {
                stored = values.read(row, index);
            } catch (SQLException e) {
                return Terms.node(misfit(row, index));
            }
            if (stored == null) {
                return null;
            }
            Spelling spelling = spellings == null
                    ? null
                    : session.census().spelling(spellings, row.getLong(rowIdIndex), values.key(stored));
            return Terms.node(values.literal(stored, spelling));
        };
    }

    private @Nullable Node readTemplate(TermMap.Template template, ResultSet row, int first) throws SQLException {
        List<String> texts = new ArrayList<>();
        for (Column column : template.columns()) {
            int index = first + texts.size();
            if (row.getObject(index) == null) {
                return null;
            }
            texts.add(literal(column, row, index).lexical());
        }
        return Templates.fill(template, texts);
    }

    private Literal literal(Column column, ResultSet row, int index) throws SQLException {
        if (column.declared() != null) {
            return Objects.requireNonNull(DeclaredValues.literal(session.dialect(), column, row, index));
        }
        try {
            Object stored = new ValueColumns(session.dialect(), column.format()).read(row, index);
            return column.format().spell(Objects.requireNonNull(stored));
        } catch (SQLException e) {
            return misfit(row, index);
        }
    }

    /** A value that is not of its column's type is the literal of the type that it does have. */
    private static Literal misfit(ResultSet row, int index) throws SQLException {
        Object cell = row.getObject(index);
        if (cell instanceof Integer || cell instanceof Long) {
            return Literal.typed(cell.toString(), Datatypes.INTEGER);
        }
        if (cell instanceof Double number) {
            return Literal.typed(Numbers.spell(number), Datatypes.DOUBLE);
        }
        if (cell instanceof byte[] bytes) {
            return Literal.typed(Base64.getEncoder().encodeToString(bytes), Datatypes.BASE64);
        }
        return Literal.typed(String.valueOf(cell), Datatypes.STRING);
    }
}
