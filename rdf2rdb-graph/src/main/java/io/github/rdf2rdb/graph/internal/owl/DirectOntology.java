package io.github.rdf2rdb.graph.internal.owl;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.RDFS;

/** Says in OWL what a database's tables, keys and constraints say about its Direct Mapping. */
public final class DirectOntology {
    private final MappedSession session;
    private final Catalog catalog;
    private final DirectIris iris;
    private final List<LinkTable> links;
    private final boolean folded;
    private final OwlText owl;

    private DirectOntology(MappedSession session, DirectIris iris, boolean folded) throws SQLException {
        this.session = session;
        this.catalog = Catalog.read(session.connection());
        this.iris = iris;
        this.links = catalog.linkTables();
        this.folded = folded;
        this.owl = new OwlText(iris.base(), session.mapping().prefixes());
    }

    public static String of(MappedSession session, DirectIris iris, boolean foldLinkTables) throws SQLException {
        DirectOntology ontology = new DirectOntology(session, iris, foldLinkTables);
        for (SqlTable table : ontology.catalog.tables()) {
            if (!foldLinkTables
                    || ontology.links.stream().noneMatch(link -> link.table().equals(table))) {
                ontology.describeClass(table);
                for (SqlColumn column : table.columns()) {
                    ontology.describeColumn(table, column);
                }
                ontology.references(table)
                        .forEach((property, keys) -> ontology.describeReference(table, property, keys));
            }
        }
        ontology.links.forEach(ontology::describeLink);
        return ontology.owl.toString();
    }

    private void describeClass(SqlTable table) {
        List<String> facts = new ArrayList<>(List.of("a owl:Class", owl.label(table.name())));
        Stream.concat(Stream.of(table.primaryKey()), table.uniqueKeys().stream())
                .filter(key -> !key.isEmpty())
                .forEach(key -> facts.add(key.stream()
                        .map(column -> owl.name(iris.column(table.name(), column)))
                        .collect(Collectors.joining(" ", "owl:hasKey ( ", " )"))));
        table.columns().stream()
                .filter(column -> !column.nullable())
                .forEach(column -> facts.add(owl.atLeastOne(iris.column(table.name(), column.name()))));
        references(table).forEach((property, keys) -> {
            facts.add(owl.only(property, targets(keys)));
            if (keys.get(0).columns().stream()
                    .noneMatch(column -> table.column(column).nullable())) {
                facts.add(owl.atLeastOne(property));
            }
        });
        for (LinkTable link : links) {
            if (link.subject().target().equals(table.name())) {
                facts.add(owl.only(forward(link), type(link.object().target())));
            }
            if (link.object().target().equals(table.name())) {
                facts.add(owl.only(inverse(link), type(link.subject().target())));
            }
        }
        owl.describe(iris.table(table.name()), facts);
    }

    private void describeColumn(SqlTable table, SqlColumn column) throws SQLException {
        String property = iris.column(table.name(), column.name());
        if (references(table).containsKey(property)) {
            throw new Rdf2RdbException(
                    table.name() + "." + column.name() + " has the IRI of a foreign key, and in OWL a"
                            + " property cannot have both values and references. Rename the column");
        }
        owl.describe(
                property,
                List.of(
                        "a owl:DatatypeProperty, owl:FunctionalProperty",
                        owl.label(column.name()),
                        "rdfs:domain " + type(table.name()),
                        owl.range(hasOtherValues(table, column) ? RDFS.Literal.getURI() : column.datatype())));
    }

    /** A range that the data breaks would make the ontology and the export inconsistent. */
    private boolean hasOtherValues(SqlTable table, SqlColumn column) throws SQLException {
        String cell = Sql.quote(column.name());
        ValueType type = column.value().type();
        String irregular = session.syntax().irregular(cell, type);
        if (column.value().isLoose() && type == ValueType.LOCAL_DATE_TIME) {
            irregular += " AND datetime(" + cell + ") IS NOT " + cell;
        }
        return session.exists(Fragment.of("SELECT 1 FROM " + table.rows().sql() + " WHERE " + irregular));
    }

    /** Foreign keys on the same columns share a property. */
    private Map<String, List<SqlForeignKey>> references(SqlTable table) {
        return table.foreignKeys().stream()
                .collect(Collectors.groupingBy(
                        key -> iris.reference(table.name(), key), TreeMap::new, Collectors.toList()));
    }

    private void describeReference(SqlTable table, String property, List<SqlForeignKey> keys) {
        SqlForeignKey key = keys.get(0);
        boolean toOne = keys.size() == 1 && catalog.table(key.target()).isUnique(key.targetColumns());
        boolean oneToOne = toOne && table.isUnique(key.columns());
        owl.describe(
                property,
                List.of(
                        "a owl:ObjectProperty" + (toOne ? ", owl:FunctionalProperty" : "")
                                + (oneToOne ? ", owl:InverseFunctionalProperty" : ""),
                        owl.label(String.join(", ", key.columns())),
                        "rdfs:domain " + type(table.name()),
                        "rdfs:range " + targets(keys)));
    }

    private String targets(List<SqlForeignKey> keys) {
        List<String> types =
                keys.stream().map(key -> type(key.target())).distinct().toList();
        return types.size() == 1 ? types.get(0) : "[ a owl:Class ; owl:unionOf ( " + String.join(" ", types) + " ) ]";
    }

    /** Where a link table stays a class, a reasoner gets the property from its two references. */
    private void describeLink(LinkTable link) {
        String table = link.table().name();
        String from = type(link.subject().target());
        String to = type(link.object().target());
        List<String> facts = new ArrayList<>(
                List.of("a owl:ObjectProperty", owl.label(table), "rdfs:domain " + from, "rdfs:range " + to));
        if (!folded) {
            facts.add("owl:propertyChainAxiom ( [ owl:inverseOf " + owl.name(iris.reference(table, link.subject()))
                    + " ] " + owl.name(iris.reference(table, link.object())) + " )");
        }
        owl.describe(forward(link), facts);
        owl.describe(
                inverse(link),
                List.of(
                        "a owl:ObjectProperty",
                        owl.label("inverse of " + table),
                        "rdfs:domain " + to,
                        "rdfs:range " + from,
                        "owl:inverseOf " + owl.name(forward(link))));
    }

    private String forward(LinkTable link) {
        return iris.table(link.table().name()) + (folded ? "" : "/link");
    }

    private String inverse(LinkTable link) {
        return iris.table(link.table().name()) + "/inverse";
    }

    private String type(String table) {
        return owl.name(iris.table(table));
    }
}
