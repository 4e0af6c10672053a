package io.github.rdf2rdb.runtime.internal.schema;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored form of a schema. It is spelled out by hand, so that renaming Java code cannot change the format. */
public final class SchemaJson {
    private SchemaJson() {}

    public static String write(Schema schema) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
            json.writeStartObject();
            json.writeStringField("baseIri", schema.baseIri());
            json.writeObjectFieldStart("prefixes");
            for (Map.Entry<String, String> prefix : schema.prefixes().entrySet()) {
                json.writeStringField(prefix.getKey(), prefix.getValue());
            }
            json.writeEndObject();
            json.writeArrayFieldStart("tables");
            for (Table table : schema.tables()) {
                write(json, table);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("views");
            for (View view : schema.views()) {
                write(json, view);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.append('\n').toString();
    }

    private static void write(JsonGenerator json, Table table) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", table.name());
        writeUnlessEqual(json, "javaName", table.javaName(), table.name());
        json.writeStringField("className", table.className());
        json.writeStringField("sqlName", table.sqlName());
        writeIfPresent(json, "class", table.classIri());
        writeStrings(json, "impliedClasses", table.impliedClasses());
        writeIfPresent(json, "comment", table.comment());
        json.writeArrayFieldStart("fields");
        for (Field field : table.fields()) {
            write(json, field);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, View view) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", view.name());
        json.writeStringField("sqlName", view.sqlName());
        json.writeStringField("class", view.classIri());
        writeIfPresent(json, "comment", view.comment());
        writeStrings(json, "tables", view.tables());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Field field) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", field.name());
        writeUnlessEqual(json, "javaName", field.javaName(), field.name());
        json.writeStringField("property", field.property());
        writeIfPresent(json, "comment", field.comment());
        if (field.content() instanceof Content.Values values) {
            json.writeStringField("type", values.format().type().name().toLowerCase(Locale.ROOT));
            json.writeStringField("datatype", values.format().datatype());
            if (values.format().scale() != 0) {
                json.writeNumberField("scale", values.format().scale());
            }
            json.writeStringField("column", values.column());
            writeIfPresent(json, "langColumn", values.langColumn());
        } else if (field.content() instanceof Content.References references) {
            json.writeStringField("type", "reference");
            ForeignKey key = references.foreignKey();
            if (key != null) {
                json.writeStringField("target", key.target());
                json.writeStringField("idColumn", key.column());
                json.writeStringField("inverseName", key.inverseName());
                writeUnlessEqual(json, "inverseJavaName", key.inverseJavaName(), key.inverseName());
            }
            writeIfPresent(json, "iriColumn", references.iriColumn());
        }
        if (field.storage() instanceof Storage.LinkTable link) {
            json.writeStringField(link.ordered() ? "listTable" : "linkTable", link.sqlName());
            json.writeStringField("ownerColumn", link.ownerColumn());
        } else if (field.storage() instanceof Storage.InTarget target) {
            json.writeStringField("storedIn", target.sqlName());
            json.writeStringField("ownerColumn", target.ownerColumn());
        }
        if (field.indexed()) {
            json.writeBooleanField("indexed", true);
        }
        json.writeEndObject();
    }

    private static void writeIfPresent(JsonGenerator json, String key, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(key, value);
        }
    }

    private static void writeUnlessEqual(JsonGenerator json, String key, String value, String fallback)
            throws IOException {
        writeIfPresent(json, key, value.equals(fallback) ? null : value);
    }

    private static void writeStrings(JsonGenerator json, String key, List<String> values) throws IOException {
        json.writeArrayFieldStart(key);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    public static Schema read(String text) {
        try {
            JsonNode root = new ObjectMapper().readTree(text);
            Map<String, String> prefixes = new TreeMap<>();
            root.required("prefixes")
                    .properties()
                    .forEach(prefix ->
                            prefixes.put(prefix.getKey(), prefix.getValue().asText()));
            return new Schema(
                    text(root, "baseIri"),
                    prefixes,
                    list(root, "tables", SchemaJson::table),
                    list(root, "views", SchemaJson::view));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new Rdf2RdbException("The schema's JSON is damaged: " + e.getMessage(), e);
        }
    }

    private static Table table(JsonNode node) {
        String name = text(node, "name");
        return new Table(
                name,
                node.path("javaName").asText(name),
                text(node, "className"),
                text(node, "sqlName"),
                optionalText(node, "class"),
                list(node, "impliedClasses", JsonNode::asText),
                optionalText(node, "comment"),
                list(node, "fields", SchemaJson::field));
    }

    private static View view(JsonNode node) {
        return new View(
                text(node, "name"),
                text(node, "sqlName"),
                text(node, "class"),
                optionalText(node, "comment"),
                list(node, "tables", JsonNode::asText));
    }

    private static Field field(JsonNode node) {
        String name = text(node, "name");
        return new Field(
                name,
                node.path("javaName").asText(name),
                text(node, "property"),
                optionalText(node, "comment"),
                content(node),
                storage(node),
                node.path("indexed").asBoolean());
    }

    private static Content content(JsonNode node) {
        String type = text(node, "type");
        if (!type.equals("reference")) {
            ValueFormat format = new ValueFormat(
                    ValueType.valueOf(type.toUpperCase(Locale.ROOT)),
                    text(node, "datatype"),
                    node.path("scale").asInt());
            return new Content.Values(format, text(node, "column"), optionalText(node, "langColumn"));
        }
        ForeignKey key = null;
        if (node.has("target")) {
            String inverse = text(node, "inverseName");
            key = new ForeignKey(
                    text(node, "target"),
                    text(node, "idColumn"),
                    inverse,
                    node.path("inverseJavaName").asText(inverse));
        }
        return new Content.References(key, optionalText(node, "iriColumn"));
    }

    private static Storage storage(JsonNode node) {
        if (node.has("storedIn")) {
            return new Storage.InTarget(text(node, "storedIn"), text(node, "ownerColumn"));
        }
        boolean ordered = node.has("listTable");
        if (ordered || node.has("linkTable")) {
            return new Storage.LinkTable(
                    text(node, ordered ? "listTable" : "linkTable"), text(node, "ownerColumn"), ordered);
        }
        return new Storage.InRow();
    }

    private static String text(JsonNode node, String key) {
        return node.required(key).asText();
    }

    private static @Nullable String optionalText(JsonNode node, String key) {
        return node.path(key).textValue();
    }

    private static <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> element) {
        List<T> elements = new ArrayList<>();
        node.required(key).forEach(child -> elements.add(element.apply(child)));
        return elements;
    }
}
