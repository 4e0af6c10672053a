package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Scan;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Where the graph shows a database's tables and columns. The Direct Mapping shows them exactly. For any other mapping,
 * and for link tables, rows and triples are counted to make sure of it.
 */
final class Vocabulary {
    /**
     * A table in the graph: each row is a member of a class, or for a link table one triple of such a member.
     *
     * @param link the rule that gives the triples of a link table
     */
    record Rows(
            SqlTable table,
            TriplesMap map,
            Node type,
            @Nullable Rule link) {}

    /**
     * The way to a column's value.
     *
     * @param fromObject whether it starts at the object of a link, and not at the subject
     * @param conversion an expression, with {@code %s} for the term at the end of the way, if that is not the value
     */
    record Route(
            boolean fromObject,
            List<Node> properties,
            @Nullable String conversion,
            Type type,
            boolean nullable) {
        Route after(boolean startAtObject, List<Node> steps, boolean mayBeNull) {
            List<Node> all = Stream.concat(steps.stream(), properties.stream()).toList();
            return new Route(startAtObject, all, conversion, type, mayBeNull);
        }
    }

    private static final String USE_OTHER_MAPPING =
            " Write the query in SPARQL, or use a mapping that shows the table as it is";

    private final MappedSession session;
    private final Catalog catalog;
    private final boolean direct;
    private final boolean sqlite;
    private final ColumnTypes types;
    private final Map<String, Rows> tables = new HashMap<>();
    private final Map<List<String>, Route> routes = new HashMap<>();

    Vocabulary(MappedSession session, Catalog catalog, boolean direct) throws SQLException {
        this.session = session;
        this.catalog = catalog;
        this.direct = direct;
        this.sqlite =
                session.connection().getMetaData().getDatabaseProductName().equals("SQLite");
        this.types = new ColumnTypes(session, sqlite);
    }

    /** SQLite sorts NULL first, ignores ASCII case in LIKE, and holds booleans as numbers and dates as text. */
    boolean isSqlite() {
        return sqlite;
    }

    Rows table(String written) {
        List<SqlTable> found = SqlText.named(catalog.tables(), SqlTable::name, written);
        if (found.size() != 1) {
            throw Refusal.because(
                    written,
                    "there is no such table. The database has "
                            + catalog.tables().stream()
                                    .map(SqlTable::name)
                                    .limit(50)
                                    .collect(Collectors.joining(", ")));
        }
        return tables.computeIfAbsent(found.get(0).name(), name -> ask(() -> rows(found.get(0))));
    }

    Route route(Rows rows, SqlColumn column) {
        List<String> key = List.of(rows.table().name(), column.name());
        Route route = routes.get(key);
        if (route == null) {
            route = ask(() -> rows.link() == null ? ownRoute(rows, column) : linkRoute(rows, rows.link(), column));
            routes.put(key, route);
        }
        return route;
    }

    private interface Question<T> {
        T ask() throws SQLException;
    }

    private <T> T ask(Question<T> question) {
        try {
            return question.ask();
        } catch (SQLException e) {
            throw session.explain(e);
        }
    }

    private Rows rows(SqlTable table) throws SQLException {
        for (TriplesMap map : session.mapping().triplesMaps()) {
            if (direct ? map.name().equals(table.name()) : map.table().equals(table.rows())) {
                return new Rows(table, map, classOf(map, table), null);
            }
        }
        for (TriplesMap map : session.mapping().triplesMaps()) {
            for (Rule rule : map.rules()) {
                if (rule.link() != null && rule.link().table().equals(table.rows())) {
                    Node type = classOf(map, tableOf(map));
                    if (rule.condition() == null && count(rule.property(), type) == count(table, "*")) {
                        return new Rows(table, map, type, rule);
                    }
                    throw Refusal.because(
                            table.name(),
                            "its rows and the triples of " + NodeFmtLib.strNT(rule.property())
                                    + " do not match one to one." + USE_OTHER_MAPPING);
                }
            }
        }
        throw Refusal.because(
                table.name(), "the graph shows it neither as a class nor as a property." + USE_OTHER_MAPPING);
    }

    private SqlTable tableOf(TriplesMap map) {
        return catalog.tables().stream()
                .filter(table ->
                        direct ? table.name().equals(map.name()) : table.rows().equals(map.table()))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.because(map.name(), "the mapping reads it from a query." + USE_OTHER_MAPPING));
    }

    private Node classOf(TriplesMap map, SqlTable table) throws SQLException {
        for (Rule rule : map.rules()) {
            if (rule.property().equals(RDF.Nodes.type)
                    && rule.link() == null
                    && rule.condition() == null
                    && rule.object() instanceof TermMap.Constant type
                    && (direct || (!map.key().isEmpty() && members(type.term()).size() == count(table, "*")))) {
                return type.term();
            }
        }
        throw Refusal.because(table.name(), "no class has exactly its rows as members." + USE_OTHER_MAPPING);
    }

    private Route ownRoute(Rows rows, SqlColumn column) throws SQLException {
        SqlTable table = rows.table();
        boolean nullable = column.nullable()
                || (sqlite
                        && table.primaryKey().contains(column.name())
                        && types.has(table, Sql.quote(column.name()) + " IS NULL"));
        List<Rule> rules = rows.map().rules().stream()
                .filter(rule -> rule.link() == null && rule.condition() == null)
                .sorted(Comparator.comparing(rule -> !(rule.object() instanceof TermMap.Value)))
                .toList();
        for (Rule rule : rules) {
            Route rest = routeFrom(rule.object(), table, column);
            if (rest != null) {
                if (!direct && count(rule.property(), rows.type()) != count(table, Sql.quote(column.name()))) {
                    throw Refusal.because(
                            table.name() + "." + column.name(),
                            NodeFmtLib.strNT(rule.property()) + " has other values than the column."
                                    + USE_OTHER_MAPPING);
                }
                return rest.after(false, List.of(rule.property()), nullable);
            }
        }
        if (table.primaryKey().equals(List.of(column.name()))) {
            String reason =
                    "the graph does not show the values of " + table.name() + "." + column.name() + ", only the rows";
            return new Route(
                    false,
                    List.of(),
                    null,
                    Type.of(Kind.KEY).inForm(table.name()).withoutOrder(reason),
                    false);
        }
        Route subject = rows.map().subject() instanceof TermMap.Resource
                ? routeFrom(rows.map().subject(), table, column)
                : null;
        if (subject == null) {
            throw notShown(table, column);
        }
        return subject;
    }

    private Route linkRoute(Rows rows, Rule rule, SqlColumn column) throws SQLException {
        Rule.Link link = Objects.requireNonNull(rule.link());
        int place = indexOf(link.columns(), column);
        Route route = place >= 0
                ? keyRoute(rows.map(), link.ownerColumns().get(place))
                : routeFrom(rule.object(), rows.table(), column);
        if (route == null) {
            throw notShown(rows.table(), column);
        }
        return route.after(place < 0, List.of(), false);
    }

    /** The way from a term to the column that it was made from, or null if there is none. */
    private @Nullable Route routeFrom(TermMap term, SqlTable table, SqlColumn column) throws SQLException {
        int place = indexOf(term.columns(), column);
        if (place >= 0 && term instanceof TermMap.Reference reference) {
            // Half a composite key is a value in SQL, but no reference.
            boolean whole = reference.columns().size() == 1
                    || !column.nullable()
                    || catalog.asLinkTable(table).isPresent();
            return whole
                    ? keyRoute(
                            session.mapping().triplesMap(reference.target()),
                            reference.targetColumns().get(place))
                    : null;
        }
        if (place == 0 && term instanceof TermMap.Resource resource) {
            boolean blanks = types.has(table, "substr(" + Sql.quote(column.name()) + ", 1, 2) = '_:'");
            return blanks
                    ? null
                    : new Route(
                            false,
                            List.of(),
                            "STR(%s)",
                            types.of(table, column, resource.column().format()),
                            false);
        }
        return place == 0 && term instanceof TermMap.Value value ? literalRoute(value, table, column) : null;
    }

    private Route keyRoute(TriplesMap target, Column key) {
        SqlTable table = tableOf(target);
        return route(table(Sql.quote(table.name())), table.column(key.name()));
    }

    private @Nullable Route literalRoute(TermMap.Value value, SqlTable table, SqlColumn column) throws SQLException {
        ValueFormat format = value.column().format();
        TermMap.Spellings spellings = value.spellings();
        if (spellings != null
                && session.exists(Fragment.of("SELECT 1 FROM " + OwnTables.LEXICAL + " WHERE table_name = "
                        + Sql.constant(spellings.table()) + " AND field = " + Sql.constant(spellings.field())))) {
            throw Refusal.because(
                    table.name() + "." + column.name(),
                    "the graph has some of its values as they were first"
                            + " written, and not as the column holds them." + USE_OTHER_MAPPING);
        }
        if (spellings == null
                && !format.type().isText()
                && format.type() != column.value().type()) {
            return null;
        }
        if (spellings == null
                && format.type().isText()
                && !column.value().type().isText()) {
            return null;
        }
        Type type = types.of(table, column, format);
        String conversion =
                switch (type.kind()) {
                    case TEXT -> format.datatype().equals(Datatypes.STRING) && value.lang() == null ? null : "STR(%s)";
                    case INTEGER -> castUnless(format, Datatypes.INTEGER);
                    case DECIMAL -> castUnless(format, Datatypes.DECIMAL);
                    case DOUBLE -> castUnless(format, Datatypes.DOUBLE);
                    case BOOLEAN -> castUnless(format, Datatypes.BOOLEAN);
                    case DATE -> castUnless(format, Datatypes.DATE);
                    case TIMESTAMP, TIMESTAMPTZ -> castUnless(format, Datatypes.DATE_TIME);
                    default -> null;
                };
        return new Route(false, List.of(), conversion, type, false);
    }

    private static @Nullable String castUnless(ValueFormat format, String datatype) {
        return format.datatype().equals(datatype) ? null : "<" + datatype + ">(STR(%s))";
    }

    private static int indexOf(List<Column> columns, SqlColumn column) {
        return columns.stream().map(Column::name).toList().indexOf(column.name());
    }

    private static Rdf2RdbException notShown(SqlTable table, SqlColumn column) {
        return Refusal.because(
                table.name() + "." + column.name(), "no property has exactly its values." + USE_OTHER_MAPPING);
    }

    private long count(SqlTable table, String counted) throws SQLException {
        return Objects.requireNonNull(session.number(
                Fragment.of("SELECT count(" + counted + ") FROM " + table.rows().sql())));
    }

    /** How many triples with the property the members of the class have. */
    private long count(Node property, Node type) throws SQLException {
        Set<Node> members = members(type);
        long count = 0;
        try (Scan scan = PatternScan.of(session, null, property, null)) {
            for (Triple triple = scan.next(); triple != null; triple = scan.next()) {
                count += members.contains(triple.getSubject()) ? 1 : 0;
            }
        }
        return count;
    }

    private Set<Node> members(Node type) throws SQLException {
        return PatternScan.of(session, null, RDF.Nodes.type, type).toList().stream()
                .map(Triple::getSubject)
                .collect(Collectors.toSet());
    }
}
