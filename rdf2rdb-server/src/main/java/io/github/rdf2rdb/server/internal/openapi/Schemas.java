package io.github.rdf2rdb.server.internal.openapi;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON Schemas of rows. One schema serves for reading and writing a row, and for a reference to it. */
final class Schemas {
    /** Tables' class names hold no dot, so these cannot clash with them. */
    static final String PROBLEM = "api.Problem";

    static final String GROUPS = "api.Groups";
    private static final String REFERENCE = "api.Reference";
    private static final String LANG_STRING = "api.LangString";
    private static final String STATEMENT = "api.Statement";
    private static final String REFERRER = "api.Referrer";

    private final ObjectNode schemas;
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Schemas(ObjectNode schemas, Schema schema) {
        this.schemas = schemas;
        schemas.fieldNames().forEachRemaining(this::claim);
        schema.tables().forEach(table -> taken.add(comparable(table.className())));
        schema.tables().forEach(table -> names.put(table.name(), table.className()));
        for (View view : schema.views()) {
            String ascii = view.name().replaceAll("[^A-Za-z0-9]", "");
            names.put(view.name(), claim(ascii.matches("[a-z].*") ? capitalized(ascii) : "View" + ascii));
        }
    }

    /** A name that stays distinct when a client generator drops its punctuation and changes its case. */
    String claim(String wish) {
        String name = wish;
        for (int number = 2; !taken.add(comparable(name)); number++) {
            name = wish + number;
        }
        return name;
    }

    private static String comparable(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
    }

    static String capitalized(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** The ASCII name of a table or view. */
    String name(Source source) {
        return Objects.requireNonNull(names.get(source.name()));
    }

    static ObjectNode ref(String name) {
        return JsonNodeFactory.instance.objectNode().put("$ref", "#/components/schemas/" + name);
    }

    /** A view over one table has that table's rows. */
    ObjectNode row(Source source) {
        return ref(source.isView() && !source.spansTables() ? source.table().className() : name(source));
    }

    ObjectNode page(Source source) {
        String rows = source.isView() && !source.spansTables() ? source.table().name() : source.name();
        String wish = names.get(rows) + "Page";
        return ref(names.computeIfAbsent("/" + rows, unused -> {
            String name = claim(wish);
            ObjectNode page = schemas.putObject(name).put("type", "object");
            page.putArray("required").add("items");
            ObjectNode properties = page.putObject("properties");
            properties.putObject("items").put("type", "array").set("items", row(source));
            properties.set(
                    "next",
                    nullable(type("string")).put("description", "The cursor of the next page; null on the last."));
            properties.set(
                    "total",
                    type("integer").put("format", "int64").put("description", "The number of rows, with count=true."));
            return name;
        }));
    }

    void add(Source source, String description) {
        if (source.isView() && !source.spansTables()) {
            return;
        }
        ObjectNode properties = schemas.putObject(name(source))
                .put("type", "object")
                .put("description", description)
                .putObject("properties");
        for (Member member : source.members()) {
            properties.set(member.name(), member.isKey() ? key(member) : field(member));
        }
        properties.set(
                Source.STATEMENTS,
                list(ref(STATEMENT)).put("description", "The values that fit no field, if there are any."));
        properties.set(
                "_referrers",
                list(ref(REFERRER))
                        .put("readOnly", true)
                        .put("description", "What refers to the row, with expand=_referrers."));
    }

    private static ObjectNode key(Member key) {
        return switch (key.name()) {
            case Table.ID -> type("integer").put("format", "int64").put("description", "Chosen by the database.");
            case Table.IRI ->
                type("string").put("description", "The resource's IRI. A new row gets one if it has none.");
            default -> type("string").put("description", "The table that holds the row.");
        };
    }

    private ObjectNode field(Member member) {
        Source target = member.target();
        ObjectNode one = target != null
                ? row(target)
                : member.isReference()
                        ? ref(REFERENCE)
                        : value(member.values().format().type());
        Field field = member.field();
        String description = member.isInverse()
                ? "The rows that refer to this one by `" + field.name() + "`. Present when expanded."
                : describe(field.comment(), field.property());
        return (member.isMany() ? list(one) : nullable(one)).put("description", description);
    }

    /** A comment of the ontology and its IRI, as CommonMark in which the comment stays text. */
    static String describe(@Nullable String comment, @Nullable String iri) {
        String text = comment == null ? "" : comment.replaceAll("[\\\\`*\\[\\]<&]", "\\\\$0");
        return (text + (iri == null ? "" : "\n\n`" + iri.replace("`", "%60") + "`")).strip();
    }

    private static ObjectNode value(ValueType type) {
        return switch (type) {
            case STRING -> type("string");
            case LANG_STRING -> ref(LANG_STRING);
            case LONG -> type("integer").put("format", "int64");
            case DECIMAL -> type("number");
            case DOUBLE -> type("number").put("format", "double");
            case BOOLEAN -> type("boolean");
            case DATE -> type("string").put("format", "date");
            case OFFSET_DATE_TIME -> type("string").put("format", "date-time");
            case LOCAL_DATE_TIME -> type("string").put("format", "date-time-local");
            case BYTES -> type("string").put("format", "byte").put("contentEncoding", "base64");
        };
    }

    private static ObjectNode type(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    /** Null clears a list. Saying so also keeps a generated client from sending an empty one in every patch. */
    private static ObjectNode list(ObjectNode item) {
        ObjectNode list = nullable(type("array"));
        list.set("items", item);
        return list;
    }

    private static ObjectNode nullable(ObjectNode schema) {
        if (schema.has("$ref")) {
            ObjectNode either = JsonNodeFactory.instance.objectNode();
            either.putArray("anyOf").add(schema).add(type("null"));
            return either;
        }
        String type = schema.get("type").asText();
        schema.putArray("type").add(type).add("null");
        return schema;
    }

    /** A body that can be sent as it is. Swagger UI would otherwise make one up that nests every related table. */
    static ObjectNode example(Source table) {
        ObjectNode example = JsonNodeFactory.instance.objectNode();
        for (Member member : table.members()) {
            if (member.isKey() || member.isInverse()) {
                continue;
            }
            if (member.isMany()) {
                example.putArray(member.name());
            } else if (!member.isReference() && member.values().format().type() == ValueType.STRING) {
                example.put(member.name(), "text");
            } else {
                example.putNull(member.name());
            }
        }
        return example;
    }
}
