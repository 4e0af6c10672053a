package io.github.rdf2rdb.benchmark.rest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Two routes as a careful programmer would write them: pooled prepared statements, and JSON straight from the rows. */
final class HandWrittenRoutes {
    private static final JsonFactory JSON = new JsonFactory();

    private static final String OFFER = """
            SELECT o.iri, o.date, o.delivery_days, o.offer_webpage_iri, o.price, o.valid_from, o.valid_to,
                   p.id, p.iri, u.id, u.iri, v.id, v.iri
            FROM offer o LEFT JOIN product p ON p.id = o.product_id
            LEFT JOIN vendor u ON u.id = o.publisher_id LEFT JOIN vendor v ON v.id = o.vendor_id
            WHERE o.id = ?""";
    private static final String PRODUCT = """
            SELECT p.iri, p.label, p.comment, p.date, m.id, m.iri, u.id, u.iri,
                   product_property_numeric1, product_property_numeric2, product_property_numeric3,
                   product_property_numeric4, product_property_numeric5, product_property_numeric6,
                   product_property_textual1, product_property_textual2, product_property_textual3,
                   product_property_textual4, product_property_textual5, product_property_textual6
            FROM product p LEFT JOIN producer m ON m.id = p.producer_id LEFT JOIN producer u ON u.id = p.publisher_id
            WHERE p.id = ?""";
    private static final String FEATURES = """
            SELECT f.id, f.iri FROM product__product_feature l JOIN product_feature f ON f.id = l.product_feature_id
            WHERE l.product_id = ?""";
    private static final String TYPES = """
            SELECT t.id, t.iri FROM product__type l JOIN product_type t ON t.id = l.type_id WHERE l.product_id = ?""";

    private record Queries(
            PreparedStatement offer, PreparedStatement product, PreparedStatement features, PreparedStatement types) {}

    private interface Body {
        boolean write(Queries queries, long id, JsonGenerator json) throws SQLException, IOException;
    }

    private final Path database;
    private final Deque<Queries> pool = new ConcurrentLinkedDeque<>();

    private HandWrittenRoutes(Path database) {
        this.database = database;
    }

    static int start(Path database) {
        HandWrittenRoutes routes = new HandWrittenRoutes(database);
        return Javalin.create(config -> {
                    config.routes.get("/offer/{id}", context -> routes.answer(context, HandWrittenRoutes::offer));
                    config.routes.get("/product/{id}", context -> routes.answer(context, HandWrittenRoutes::product));
                })
                .start("127.0.0.1", 0)
                .port();
    }

    private void answer(Context context, Body body) throws SQLException, IOException {
        long id = Long.parseLong(context.pathParam("id"));
        Queries queries = pool.pollFirst();
        if (queries == null) {
            Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
            queries = new Queries(
                    connection.prepareStatement(OFFER),
                    connection.prepareStatement(PRODUCT),
                    connection.prepareStatement(FEATURES),
                    connection.prepareStatement(TYPES));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1024);
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("id", id);
            context.status(body.write(queries, id, json) ? 200 : 404);
            json.writeEndObject();
        } finally {
            pool.addFirst(queries);
        }
        context.contentType("application/json").result(bytes.toByteArray());
    }

    private static ResultSet run(PreparedStatement query, long id) throws SQLException {
        query.setLong(1, id);
        return query.executeQuery();
    }

    private static boolean offer(Queries queries, long id, JsonGenerator json) throws SQLException, IOException {
        try (ResultSet row = run(queries.offer, id)) {
            if (!row.next()) {
                return false;
            }
            json.writeStringField("iri", row.getString(1));
            json.writeStringField("date", row.getString(2));
            json.writeNumberField("deliveryDays", row.getLong(3));
            json.writeObjectFieldStart("offerWebpage");
            json.writeStringField("iri", row.getString(4));
            json.writeEndObject();
            json.writeNumberField("price", row.getDouble(5));
            json.writeStringField("validFrom", row.getString(6));
            json.writeStringField("validTo", row.getString(7));
            reference("product", row, 8, json);
            reference("publisher", row, 10, json);
            reference("vendor", row, 12, json);
            return true;
        }
    }

    private static boolean product(Queries queries, long id, JsonGenerator json) throws SQLException, IOException {
        try (ResultSet row = run(queries.product, id)) {
            if (!row.next()) {
                return false;
            }
            json.writeStringField("iri", row.getString(1));
            json.writeStringField("label", row.getString(2));
            json.writeStringField("comment", row.getString(3));
            json.writeStringField("date", row.getString(4));
            reference("producer", row, 5, json);
            reference("publisher", row, 7, json);
            for (int i = 1; i <= 6; i++) {
                json.writeObjectField("productPropertyNumeric" + i, row.getObject(8 + i));
                json.writeStringField("productPropertyTextual" + i, row.getString(14 + i));
            }
            references("productFeature", queries.features, id, json);
            references("type", queries.types, id, json);
            return true;
        }
    }

    private static void references(String name, PreparedStatement query, long id, JsonGenerator json)
            throws SQLException, IOException {
        json.writeArrayFieldStart(name);
        try (ResultSet row = run(query, id)) {
            while (row.next()) {
                keys(row, 1, json);
            }
        }
        json.writeEndArray();
    }

    private static void reference(String name, ResultSet row, int index, JsonGenerator json)
            throws SQLException, IOException {
        json.writeFieldName(name);
        keys(row, index, json);
    }

    private static void keys(ResultSet row, int index, JsonGenerator json) throws SQLException, IOException {
        json.writeStartObject();
        json.writeNumberField("id", row.getLong(index));
        json.writeStringField("iri", row.getString(index + 1));
        json.writeEndObject();
    }
}
