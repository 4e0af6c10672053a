package io.github.rdf2rdb.runtime.internal.entity;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills entities from JSON. A reference is an id, an IRI, or an object; an object with more than those two keys is the
 * related entity itself. A fault is an {@link InvalidValueException} that names the field.
 */
public final class JsonInput {
    private JsonInput() {}

    /** The parser's value, from its current or else its next token, as maps, lists and scalars with every digit. */
    public static @Nullable Object readTree(JsonParser parser) throws IOException {
        JsonToken token = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
        if (token == null) {
            throw new InvalidValueException("", "The JSON is empty");
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> array = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(readTree(parser));
            }
            return array;
        }
        if (token == JsonToken.START_OBJECT || token == JsonToken.FIELD_NAME) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            String key = token == JsonToken.FIELD_NAME ? parser.currentName() : parser.nextFieldName();
            for (; key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.put(key, readTree(parser));
            }
            return object;
        }
        if (token.isNumeric()) {
            BigDecimal number = parser.getDecimalValue();
            return number.signum() == 0 && parser.getText().startsWith("-") ? (Object) Double.valueOf(-0.0) : number;
        }
        return token == JsonToken.VALUE_NULL ? null : token.isBoolean() ? parser.getBooleanValue() : parser.getText();
    }

    /**
     * Sets the fields that a JSON object has, as JSON Merge Patch does: null clears one, and the rest stay.
     *
     * @param json what {@link #readTree} gives
     */
    public static <E extends Entity> E merge(E entity, @Nullable Object json) {
        fill(entity, json, "", false);
        return entity;
    }

    /** @param lenient whether keys that are not fields are skipped */
    static void fill(Entity entity, @Nullable Object json, String prefix, boolean lenient) {
        EntityType<?> type = EntityType.of(entity);
        EntityState state = EntityState.of(entity);
        Map<?, ?> object = object(json, prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1));
        for (Map.Entry<?, ?> entry : object.entrySet()) {
            String key = String.valueOf(entry.getKey());
            String path = prefix + key;
            Object value = entry.getValue();
            if (key.equals(Table.ID)) {
                entity.setId(value == null ? null : (Long) literal(ValueType.LONG, value, path));
            } else if (key.equals(Table.IRI)) {
                entity.setIri(text(value, path));
            } else if (key.equals(Source.STATEMENTS)) {
                List<Statement> statements = new ArrayList<>();
                array(value, path).forEach(element -> statements.add(statement(element, path)));
                entity.replaceStatements(statements);
            } else if (!lenient || type.find(key) != null) {
                fillProperty(entity, type.property(key, prefix), value, path, lenient);
                if (state.selected != null) {
                    state.selected = new HashSet<>(state.selected);
                    state.selected.add(key);
                }
            }
        }
    }

    private static void fillProperty(
            Entity entity, Property property, @Nullable Object json, String path, boolean lenient) {
        List<?> elements = property.many() ? array(json, path) : json == null ? List.of() : List.of(json);
        List<Object> values = new ArrayList<>();
        List<Entity> referrers = new ArrayList<>();
        for (Object element : elements) {
            if (element == null) {
                throw new InvalidValueException(path, "a list cannot hold null");
            }
            if (property.isInverse()) {
                referrers.add(related(property, element, path, lenient));
            } else if (property.type() == Ref.class) {
                values.add(reference(property, element, path, lenient));
            } else if (property.type() == LangString.class && element instanceof Map<?, ?> parts) {
                values.add(langString(property.many() ? null : (LangString) property.get(entity), parts, path));
            } else {
                values.add(literal(ValueType.ofClass(property.type()), element, path));
            }
        }
        if (property.isInverse()) {
            EntityState.of(entity).setInverse(property.name(), referrers);
        } else {
            property.setValues(entity, values);
        }
    }

    private static Entity related(Property property, Object json, String path, boolean lenient) {
        Entity related = property.newTarget();
        fill(related, json, path + ".", lenient);
        return related;
    }

    private static Ref<?> reference(Property property, Object json, String path, boolean lenient) {
        if (json instanceof String iri) {
            return Ref.of(iri);
        }
        if (!(json instanceof Map<?, ?> object)) {
            if (!(json instanceof Number)) {
                throw mismatch(path, "an id, an IRI or an object", json);
            }
            return Ref.of((long) (Long) literal(ValueType.LONG, json, path));
        }
        Object id = object.get(Table.ID);
        String iri = text(object.get(Table.IRI), path + ".iri");
        boolean onlyKeys = Set.<Object>of(Table.ID, Table.IRI).containsAll(object.keySet());
        if (!onlyKeys && property.target() != null) {
            return Ref.to(related(property, object, path, lenient));
        }
        if ((id == null && iri == null) || (!onlyKeys && id == null && !lenient)) {
            throw mismatch(path, property.target() == null ? "an IRI" : "an id, an IRI or some fields", json);
        }
        return Ref.of(id == null ? null : (Long) literal(ValueType.LONG, id, path + ".id"), iri);
    }

    private static LangString langString(@Nullable LangString old, Map<?, ?> parts, String path) {
        String text = old == null || parts.containsKey("text") ? text(parts.get("text"), path) : old.text();
        String lang = old == null || parts.containsKey("lang") ? text(parts.get("lang"), path) : old.lang();
        if (text == null || !Set.<Object>of("text", "lang").containsAll(parts.keySet())) {
            throw mismatch(path, "text, or an object with text and lang", parts);
        }
        return new LangString(text, lang);
    }

    private static Statement statement(@Nullable Object json, String path) {
        Map<?, ?> parts = object(json, path);
        String property = text(parts.get("property"), path);
        String object = text(parts.get("object"), path);
        for (Statement.Kind kind : Statement.Kind.values()) {
            if (property != null && object != null && kind.name().equalsIgnoreCase(text(parts.get("kind"), path))) {
                return new Statement(
                        property, kind, object, text(parts.get("datatype"), path), text(parts.get("lang"), path));
            }
        }
        throw mismatch(path, "a property, an object, and the kind resource, literal or triple", json);
    }

    /** A number may come as text, since JavaScript cannot hold every one as a number. */
    private static Object literal(ValueType type, Object json, String path) {
        boolean fits = json instanceof String
                ? type != ValueType.BOOLEAN
                : json instanceof Number ? type.isNumber() : json instanceof Boolean && type == ValueType.BOOLEAN;
        Object value = fits ? ValueText.parse(type, json.toString()) : null;
        if (value == null || (json instanceof BigDecimal && value instanceof Double number && number.isInfinite())) {
            throw mismatch(path, ValueText.expected(type), json);
        }
        return value;
    }

    private static @Nullable String text(@Nullable Object json, String path) {
        return json == null ? null : (String) literal(ValueType.STRING, json, path);
    }

    private static Map<?, ?> object(@Nullable Object json, String path) {
        if (json instanceof Map<?, ?> object) {
            return object;
        }
        throw mismatch(path, "a JSON object", json);
    }

    private static List<?> array(@Nullable Object json, String path) {
        if (json == null || json instanceof List) {
            return json == null ? List.of() : (List<?>) json;
        }
        throw mismatch(path, "an array", json);
    }

    private static InvalidValueException mismatch(String path, String expected, @Nullable Object found) {
        return new InvalidValueException(path, "expected " + expected + ", not " + ValueText.quote(found));
    }
}
