package io.github.rdf2rdb.server.internal.openapi;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.rest.RestRoutes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The paths of one table or view. */
final class Operations {
    private static final List<String> OF_LIST =
            List.of("rql", "sort", "limit", "offset", "cursor", "count", "fields", "expand");
    private static final List<String> OF_ROW = List.of("fields", "expand");
    private static final List<String> OF_GROUPS = List.of("aggregates", "group", "rql", "sort", "limit", "offset");

    private final ObjectNode paths;
    private final Schemas schemas;
    private final Source source;
    private final String name;
    private final String path;

    Operations(ObjectNode paths, Schemas schemas, Source source) {
        this.paths = paths;
        this.schemas = schemas;
        this.source = source;
        name = schemas.name(source);
        path = Addresses.table(source.name());
    }

    void addReads() {
        list(operation(path, "get", "list" + name, "List rows", OF_LIST), source);
        content(
                answer(
                        operation(
                                path + "/" + Addresses.AGGREGATE,
                                "get",
                                "aggregate" + name,
                                "Count, sum or average rows, by group",
                                OF_GROUPS),
                        "200",
                        "The groups"),
                MediaTypes.JSON,
                Schemas.ref(Schemas.GROUPS));
        if (source.spansTables()) {
            return;
        }
        row(operation(path + "/{id}", "get", "get" + name, "Read a row", OF_ROW), "200", source);
        if (!source.isView()) {
            source.members().stream().filter(RestRoutes::hasAddress).forEach(this::relation);
        }
    }

    private void relation(Member relation) {
        Source target = Objects.requireNonNull(relation.target());
        Field field = relation.field();
        String javaName = relation.isInverse() && field.content() instanceof Content.References references
                ? Objects.requireNonNull(references.foreignKey()).inverseJavaName()
                : field.javaName();
        ObjectNode operation = operation(
                path + "/{id}" + Addresses.table(relation.name()),
                "get",
                (relation.isMany() ? "list" : "get") + name + Schemas.capitalized(javaName),
                (relation.isMany() ? "List" : "Read") + " the row's " + relation.name(),
                relation.isMany() ? OF_LIST : OF_ROW);
        if (relation.isMany()) {
            list(operation, target);
        } else {
            row(operation, "200", target);
        }
    }

    void addWrites() {
        ObjectNode create = operation(path, "post", "create" + name, "Create a row", List.of());
        create.put(
                "description",
                "A nested object without an id is created too. An array of rows is created in one transaction, and answered with an array.");
        body(create, MediaTypes.JSON, Schemas.example(source));
        row(create, "201", source)
                .withObject("headers")
                .putObject("Location")
                .put("$ref", "#/components/headers/Location");
        refusals(create, "409", "413", "415", "422");

        ObjectNode replace =
                operation(path + "/{id}", "put", "replace" + name, "Replace all fields of a row", List.of("If-Match"));
        body(replace, MediaTypes.JSON, Schemas.example(source));
        ObjectNode patch = operation(
                path + "/{id}",
                "patch",
                "patch" + name,
                "Change some fields of a row; null clears one",
                List.of("If-Match"));
        body(patch, MediaTypes.MERGE_PATCH, JsonNodeFactory.instance.objectNode());
        for (ObjectNode update : List.of(replace, patch)) {
            row(update, "200", source);
            refusals(update, "409", "412", "413", "415", "422");
        }

        ObjectNode delete =
                operation(path + "/{id}", "delete", "delete" + name, "Delete a row", List.of("If-Match", "onDelete"));
        answer(delete, "204", "The row is gone");
        refusals(delete, "409", "412");
    }

    private ObjectNode operation(String address, String method, String id, String summary, List<String> parameters) {
        ObjectNode operation = paths.withObjectProperty(address).putObject(method);
        operation
                .put("operationId", schemas.claim(id))
                .put("summary", summary)
                .putArray("tags")
                .add(name);
        boolean hasId = address.contains("{id}");
        Stream.concat(hasId ? Stream.of("id") : Stream.<String>empty(), parameters.stream())
                .forEach(parameter -> operation
                        .withArray("parameters")
                        .addObject()
                        .put("$ref", "#/components/parameters/" + parameter));
        refusals(operation, hasId ? new String[] {"404", "default"} : new String[] {"default"});
        return operation;
    }

    private void body(ObjectNode operation, String type, ObjectNode example) {
        content(operation.putObject("requestBody").put("required", true), type, schemas.row(source))
                .set("example", example);
    }

    private void list(ObjectNode operation, Source rows) {
        ObjectNode answer = answer(operation, "200", "A page of rows, or all of them as CSV or JSON Lines");
        content(answer, MediaTypes.JSON, schemas.page(rows));
        for (String type : List.of(MediaTypes.CSV, MediaTypes.JSON_LINES)) {
            content(answer, type, JsonNodeFactory.instance.objectNode().put("type", "string"));
        }
    }

    private ObjectNode row(ObjectNode operation, String status, Source table) {
        ObjectNode answer = answer(operation, status, "The row");
        answer.putObject("headers").putObject("ETag").put("$ref", "#/components/headers/ETag");
        content(answer, MediaTypes.JSON, schemas.row(table));
        return answer;
    }

    private static ObjectNode answer(ObjectNode operation, String status, String description) {
        return operation.withObjectProperty("responses").putObject(status).put("description", description);
    }

    private static ObjectNode content(ObjectNode holder, String type, ObjectNode schema) {
        ObjectNode content = holder.withObjectProperty("content").putObject(type);
        content.set("schema", schema);
        return content;
    }

    private static void refusals(ObjectNode operation, String... statuses) {
        for (String status : statuses) {
            operation.withObjectProperty("responses").putObject(status).put("$ref", "#/components/responses/" + status);
        }
    }
}
