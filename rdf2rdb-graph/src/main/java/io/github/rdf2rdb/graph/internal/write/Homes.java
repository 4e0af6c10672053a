package io.github.rdf2rdb.graph.internal.write;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Chooses the table in which a subject that has no row gets one. */
final class Homes {
    private final Change change;
    private final Mapping mapping;
    private @Nullable Map<Node, Set<String>> mapsByClass;

    Homes(Change change) {
        this.change = change;
        this.mapping = change.session.mapping();
    }

    /** The rules that give every row a triple, whatever it holds. */
    static List<Rule> classes(TriplesMap map) {
        return map.rules().stream()
                .filter(rule ->
                        rule.link() == null && rule.condition() == null && rule.object() instanceof TermMap.Constant)
                .toList();
    }

    static Triple classTriple(Node subject, Rule rule) {
        return Triple.create(subject, rule.property(), ((TermMap.Constant) rule.object()).term());
    }

    /** Makes the row that suits the subject's triples best, if any table is for such a subject. */
    @Nullable
    RowChange makeRow(Node subject, List<Triple> triples) throws SQLException {
        TriplesMap best = null;
        List<Cell> bestCells = List.of();
        long bestScore = Long.MIN_VALUE;
        for (TriplesMap map : candidates(subject, triples)) {
            Inverse.Encoded encoded =
                    Inverse.obstacle(map) == null ? Inverse.encode(change, map.subject(), subject) : null;
            if (encoded == null || change.rows.in(map, subject) != null || revivesClass(map, subject)) {
                continue;
            }
            long score = score(map, subject, triples);
            if (score > bestScore) {
                best = map;
                bestCells = encoded.cells();
                bestScore = score;
            }
        }
        return best == null ? null : change.rows.make(best, subject, bestCells);
    }

    private boolean revivesClass(TriplesMap map, Node subject) {
        return classes(map).stream()
                .map(rule -> classTriple(subject, rule))
                .anyMatch(triple -> change.gone.contains(triple) && !change.toStore.containsKey(triple));
    }

    /** Fewest classes added unasked, then most classes matched, then most properties that have a field. */
    private long score(TriplesMap map, Node subject, List<Triple> triples) {
        List<Rule> classes = classes(map);
        long given = classes.stream()
                .filter(rule -> triples.contains(classTriple(subject, rule)))
                .count();
        return (given - classes.size()) * (1L << 40) + given * (1L << 24) + covered(map, triples);
    }

    private long covered(TriplesMap map, List<Triple> triples) {
        return triples.stream()
                .filter(triple -> mapping.sourcesOf(triple.getPredicate()).stream()
                        .anyMatch(source -> source.map().name().equals(map.name())))
                .count();
    }

    /** The tables of the subject's classes; failing those, any that its IRI or its properties point to. */
    private List<TriplesMap> candidates(Node subject, List<Triple> triples) {
        Set<String> names = new LinkedHashSet<>();
        for (Triple triple : triples) {
            if (triple.getPredicate().equals(RDF.Nodes.type)) {
                names.addAll(mapsByClass().getOrDefault(triple.getObject(), Set.of()));
            }
        }
        Schema schema = mapping.schema();
        if (schema == null) {
            return mapping.triplesMaps().stream()
                    .filter(map -> names.contains(map.name())
                            || map.subject() instanceof TermMap.Template
                            || (classes(map).isEmpty() && covered(map, triples) == triples.size()))
                    .toList();
        }
        if (names.isEmpty()) {
            for (Table table : schema.tables()) {
                boolean minted = subject.isURI() && subject.getURI().startsWith(Ddl.newIriPrefix(schema, table));
                if (minted
                        || (table.impliedClasses().isEmpty()
                                && covered(mapping.triplesMap(table.sqlName()), triples) == triples.size())) {
                    names.add(table.sqlName());
                }
            }
        }
        return names.stream().map(mapping::triplesMap).toList();
    }

    private Map<Node, Set<String>> mapsByClass() {
        if (mapsByClass != null) {
            return mapsByClass;
        }
        Map<Node, Set<String>> index = new HashMap<>();
        BiConsumer<Node, String> note = (type, map) ->
                index.computeIfAbsent(type, t -> new LinkedHashSet<>()).add(map);
        for (Mapping.Source source : mapping.sourcesOf(RDF.Nodes.type)) {
            if (source.rule().object() instanceof TermMap.Constant type) {
                note.accept(type.term(), source.map().name());
            }
        }
        Schema schema = mapping.schema();
        if (schema != null) {
            Map<String, String> sqlNames = new HashMap<>();
            for (Table table : schema.tables()) {
                sqlNames.put(table.name(), table.sqlName());
                if (table.classIri() != null) {
                    note.accept(Terms.resource(table.classIri()), table.sqlName());
                }
            }
            for (View view : schema.views()) {
                view.tables()
                        .forEach(table -> note.accept(
                                Terms.resource(view.classIri()), Objects.requireNonNull(sqlNames.get(table))));
            }
        }
        mapsByClass = index;
        return index;
    }
}
