package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes a view of each class that no table is named after, and keeps the pinned ones. */
final class Views {
    private final Schema pinned;
    private final Ontology ontology;
    private final Map<String, Set<Integer>> tablesByClass = new TreeMap<>();
    private final List<String> newClasses;

    Views(List<Group> groups, Schema pinned, DesignSettings settings, Ontology ontology) {
        this.pinned = pinned;
        this.ontology = ontology;
        for (int table = 0; table < groups.size(); table++) {
            for (Shape shape : groups.get(table).shapes()) {
                for (String classIri : shape.classes()) {
                    tablesByClass
                            .computeIfAbsent(classIri, key -> new TreeSet<>())
                            .add(table);
                }
            }
        }
        Set<String> classes = new TreeSet<>(tablesByClass.keySet());
        groups.stream().map(Group::classIri).filter(Objects::nonNull).forEach(classes::remove);
        pinned.views().forEach(view -> classes.remove(view.classIri()));
        newClasses = classes.stream()
                .sorted(Comparator.comparing(classIri -> !settings.renames().containsKey(classIri)))
                .toList();
    }

    /** The classes whose views need a name, the renamed ones first. */
    List<String> newClasses() {
        return newClasses;
    }

    List<View> build(TableNames names) {
        List<View> views = new ArrayList<>();
        pinned.views().forEach(view -> views.add(complete(view, names)));
        for (int i = 0; i < newClasses.size(); i++) {
            Words name = names.view(i);
            views.add(complete(
                    new View(name.lowerCamel(), SqlNames.table(name), newClasses.get(i), null, List.of()), names));
        }
        views.sort(Comparator.comparing(View::name, NaturalOrder::compare));
        return views;
    }

    private View complete(View view, TableNames names) {
        Set<String> tables = new TreeSet<>(view.tables());
        tablesByClass.getOrDefault(view.classIri(), Set.of()).forEach(table -> tables.add(names.name(table)));
        String comment = ontology.comment(view.classIri()).orElse(view.comment());
        return new View(view.name(), view.sqlName(), view.classIri(), comment, List.copyOf(tables));
    }
}
