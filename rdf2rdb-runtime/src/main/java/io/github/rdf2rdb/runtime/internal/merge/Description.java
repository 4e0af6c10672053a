package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that one database says of one resource. */
final class Description {
    static final String TYPE = Datatypes.RDF + "type";

    final String iri;
    /** Null if the resource has no row. */
    final @Nullable Table table;

    final long id;
    final Map<String, List<Cell>> cells = new LinkedHashMap<>();

    Description(String iri, @Nullable Table table, long id) {
        this.iri = iri;
        this.table = table;
        this.id = id;
    }

    void add(String property, Cell cell) {
        cells.computeIfAbsent(property, unused -> new ArrayList<>(1)).add(cell);
    }

    boolean exists() {
        return table != null || !cells.isEmpty();
    }

    List<Cell> get(String property) {
        return cells.getOrDefault(property, List.of());
    }

    Map<String, Set<Long>> checksums() {
        Map<String, Set<Long>> checksums = new HashMap<>();
        cells.forEach((property, values) -> checksums.put(property, Cell.checksums(values)));
        return checksums;
    }

    /** Whether each of its values is among these checksums. */
    boolean isWithin(Map<String, Set<Long>> checksums) {
        return cells.keySet().stream()
                .allMatch(property ->
                        checksums.getOrDefault(property, Set.of()).containsAll(Cell.checksums(get(property))));
    }

    List<String> mentions() {
        List<String> iris = new ArrayList<>();
        cells.values()
                .forEach(
                        values -> values.forEach(cell -> iris.addAll(cell.term().mentions())));
        return iris;
    }

    /** The name of the property's field, or failing that its IRI. */
    String nameOf(String property) {
        List<Field> fields = fieldsOf(table, property);
        return fields.isEmpty() ? "<" + property + ">" : fields.get(0).name();
    }

    static List<Field> fieldsOf(@Nullable Table table, String property) {
        List<Field> fields = new ArrayList<>(1);
        for (Field field : table == null ? List.<Field>of() : table.fields()) {
            if (field.property().equals(property)) {
                fields.add(field);
            }
        }
        return fields;
    }

    @Override
    public String toString() {
        return (table == null ? "" : table.name() + " " + id + " ") + "<" + iri + ">";
    }
}
