package io.github.rdf2rdb.graph.internal.direct;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** Makes a class of each table and view, and a property of each column and foreign key. */
public final class DirectMapping {
    private final Catalog catalog;
    private final DirectIris iris;
    private final List<LinkTable> folded;
    private final Map<String, List<Subjects>> subjects = new LinkedHashMap<>();

    private DirectMapping(Catalog catalog, DirectIris iris, List<LinkTable> folded) {
        this.catalog = catalog;
        this.iris = iris;
        this.folded = folded;
    }

    /** Each triples map has the name of its table. */
    public static Mapping of(Connection connection, Catalog catalog, DirectIris iris, boolean foldLinkTables)
            throws SQLException {
        DirectMapping direct = new DirectMapping(catalog, iris, foldLinkTables ? catalog.linkTables() : List.of());
        for (SqlTable table : catalog.tables()) {
            if (direct.folded.stream().noneMatch(link -> link.table().equals(table))) {
                direct.subjects.put(table.name(), direct.subjectsOf(connection, table));
            }
        }
        List<TriplesMap> maps = new ArrayList<>();
        for (List<Subjects> ofTable : direct.subjects.values()) {
            for (Subjects some : ofTable) {

                maps.add(new TriplesMap(
                        some.name(), some.rows(), some.key(), some.term(), true, direct.rules(some), some.readOnly()));
            }
        }
        return new Mapping(direct.prefixes(), maps, null);
    }

    /** SQLite lets a primary key be NULL. Such rows are blank nodes, as those of a table without a key are. */
    private List<Subjects> subjectsOf(Connection connection, SqlTable table) throws SQLException {
        Dialect dialect = Dialect.of(connection);
        if (table.primaryKey().isEmpty()) {
            return List.of(Subjects.blank(table.name(), table, dialect));
        }
        Subjects named = Subjects.named(table.name(), table, iris.row(table));
        if (!named.key().get(0).isLoose()) {
            return List.of(named);
        }
        String select = "SELECT * FROM " + table.rows().sql() + " WHERE "
                + table.primaryKey().stream()
                        .map(column -> Sql.quote(column) + " IS NULL")
                        .collect(Collectors.joining(" OR "));
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(select + " LIMIT 1")) {
            if (!row.next()) {
                return List.of(named);
            }
        }
        String name = table.name() + " (without key)";
        SqlTable keyless = new SqlTable(
                table.name(),
                new LogicalTable.Derived(select),
                false,
                table.columns(),
                List.of(),
                table.uniqueKeys(),
                table.foreignKeys(),
                List.of());
        return List.of(named, Subjects.blank(name, keyless, dialect));
    }

    private List<Rule> rules(Subjects own) {
        SqlTable table = own.table();
        List<Rule> rules = new ArrayList<>();
        rules.add(Rule.of(RDF.Nodes.type, new TermMap.Constant(NodeFactory.createURI(iris.table(table.name())))));
        for (SqlColumn column : table.columns()) {
            Node property = NodeFactory.createURI(iris.column(table.name(), column.name()));
            rules.add(Rule.of(property, new TermMap.Value(column.value(), null, null)));
        }
        for (SqlForeignKey key : table.foreignKeys()) {
            Node property = NodeFactory.createURI(iris.reference(table.name(), key));
            for (Subjects target : subjectsOf(key.target())) {
                rules.add(target.reference(property, table.joined(key.columns()), key.targetColumns()));
            }
        }
        for (LinkTable link : folded) {
            if (link.subject().target().equals(own.name())) {
                Node property = NodeFactory.createURI(iris.table(link.table().name()));
                rules.add(own.through(
                        property,
                        link,
                        subjectsOf(link.object().target()).get(0).objectOf(link)));
            }
        }
        return rules;
    }

    private List<Subjects> subjectsOf(String table) {
        return Objects.requireNonNull(subjects.get(table));
    }

    /** The base for classes, and each table's name for its properties. */
    private Map<String, String> prefixes() {
        Map<String, String> prefixes =
                new HashMap<>(Map.of("", iris.base(), "rdf", Datatypes.RDF, "xsd", Datatypes.XSD));
        for (SqlTable table : catalog.tables()) {
            if (subjects.containsKey(table.name())) {
                prefixes.putIfAbsent(table.name(), iris.column(table.name(), ""));
            }
        }
        return prefixes;
    }
}
