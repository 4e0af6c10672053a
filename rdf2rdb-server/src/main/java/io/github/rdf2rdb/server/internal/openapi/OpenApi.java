package io.github.rdf2rdb.server.internal.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.value.Digests;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Serves the document. It is made when it is first asked for, from the fixed parts in {@code base.json}. */
public final class OpenApi {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> REFUSALS = Map.of(
            "404", "There is no such row",
            "409", "The change conflicts with other rows",
            "412", "The row has changed since its ETag was read",
            "413", "The body is too large",
            "415", "The body is not JSON",
            "422", "A field is unknown, or cannot hold its value",
            "default", "Any other refusal or failure");

    private final Site site;
    private final Tables tables;
    private byte @Nullable [] document;

    public OpenApi(Site site, Tables tables) {
        this.site = site;
        this.tables = tables;
    }

    public void addTo(RoutesConfig routes) {
        Site.get(routes, "/openapi.json", context -> context.contentType(MediaTypes.JSON)
                .result(document()));
    }

    private synchronized byte[] document() throws IOException {
        if (document == null) {
            document = JSON.writeValueAsBytes(describe());
        }
        return document;
    }

    private ObjectNode describe() throws IOException {
        ObjectNode root;
        try (InputStream base = OpenApi.class.getResourceAsStream("base.json")) {
            root = (ObjectNode) JSON.readTree(base);
        }
        Schema schema = tables.schema();
        root.withObject("/info")
                .put("title", site.name())
                .put("version", Digests.hex(SchemaJson.write(schema)).substring(0, 8));
        root.withObject("/components/parameters/limit/schema")
                .put("maximum", site.limits().pageSize());
        if (site.settings().token() != null) {
            root.withObject("/components/securitySchemes/token")
                    .put("type", "http")
                    .put("scheme", "bearer");
            root.putArray("security").addObject().putArray("token");
        }
        new TreeMap<>(REFUSALS).forEach((status, description) -> root.withObject("/components/responses")
                .putObject(status)
                .put("description", description)
                .putObject("content")
                .putObject(MediaTypes.PROBLEM)
                .set("schema", Schemas.ref(Schemas.PROBLEM)));
        Schemas schemas = new Schemas(root.withObject("/components/schemas"), schema);
        schema.tables()
                .forEach(
                        table -> add(root, schemas, table.name(), Schemas.describe(table.comment(), table.classIri())));
        schema.views()
                .forEach(view -> add(root, schemas, view.name(), Schemas.describe(view.comment(), view.classIri())));
        return root;
    }

    private void add(ObjectNode root, Schemas schemas, String name, String description) {
        Source source = tables.source(name).orElseThrow();
        root.withArray("tags").addObject().put("name", schemas.name(source)).put("description", description);
        schemas.add(source, description);
        Operations operations = new Operations(root.withObject("/paths"), schemas, source);
        operations.addReads();
        if (!source.isView() && !site.settings().readOnly()) {
            operations.addWrites();
        }
    }
}
