package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the tables and columns that a mapping names, and runs its queries far enough to know their columns. */
final class Sources {
    private static final int MAX_CHOICES = 8;
    private static final String IDENTIFIER = "\"(?:[^\"]|\"\")+\"|[^.\"]+";
    private static final Pattern QUALIFIED = Pattern.compile("(" + IDENTIFIER + ")\\.(" + IDENTIFIER + ")");
    private static final Pattern QUERY =
            Pattern.compile("(?is)(?:[\\s(]|--[^\\n]*+|/\\*.*?\\*/)*+(select|with|values|table)\\b");
    private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");
    private static final String HAS_SCHEME = "%s LIKE '%:%'";

    final Catalog catalog;
    final Dialect dialect;
    final DirectIris iris;
    private final Connection connection;

    Sources(Connection connection, Catalog catalog, DirectIris iris) throws SQLException {
        this.connection = connection;
        this.catalog = catalog;
        this.iris = iris;
        this.dialect = Dialect.of(connection);
    }

    SqlTable table(Part name) {
        String written = name.text();
        Optional<SqlTable> table = catalog.find(written).or(() -> catalog.find(unquoted(written)));
        Matcher qualified = QUALIFIED.matcher(written);
        if (table.isEmpty() && qualified.matches()) {
            try {
                String schema = Objects.requireNonNullElse(connection.getSchema(), "main");
                table = unquoted(qualified.group(1)).equalsIgnoreCase(schema)
                        ? catalog.find(unquoted(qualified.group(2)))
                        : Optional.of(Catalog.describe(connection, written, "SELECT * FROM " + written));
            } catch (SQLException e) {
                throw name.fault(ValueText.quote(written) + " cannot be read: " + reason(e) + ". Correct the name");
            }
        }
        return table.orElseThrow(() -> name.fault(ValueText.quote(written) + " is no table or view of the database; "
                + choices(written, catalog.tables().stream().map(SqlTable::name).toList())));
    }

    SqlTable query(Part query) {
        String select = query.text().replaceFirst("[;\\s]+$", "").strip();
        if (!QUERY.matcher(select).lookingAt()) {
            throw query.fault("is not a query; write one SELECT");
        }
        try {
            SqlTable result = Catalog.describe(connection, "the query at line " + query.line(), select);
            for (String column : result.columnNames()) {
                if (Collections.frequency(result.columnNames(), column) > 1) {
                    throw query.fault(
                            "has several columns called " + ValueText.quote(column) + "; rename them with AS");
                }
            }
            return result;
        } catch (SQLException e) {
            throw query.fault("does not run: " + reason(e) + ". Correct the SELECT");
        }
    }

    /** @param place where the name is written, alone or in a template */
    SqlColumn column(SqlTable table, String name, Part place) {
        return table.find(name)
                .or(() -> table.find(unquoted(name)))
                .orElseThrow(() -> place.fault("names " + ValueText.quote(name) + ", which is no column of "
                        + table.name() + "; " + choices(name, table.columnNames())));
    }

    /** Checks that the database can compare each column with its partner. */
    void checkJoin(SqlTable child, List<String> own, SqlTable parent, List<String> others, Part place) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SELECT 1 FROM " + child.rows().sql() + " c JOIN "
                    + parent.rows().sql() + " p ON "
                    + Slot.equal(Slot.in(child.joined(own), "c"), Slot.in(parent.joined(others), "p")) + " LIMIT 0");
        } catch (SQLException e) {
            throw place.fault("cannot be joined: " + reason(e) + ". Join columns of one type, or cast one in a query");
        }
    }

    /** The texts of a template for IRIs, with the base before them if they are relative. */
    static List<String> absolute(List<String> texts, String base) {
        List<String> whole = new ArrayList<>(texts);
        if (!ABSOLUTE.matcher(texts.get(0)).lookingAt()) {
            whole.set(0, base + texts.get(0));
        }
        return whole;
    }

    /** A column of IRIs, of which the relative ones get a start. */
    TermMap iris(Column column, String start) {
        if (column.type() != ValueType.STRING) {
            return TermMap.Template.iri(List.of(start, ""), List.of(column));
        }
        Column.Declared declared = Objects.requireNonNull(column.declared());
        String read = ("CASE WHEN " + HAS_SCHEME + " THEN %s ELSE ").replace(Column.Declared.OPERAND, declared.read())
                + Sql.constant(start) + " || " + declared.read() + " END";
        String write = declared.write()
                .replace(
                        Column.Declared.OPERAND,
                        start.endsWith(":") ? "replace(%s, " + Sql.constant(start) + ", '')" : "%s");
        return new TermMap.Resource(
                new Column(column.name(), column.format(), new Column.Declared(declared.loose(), read, write)));
    }

    /** The same for subjects, which are looked up often: an index serves them if none is relative. */
    TermMap subjectIris(SqlTable table, Column column, Part place) {
        if (column.type() == ValueType.STRING) {
            String relative = "SELECT 1 FROM " + table.rows().sql() + " t WHERE NOT "
                    + HAS_SCHEME.replace(Column.Declared.OPERAND, column.in("t")) + " LIMIT 1";
            try (Statement statement = connection.createStatement();
                    ResultSet row = statement.executeQuery(relative)) {
                if (!row.next()) {
                    return new TermMap.Resource(column);
                }
            } catch (SQLException e) {
                throw place.fault("cannot be read: " + reason(e));
            }
        }
        return iris(column, iris.base());
    }

    private static String unquoted(String name) {
        boolean quoted = name.length() > 2 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    private static String choices(String typed, List<String> names) {
        return names.isEmpty()
                ? "there are none, so check that this is the right database"
                : "use one such as " + String.join(", ", NearestNames.to(unquoted(typed), names, MAX_CHOICES));
    }

    private static String reason(SQLException failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
