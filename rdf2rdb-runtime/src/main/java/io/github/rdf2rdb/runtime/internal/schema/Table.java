package io.github.rdf2rdb.runtime.internal.schema;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entity table: one row per resource, with the key columns {@value #ID} and {@value #IRI}.
 *
 * @param name the lowerCamel name in routes and messages; unique among tables and views; may hold any letter
 * @param javaName the ASCII name of the accessor on the generated database class
 * @param className the ASCII name of the POJO; unique ignoring case, also with {@code Dao} or {@code Fields} appended
 * @param classIri the class that the table is named after, if there is one
 * @param impliedClasses the classes that every row has without storing them; other classes are values of the field
 *     whose property is {@code rdf:type}
 */
public record Table(
        String name,
        String javaName,
        String className,
        String sqlName,
        @Nullable String classIri,
        List<String> impliedClasses,
        @Nullable String comment,
        List<Field> fields) {
    public static final String ID = "id";
    public static final String IRI = "iri";

    /** How the {@value #IRI} of a blank node starts. The same holds wherever else an IRI is stored. */
    public static final String BLANK_PREFIX = "_:";

    public Table {
        impliedClasses = List.copyOf(impliedClasses);
        fields = List.copyOf(fields);
    }

    public Optional<Field> findField(String fieldName) {
        for (Field field : fields) {
            if (field.name().equals(fieldName)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }
}
