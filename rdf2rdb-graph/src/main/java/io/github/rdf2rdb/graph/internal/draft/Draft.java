package io.github.rdf2rdb.graph.internal.draft;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.LinkTable;
import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.language.Language;
import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** What a draft says in either language: its tables, and the term for each table, column and foreign key. */
public final class Draft {
    /** The namespace of the draft's own resources. */
    private static final String OWN = "map";

    static final Set<String> RESERVED_PREFIXES = Set.of(OWN, Language.R2RML.prefix(), Language.R3M.prefix());

    final Catalog catalog;
    final DirectIris iris;
    final Dialect dialect;
    final List<LinkTable> links;
    final List<SqlTable> tables;

    private final Suggestions suggestions;
    private final Map<String, List<String>> suggested = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new TreeMap<>();
    private final TermText text;

    /** Drafts the Direct Mapping. */
    public Draft(MappedSession session, MappingChoice choice, List<Path> ontologies) throws SQLException {
        this.catalog = catalogOf(session, choice);
        this.dialect = session.dialect();
        this.iris = choice.iris();
        this.links = choice.foldLinkTables() ? catalog.linkTables() : List.of();
        this.tables = catalog.tables().stream()
                .filter(table -> links.stream().noneMatch(link -> link.table().equals(table)))
                .toList();
        this.suggestions = new Suggestions(ontologies, choice.warnings());
        suggest();
        declarePrefixes();
        this.text = TermText.abbreviating(prefixes);
    }

    private static Catalog catalogOf(MappedSession session, MappingChoice choice) throws SQLException {
        Catalog catalog = Catalog.read(session.connection());
        if (session.mapping().schema() == null) {
            return catalog;
        }
        choice.warnings()
                .accept("This draft has the IRIs of the Direct Mapping, and not those that were loaded. To keep"
                        + " those, choose format=r2rml and leave ontologies out");
        Set<String> own =
                Set.of(OwnTables.META, OwnTables.RESOURCE, OwnTables.LEXICAL, OwnTables.STATEMENT, OwnTables.LOADED);
        return new Catalog(
                catalog.tables().stream()
                        .filter(table -> !own.contains(table.name()))
                        .toList(),
                List.of());
    }

    /** The draft as Turtle. */
    public String in(Language language) {
        String remark = suggested.isEmpty()
                ? ""
                : "# A term marked as a suggestion matched by its name alone; check each one.\n";
        return head(language, remark, prefixes)
                + (language == Language.R2RML ? new R2rmlDraft(this).write() : new R3mDraft(this).write());
    }

    static String head(Language language, String remark, Map<String, String> prefixes) {
        StringBuilder turtle = new StringBuilder("# A draft of a mapping in " + language
                + ". Remove what is not to be published, and put in the classes and properties that you prefer.\n"
                + remark + "\n");
        Map<String, String> declared = new TreeMap<>(prefixes);
        declared.put(language.prefix(), language.namespace());
        declared.put(OWN, "#");
        declared.forEach((prefix, namespace) -> turtle.append(
                "@prefix " + prefix + ": " + TermText.PLAIN.of(NodeFactory.createURI(namespace)) + " .\n"));
        return turtle.toString();
    }

    public int suggestionCount() {
        return suggested.size();
    }

    /** No class is suggested for two tables, and no property twice for one, since writes could not tell them apart. */
    private void suggest() {
        Set<String> classes = new HashSet<>();
        for (SqlTable table : tables) {
            choose(
                    iris.table(table.name()),
                    suggestions.find(Suggestions.Use.CLASS, List.of(table.name()), null, null),
                    classes);
        }
        for (SqlTable table : tables) {
            String name = table.name();
            Set<String> taken = new HashSet<>();
            for (SqlForeignKey key : table.foreignKeys()) {
                String column = key.columns().get(0);
                List<String> names = List.of(withoutId(column), withoutId(withoutTable(column, name)), key.target());
                choose(iris.reference(name, key), references(names, name, key), taken);
            }
            for (SqlColumn column : table.columns()) {
                List<String> names = List.of(column.name(), withoutTable(column.name(), name));
                choose(
                        iris.column(name, column.name()),
                        suggestions.find(Suggestions.Use.VALUE, names, classOf(name), null),
                        taken);
            }
            for (LinkTable link : links) {
                if (link.subject().target().equals(name)) {
                    String own = link.table().name();
                    SqlForeignKey key = link.object();
                    List<String> names = List.of(own, withoutId(key.columns().get(0)), key.target());
                    choose(iris.table(own), references(names, name, key), taken);
                }
            }
        }
    }

    private List<String> references(List<String> names, String table, SqlForeignKey key) {
        return suggestions.find(Suggestions.Use.REFERENCE, names, classOf(table), classOf(key.target()));
    }

    private void choose(String direct, List<String> found, Set<String> taken) {
        List<String> free = found.stream().filter(term -> !taken.contains(term)).toList();
        if (!free.isEmpty()) {
            taken.add(free.get(0));
            suggested.put(direct, free);
        }
    }

    private @Nullable String classOf(String table) {
        List<String> terms = suggested.get(iris.table(table));
        return terms == null ? null : terms.get(0);
    }

    private static String withoutId(String column) {
        return column.replaceFirst("([_ ](?i:id)|I[dD])$|^(?i:id)_", "");
    }

    private static String withoutTable(String column, String table) {
        String whole = Suggestions.comparable(column);
        String start = Suggestions.comparable(table);
        return whole.startsWith(start) ? whole.substring(start.length()) : column;
    }

    private void declarePrefixes() {
        Set<String> reserved = new HashSet<>(RESERVED_PREFIXES);
        BiConsumer<String, String> declare = (prefix, namespace) -> {
            if (TermText.isPrefix(prefix) && !prefixes.containsValue(namespace) && reserved.add(prefix)) {
                prefixes.put(prefix, namespace);
            }
        };
        declare.accept("", iris.base());
        suggestions.prefixes().forEach((prefix, namespace) -> {
            if (suggested.values().stream().anyMatch(terms -> terms.get(0).startsWith(namespace))) {
                declare.accept(prefix, namespace);
            }
        });
        tables.forEach(table -> declare.accept(table.name(), iris.column(table.name(), "")));
    }

    /** The term that stands in the place of one of the Direct Mapping. */
    String term(String direct) {
        return iri(suggested.getOrDefault(direct, List.of(direct)).get(0));
    }

    /** What ends the line on which the term stands. */
    String mark(String direct) {
        List<String> terms = suggested.get(direct);
        if (terms == null) {
            return "\n";
        }
        String others = terms.stream().skip(1).map(term -> ", or " + iri(term)).collect(Collectors.joining());
        return "  # suggestion; otherwise " + iri(direct) + others + "\n";
    }

    private String iri(String iri) {
        return text.of(NodeFactory.createURI(iri));
    }

    /** The draft's own name for the map of a table. */
    static String mapOf(String table) {
        return table.matches("[A-Za-z_]\\w*") ? OWN + ":" + table : "<#" + Templates.encode(table) + ">";
    }

    static String string(String text) {
        return TermText.PLAIN.of(NodeFactory.createLiteralString(text));
    }
}
