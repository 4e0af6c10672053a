package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.direct.Subjects;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Collects the triples maps of a mapping file and its mistakes, and in the end checks the whole. */
final class Assembly {
    private static final int MAX_FAULTS = 30;

    /** A triples map that is being read. */
    record Entry(Part part, Subjects subjects, List<Rule> rules) {
        SqlTable table() {
            return subjects.table();
        }

        void addClass(Part type) {
            rules.add(Rule.of(RDF.Nodes.type, new TermMap.Constant(type.iri())));
        }
    }

    private final Document document;
    private final Consumer<String> warnings;
    private final Map<Node, Entry> entries = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    Assembly(Document document, Consumer<String> warnings) {
        this.document = document;
        this.warnings = warnings;
    }

    /** Runs one step of reading, and notes its mistake if it has one. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (Fault fault) {
            faults.add(fault);
        }
    }

    void warn(Fault doubt) {
        warnings.accept(placed(doubt));
    }

    /** A name that no other triples map has: that of the table, where possible. */
    String newName(Part part, SqlTable table) {
        String stem = table.rows() instanceof LogicalTable.Named || !part.node().isURI()
                ? table.name()
                : Document.localName(part.node().getURI());
        String name = stem;
        for (int number = 2; !names.add(name); number++) {
            name = stem + " (" + number + ")";
        }
        return name;
    }

    Entry add(Part part, Subjects subjects) {
        Entry entry = new Entry(part, subjects, new ArrayList<>());
        entries.put(part.node(), entry);
        return entry;
    }

    void remove(Entry entry) {
        entries.remove(entry.part.node());
    }

    @Nullable
    Entry entry(Node node) {
        return entries.get(node);
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<Entry> entriesOf(String table) {
        return entries.values().stream()
                .filter(entry -> entry.table().name().equals(table))
                .toList();
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    /** @throws Rdf2RdbException with every mistake, one to a line */
    Mapping finish() {
        if (hasFaults()) {
            List<String> lines = faults.stream()
                    .sorted(Comparator.comparingLong(fault -> fault.line))
                    .map(this::placed)
                    .distinct()
                    .toList();
            String rest = lines.size() > MAX_FAULTS ? "\nand " + (lines.size() - MAX_FAULTS) + " more" : "";
            throw new Rdf2RdbException(lines.stream().limit(MAX_FAULTS).collect(Collectors.joining("\n")) + rest);
        }
        List<TriplesMap> maps = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Subjects own = entry.subjects;
            boolean exclusive = entries.values().stream()
                    .noneMatch(other ->
                            !other.part.equals(entry.part) && Terms.mayMeet(own.term(), other.subjects.term()));
            String readOnly = own.readOnly() != null ? own.readOnly() : invalidity(entry);
            maps.add(new TriplesMap(
                    own.name(), own.rows(), own.key(), own.term(), exclusive, List.copyOf(entry.rules), readOnly));
        }
        Map<String, String> prefixes = new TreeMap<>(document.prefixes());
        prefixes.values().removeIf(namespace -> namespace.startsWith("file:"));
        Arrays.stream(Language.values()).forEach(language -> prefixes.values().remove(language.namespace()));
        return new Mapping(prefixes, maps, null);
    }

    /** Writes need every mandatory column to be mapped, and the table that each mapped foreign key points at. */
    private @Nullable String invalidity(Entry entry) {
        SqlTable table = entry.table();
        if (entry.subjects.key().isEmpty()) {
            return null;
        }
        Set<String> mapped = new HashSet<>();
        entry.subjects.term().columns().forEach(column -> mapped.add(column.name()));
        for (Entry other : entries.values()) {
            for (Rule rule : other.rules) {
                Rule.Link link = rule.link();
                if (link == null && other.part.equals(entry.part)) {
                    rule.object().columns().forEach(column -> mapped.add(column.name()));
                } else if (link != null && link.table().equals(table.rows())) {
                    link.columns().forEach(column -> mapped.add(column.name()));
                }
            }
        }
        List<String> reasons = new ArrayList<>();
        for (SqlColumn column : table.columns()) {
            if (column.mandatory() && !mapped.contains(column.name())) {
                reasons.add(
                        table.name() + "." + column.name() + " is NOT NULL but not mapped, so map it to a property");
            }
        }
        for (SqlForeignKey key : table.foreignKeys()) {
            if (mapped.containsAll(key.columns()) && entriesOf(key.target()).isEmpty()) {
                reasons.add(table.name() + "." + String.join(", ", key.columns()) + " is mapped but points at "
                        + key.target() + ", which is not, so map that table too");
            }
        }
        return reasons.isEmpty()
                ? null
                : placed(entry.part.fault("is not valid for writes: " + String.join("; ", reasons)));
    }

    private String placed(Fault fault) {
        return document.file() + (fault.line > 0 ? ":" + fault.line : "") + ": " + fault.getMessage();
    }
}
