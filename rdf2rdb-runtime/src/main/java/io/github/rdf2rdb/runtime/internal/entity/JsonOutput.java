package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON form of entities and values, as maps, lists, text, numbers and booleans that any mapper writes alike. */
public final class JsonOutput {
    private static final int MAX_DEPTH = 200;

    private JsonOutput() {}

    public static @Nullable Object of(@Nullable Object value) {
        return write(value, new ArrayList<>());
    }

    /** @param open the entities that are being written, and so appear inside themselves as bare references */
    private static @Nullable Object write(@Nullable Object value, List<Entity> open) {
        if (value == null || value instanceof String || value instanceof Number || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Ref<?> ref) {
            return ref.isLoaded() ? write(ref.get(), open) : keys(ref.getId(), ref.getIri());
        }
        if (value instanceof Entity entity) {
            boolean again = open.size() > MAX_DEPTH;
            for (Entity outer : open) {
                again |= EntityState.isSameObject(outer, entity);
            }
            return again ? keys(entity.getId(), entity.getIri()) : writeEntity(entity, open);
        }
        if (value instanceof List<?> values) {
            List<@Nullable Object> array = new ArrayList<>(values.size());
            for (Object element : values) {
                array.add(write(element, open));
            }
            return array;
        }
        if (value instanceof LangString text) {
            return withoutNulls("text", text.text(), "lang", text.lang());
        }
        if (value instanceof Statement statement) {
            String kind = statement.kind().name().toLowerCase(Locale.ROOT);
            Map<String, @Nullable Object> json = withoutNulls("property", statement.property(), "kind", kind);
            json.put("object", statement.object());
            json.putAll(withoutNulls("datatype", statement.datatype(), "lang", statement.lang()));
            return json;
        }
        return ValueText.write(value);
    }

    private static Map<String, @Nullable Object> writeEntity(Entity entity, List<Entity> open) {
        EntityState state = EntityState.of(entity);
        EntityType<?> type = EntityType.of(entity);
        open.add(entity);
        Map<String, @Nullable Object> json =
                new LinkedHashMap<>(2 * type.fields().size() + 4);
        json.put(Table.ID, entity.getId());
        json.put(Table.IRI, entity.getIri());
        for (Property field : type.fields()) {
            if (EntityState.knows(entity, field)) {
                json.put(field.name(), write(field.many() ? field.values(entity) : field.get(entity), open));
            }
        }
        if (state.inverses != null) {
            state.inverses.forEach((name, rows) -> json.put(
                    name, write(type.property(name, "").many() ? rows : rows.isEmpty() ? null : rows.get(0), open)));
        }
        if (!state.statements.isEmpty()) {
            json.put(Source.STATEMENTS, write(state.statements, open));
        }
        open.remove(open.size() - 1);
        return json;
    }

    private static Map<String, @Nullable Object> keys(@Nullable Long id, @Nullable String iri) {
        return withoutNulls(Table.ID, id, Table.IRI, iri);
    }

    private static Map<String, @Nullable Object> withoutNulls(
            String firstKey, @Nullable Object first, String secondKey, @Nullable Object second) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>(4);
        if (first != null) {
            json.put(firstKey, first);
        }
        if (second != null) {
            json.put(secondKey, second);
        }
        return json;
    }
}
