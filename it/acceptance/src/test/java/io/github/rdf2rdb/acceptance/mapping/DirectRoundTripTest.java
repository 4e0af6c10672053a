package io.github.rdf2rdb.acceptance.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A database that is exported by the Direct Mapping and loaded again keeps its tables, rows and foreign keys. */
class DirectRoundTripTest {
    private static final int LOOKUPS = 12;

    private static final String SHOP = """
            CREATE TABLE "Store" (id INTEGER PRIMARY KEY, "Name" TEXT, "Closed" DATE);
            CREATE TABLE "Employees" ("EmployeeID" INTEGER PRIMARY KEY, "Photo" BYTEA, "Hired" TIMESTAMP,
                "ReportsTo" INTEGER REFERENCES "Employees", store_id INTEGER REFERENCES "Store", "Store" TEXT);
            CREATE TABLE "Orders" ("OrderID" INTEGER PRIMARY KEY, "EmployeeID" INTEGER REFERENCES "Employees",
                "Freight" NUMERIC(9,2));
            CREATE TABLE "Order Details" ("OrderID" INTEGER REFERENCES "Orders", "Line No" INTEGER, "Discount" FLOAT,
                PRIMARY KEY ("OrderID", "Line No"));
            CREATE TABLE refund (o INTEGER, line INTEGER, FOREIGN KEY (o, line) REFERENCES "Order Details");
            CREATE TABLE badge (id INTEGER PRIMARY KEY REFERENCES "Employees", type TEXT);
            CREATE TABLE tag (tagid INTEGER PRIMARY KEY);
            CREATE TABLE order_tag (id_order INTEGER REFERENCES "Orders", tagid INTEGER REFERENCES tag,
                PRIMARY KEY (id_order, tagid));
            CREATE TABLE unused (id INTEGER PRIMARY KEY);
            INSERT INTO "Store" VALUES (7, 'High Street', NULL);
            INSERT INTO "Employees" VALUES (10, PHOTO, '1992-05-01 08:30:00', NULL, 7, 'front'),
                (9, NULL, '1993-10-17 00:00:00', 10, 7, NULL), (8, NULL, NULL, 10, NULL, '');
            INSERT INTO "Orders" VALUES (100, 9, 32.38), (101, 9, 11.61), (102, NULL, NULL);
            INSERT INTO "Order Details" VALUES (100, 1, 0.25), (100, 2, 0), (101, 1, 0.05);
            INSERT INTO refund VALUES (100, 2), (100, 2), (101, NULL), (NULL, NULL);
            INSERT INTO badge VALUES (9, 'day');
            INSERT INTO tag VALUES (5), (6);
            INSERT INTO order_tag VALUES (100, 5), (100, 6), (101, 6);
            """
            + IntStream.range(0, LOOKUPS)
                    .mapToObj(n ->
                            "CREATE TABLE lookup@ (id INTEGER PRIMARY KEY, name TEXT);INSERT INTO lookup@ VALUES (1, 'v@');"
                                    .replace("@", "" + n))
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void keepsTablesRowsAndForeignKeys(Engine engine) throws Exception {
        String original = engine.newDatabase(folder);
        String copy = engine.newDatabase(folder);
        try (Connection connection = DriverManager.getConnection(original);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(SHOP.replace("PHOTO", engine == Engine.SQLITE ? "X'00FF'" : "'\\x00FF'"));
        }
        Path exported = folder.resolve("shop.ttl");
        Exporter.from(original).to(exported);
        Converter.from(exported).into(copy);

        try (Connection before = DriverManager.getConnection(original);
                Connection after = DriverManager.getConnection(copy)) {
            List<List<String>> alike = new ArrayList<>(List.of(
                    List.of("id, \"Name\" FROM \"Store\"", "store_id, name FROM store"),
                    List.of(
                            "\"EmployeeID\", \"Photo\", \"ReportsTo\", store_id, \"Store\" FROM \"Employees\"",
                            "employee_id, photo, reports_to, store_id, store FROM employees"),
                    List.of("* FROM \"Orders\"", "order_id, employee_id, freight FROM orders"),
                    List.of("* FROM \"Order Details\"", "order_id, line_no, discount FROM order_details"),
                    List.of("* FROM refund", "o, line FROM refund"),
                    List.of("* FROM badge", "badge_id, type FROM badge"),
                    List.of("* FROM tag", "tagid FROM tag"),
                    List.of("* FROM order_tag", "id_order, tagid FROM order_tag"),
                    List.of(
                            "o, line FROM refund WHERE line IS NOT NULL",
                            "d.order_id, d.line_no FROM refund JOIN order_details d ON d.id = order_details_id"),
                    List.of(
                            "\"EmployeeID\", \"ReportsTo\" FROM \"Employees\"",
                            "e.employee_id, boss.employee_id FROM employees e"
                                    + " LEFT JOIN employees boss ON boss.id = e.reports_to_ref_id")));
            for (int n = 0; n < LOOKUPS; n++) {
                alike.add(List.of("* FROM lookup" + n, "lookup" + n + "_id, name FROM lookup" + n));
            }
            for (List<String> pair : alike) {
                assertThat(rows(after, pair.get(1))).containsExactlyInAnyOrderElementsOf(rows(before, pair.get(0)));
            }
            assertThat(foreignKeys(
                            after, "store", "employees", "orders", "order_details", "refund", "badge", "order_tag"))
                    .containsExactlyInAnyOrder(
                            "employees.reports_to_ref_id employees",
                            "employees.store_ref_id store",
                            "orders.employee_ref_id employees",
                            "order_details.order_ref_id orders",
                            "refund.order_details_id order_details",
                            "badge.employees_id employees",
                            "order_tag.order_id orders",
                            "order_tag.tag_id tag");
            assertThat(rows(after, "* FROM _statement")).isEmpty();
            assertThat(rows(after, "* FROM _lexical")).isEmpty();
        }
        Path again = folder.resolve("again.nt");
        Exporter.from(copy).to(again);
        assertThat(RDFParser.source(again)
                        .toGraph()
                        .isIsomorphicWith(RDFParser.source(exported).toGraph()))
                .isTrue();
    }

    private static List<String> rows(Connection connection, String select) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT " + select)) {
            while (row.next()) {
                List<String> cells = new ArrayList<>();
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    cells.add(
                            row.getObject(i) instanceof byte[] bytes
                                    ? HexFormat.of().formatHex(bytes)
                                    : row.getString(i));
                }
                rows.add(cells.toString());
            }
        }
        return rows;
    }

    private static List<String> foreignKeys(Connection connection, String... tables) throws SQLException {
        List<String> keys = new ArrayList<>();
        for (String table : tables) {
            try (ResultSet key = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
                while (key.next()) {
                    keys.add(table + "." + key.getString("FKCOLUMN_NAME") + " " + key.getString("PKTABLE_NAME"));
                }
            }
        }
        return keys;
    }
}
