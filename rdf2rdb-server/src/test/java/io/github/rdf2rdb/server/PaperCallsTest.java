package io.github.rdf2rdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls of Schröder et al., section 4.3, against Jena's answers to the benchmark's own queries. */
@ParameterizedClass
@EnumSource(Engine.class)
class PaperCallsTest {
    private static final String BSBM = "http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/vocabulary/";
    private static final String RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
    private static final Pattern PLACEHOLDER = Pattern.compile("%(\\w+)%");
    private static final String TODAY = "2008-06-20T00:00:00";

    private static Model model;
    private static Server server;
    private static Client client;

    /** Each is one set of values for the templates' placeholders. */
    private static List<Map<String, String>> samples;

    @Parameter
    Engine engine;

    private Map<String, String> sample;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine, @TempDir Path folder) {
        Path file = SharedData.resolve("paper/BSBM.ttl");
        String database = engine.newDatabase(folder);
        Converter.from(file).into(database);
        server = Server.on(database).port(0).start();
        client = new Client(server);
        if (model == null) {
            model = RDFDataMgr.loadModel(file.toString());
            samples = samples();
        }
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    private static List<Map<String, String>> samples() {
        List<Map<String, String>> chosen = new ArrayList<>();
        for (List<String> row :
                select("SELECT ?p (MIN(?o) AS ?offer) (MIN(?r) AS ?review) (MIN(?t) AS ?type) (MIN(?l) AS ?label)"
                        + " { ?o <" + BSBM + "product> ?p . ?r <" + BSBM
                        + "reviewFor> ?p . ?p a ?t ; <http://www.w3.org/2000/01/rdf-schema#label> ?l }"
                        + " GROUP BY ?p ORDER BY ?p LIMIT 6")) {
            List<List<String>> features =
                    select("SELECT ?f { <" + row.get(0) + "> <" + BSBM + "productFeature> ?f } ORDER BY ?f");
            chosen.add(Map.of(
                    "ProductXYZ",
                    row.get(0),
                    "OfferXYZ",
                    row.get(1),
                    "ReviewXYZ",
                    row.get(2),
                    "ProductType",
                    row.get(3),
                    "word1",
                    row.get(4).substring(0, 3),
                    "ProductFeature1",
                    features.get(0).get(0),
                    "ProductFeature2",
                    features.get(1).get(0),
                    "ProductFeature3",
                    features.get(9).get(0),
                    "x",
                    "100",
                    "y",
                    "900"));
        }
        return chosen;
    }

    /** Checks every sample, and that the query finds something for at least one. */
    private void compare(Supplier<List<List<String>>> rest, Supplier<List<List<String>>> jena, boolean ordered) {
        int rows = 0;
        for (Map<String, String> next : samples) {
            sample = next;
            List<List<String>> expected = jena.get();
            rows += expected.size();
            if (ordered) {
                assertThat(rest.get()).containsExactlyElementsOf(expected);
            } else {
                assertThat(rest.get()).containsExactlyInAnyOrderElementsOf(expected);
            }
        }
        assertThat(rows).isPositive();
    }

    @Test
    void query1FindsProductsWithAllFeatures() {
        compare(
                () -> products(
                        "type=in=%ProductType%;productFeature=all=(%ProductFeature1%,%ProductFeature2%);productPropertyNumeric1>%x%",
                        10),
                () -> select(sparql(1)),
                true);
    }

    @Test
    void query2ReadsAProduct() {
        compare(
                () -> {
                    JsonNode product = row("ProductXYZ", "expand=producer,productFeature");
                    return rows(product.get("productFeature"), "/label").stream()
                            .map(feature -> join(
                                    cells(product, "/label", "/comment", "/producer/label"),
                                    feature,
                                    cells(
                                            product,
                                            "/productPropertyTextual1",
                                            "/productPropertyTextual2",
                                            "/productPropertyTextual3",
                                            "/productPropertyNumeric1",
                                            "/productPropertyNumeric2",
                                            "/productPropertyTextual4",
                                            "/productPropertyTextual5",
                                            "/productPropertyNumeric4")))
                            .toList();
                },
                () -> select(sparql(2)),
                false);
    }

    @Test
    void query3LeavesAFeatureOut() {
        compare(
                () -> products(
                        "type=in=(%ProductType%);productFeature=all=(%ProductFeature1%);productFeature=out=(%ProductFeature2%);"
                                + "productPropertyNumeric1>%x%;productPropertyNumeric3<%y%",
                        10),
                () -> select(sparql(3)),
                true);
    }

    /** The paper's call asks for both numbers in both branches of the union, which the benchmark does not. */
    @Test
    void query4TakesEitherFeature() {
        String common = "type=in=(%ProductType%);productFeature=all=(%ProductFeature1%);";
        compare(
                () -> list(
                        "/product",
                        common + "(productFeature=all=(%ProductFeature2%);productPropertyNumeric1>%x%,"
                                + "productFeature=all=(%ProductFeature3%);productPropertyNumeric2>%y%)",
                        "label",
                        10,
                        "/iri",
                        "/label",
                        "/productPropertyTextual1"),
                () -> select(sparql(4).replace("OFFSET 5", "")),
                true);
        compare(
                () -> products(
                        common + "(productFeature=all=(%ProductFeature2%),productFeature=all=(%ProductFeature3%));"
                                + "productPropertyNumeric1>%x%;productPropertyNumeric2>%y%",
                        10),
                () -> select(
                        sparql(4)
                                .replace("OFFSET 5", "")
                                .replace("?label ?propertyTextual", "?label")
                                .replace(
                                        "WHERE {",
                                        "WHERE { ?product bsbm:productPropertyNumeric1 ?n1 ; bsbm:productPropertyNumeric2 ?n2 FILTER (?n1 > 100 && ?n2 > 900)")),
                true);
    }

    @Test
    void query5FindsSimilarProductsInTwoCalls() {
        compare(
                () -> {
                    JsonNode product = row("ProductXYZ");
                    long first = product.get("productPropertyNumeric1").asLong();
                    long second = product.get("productPropertyNumeric2").asLong();
                    return products(
                            "id=out=(" + product.get("id") + ");productFeature.products==%ProductXYZ%"
                                    + ";productPropertyNumeric1>" + (first - 120) + ";productPropertyNumeric1<"
                                    + (first + 120)
                                    + ";productPropertyNumeric2>" + (second - 170) + ";productPropertyNumeric2<"
                                    + (second + 170),
                            5);
                },
                () -> select(sparql(5)),
                true);
    }

    @Test
    void query6MatchesARegularExpression() {
        compare(() -> products("label=regex=%word1%", 100), () -> select(sparql(6)), false);
    }

    @Test
    void query7TakesOneCall() {
        compare(
                () -> {
                    JsonNode product = row(
                            "ProductXYZ",
                            "expand=offers.vendor,reviews.reviewer",
                            "rql.offers=validTo>" + TODAY + ";vendor.country==" + country());
                    List<List<String>> offers =
                            rows(product.get("offers"), "/iri", "/price", "/vendor/iri", "/vendor/label");
                    List<List<String>> reviews = rows(
                            product.get("reviews"),
                            "/iri",
                            "/title",
                            "/reviewer/iri",
                            "/reviewer/name",
                            "/rating1",
                            "/rating2");
                    return (offers.isEmpty() ? List.of(Collections.nCopies(4, "")) : offers)
                            .stream()
                                    .flatMap(offer -> reviews.stream()
                                            .map(review -> join(cells(product, "/label"), offer, review)))
                                    .toList();
                },
                () -> select(sparql(7)),
                false);
    }

    @Test
    void query8FiltersByLanguage() {
        compare(
                () -> rows(
                        client.query(
                                        "/review",
                                        "rql=" + fill("reviewFor==%ProductXYZ%;text=lang=en"),
                                        "sort=-reviewDate",
                                        "limit=20",
                                        "expand=reviewer")
                                .json()
                                .get("items"),
                        "/title",
                        "/text/text",
                        "/reviewDate",
                        "/reviewer/iri",
                        "/reviewer/name",
                        "/rating1",
                        "/rating2",
                        "/rating3",
                        "/rating4"),
                () -> select(sparql(8)),
                false);
    }

    @Test
    void query9TakesOneCall() {
        compare(
                () -> values(client.get(address("ReviewXYZ") + "/reviewer")
                        .expect(200)
                        .json()),
                () -> {
                    try (QueryExecution query =
                            QueryExecution.model(model).query(sparql(9)).build()) {
                        return query.execDescribe()
                                .listStatements()
                                .filterDrop(
                                        triple -> triple.getPredicate().getURI().equals(RDF_TYPE))
                                .mapWith(triple ->
                                        List.of(name(triple.getPredicate().getURI()), text(triple.getObject())))
                                .toList();
                    }
                },
                false);
    }

    @Test
    void query10FindsCheapOffers() {
        compare(
                () -> list(
                        "/offer",
                        "product==%ProductXYZ%;deliveryDays<=3;validTo>" + TODAY + ";vendor.country==" + country(),
                        "price",
                        10,
                        "/iri",
                        "/price"),
                () -> select(sparql(10)),
                true);
    }

    /** Nothing refers to an offer, so the query is put to a product too. */
    @ParameterizedTest
    @ValueSource(strings = {"OfferXYZ", "ProductXYZ"})
    void query11TakesOneCall(String resource) {
        compare(
                () -> values(row(resource, "expand=_referrers")),
                () -> select(sparql(11).replace(sample.get("OfferXYZ"), sample.get(resource))).stream()
                        .filter(row ->
                                !(row.get(0).equals(RDF_TYPE) && row.get(1).startsWith(BSBM)))
                        .map(row -> row.get(2).isEmpty()
                                ? List.of(name(row.get(0)), row.get(1))
                                : List.of("^" + row.get(0), row.get(2)))
                        .toList(),
                false);
    }

    @Test
    void query12ExportsAnOffer() {
        compare(
                () -> List.of(cells(
                        row("OfferXYZ", "expand=product,vendor"),
                        "/product/iri",
                        "/product/label",
                        "/vendor/label",
                        "/vendor/homepage/iri",
                        "/offerWebpage/iri",
                        "/price",
                        "/deliveryDays",
                        "/validTo")),
                () -> select(
                        sparql(12)
                                .replaceFirst(
                                        "CONSTRUCT \\{[^}]*}",
                                        "SELECT ?productURI ?productlabel ?vendorname ?vendorhomepage ?offerURL ?price ?deliveryDays ?validTo")),
                false);
    }

    private String address(String placeholder) {
        return client.query("/-/resource", "iri=" + sample.get(placeholder))
                .expect(200)
                .header("Content-Location");
    }

    private JsonNode row(String placeholder, String... parameters) {
        return client.query(address(placeholder), parameters).expect(200).json();
    }

    private List<List<String>> products(String rql, int limit) {
        return list("/product", rql, "label", limit, "/iri", "/label");
    }

    private List<List<String>> list(String table, String rql, String sort, int limit, String... pointers) {
        return rows(
                client.query(table, "rql=" + fill(rql), "sort=" + sort, "limit=" + limit)
                        .expect(200)
                        .json()
                        .get("items"),
                pointers);
    }

    private String fill(String rql) {
        return PLACEHOLDER.matcher(rql).replaceAll(match -> sample.get(match.group(1)));
    }

    private static List<List<String>> rows(JsonNode items, String... pointers) {
        return items.valueStream().map(item -> cells(item, pointers)).toList();
    }

    private static List<String> cells(JsonNode item, String... pointers) {
        return Stream.of(pointers).map(pointer -> text(item.at(pointer))).toList();
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    /** A row's values and incoming edges, as pairs of a name and a value. */
    private static List<List<String>> values(JsonNode row) {
        List<List<String>> pairs = new ArrayList<>();
        row.forEachEntry((field, value) -> {
            for (JsonNode one : value.isArray() ? value : List.of(value)) {
                if (!one.isNull() && !field.equals("id") && !field.equals("iri")) {
                    pairs.add(List.of(
                            one.has("property") ? "^" + one.get("property").asText() : name(field),
                            text(one.has("iri") ? one.get("iri") : one)));
                }
            }
        });
        return pairs;
    }

    private static String name(String propertyOrField) {
        return propertyOrField.replaceAll(".*[/#]|_", "").toLowerCase(Locale.ROOT);
    }

    private static String text(JsonNode value) {
        return value.isNull()
                ? ""
                : value.isNumber() ? value.decimalValue().stripTrailingZeros().toPlainString() : value.asText();
    }

    private static String text(RDFNode node) {
        String text = node == null ? "" : node.isLiteral() ? node.asLiteral().getLexicalForm() : node.toString();
        return text.matches("\\d+\\.\\d+")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** The file has one vendor, who is in neither of the countries that the templates name. */
    private static String country() {
        return select("SELECT ?country { [] a <" + BSBM + "Vendor> ; <" + BSBM + "country> ?country }")
                .get(0)
                .get(0);
    }

    private String sparql(int number) {
        try {
            String template = Files.readString(SharedData.resolve("bsbm/queries/query" + number + ".rq"))
                    .replace("%currentDate%", "\"" + TODAY + "\"^^<http://www.w3.org/2001/XMLSchema#dateTime>")
                    .replaceAll("http://downlode.org/rdf/iso-3166/countries#\\w+", country());
            return fill(template.replaceAll("%(Product|Offer|Review)\\w+%", "<$0>"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<List<String>> select(String sparql) {
        try (QueryExecution query = QueryExecution.model(model).query(sparql).build()) {
            var results = query.execSelect();
            List<List<String>> rows = new ArrayList<>();
            while (results.hasNext()) {
                QuerySolution solution = results.next();
                rows.add(results.getResultVars().stream()
                        .map(name -> text(solution.get(name)))
                        .toList());
            }
            return rows;
        }
    }
}
