package io.github.rdf2rdb.benchmark.bsbm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.system.Txn;

/** Draws the queries of the explore mix, with parameters from the data so that most have an answer. */
public final class ExploreMix {
    public static final String BSBM = "http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/vocabulary/";

    /** The numbers of the queries in one mix: a shopper's way from a search to an offer. */
    private static final int[] MIX = {1, 2, 2, 3, 2, 2, 4, 2, 2, 5, 7, 7, 6, 7, 7, 8, 9, 9, 8, 9, 9, 10, 10, 11, 12};

    private static final int QUERIES = 12;
    private static final String TODAY = "2008-06-20T00:00:00";

    /**
     * One query to run.
     *
     * @param parameters the IRI or lexical form for each placeholder of the templates
     */
    public record Call(int number, Map<String, String> parameters, String sparql) {
        public String get(String parameter) {
            return Objects.requireNonNull(parameters.get(parameter), parameter);
        }
    }

    private final Dataset data;
    private final Random random = new Random(2008);

    private ExploreMix(Dataset data) {
        this.data = data;
    }

    /** The calls of several mixes, which are the same for the same data. */
    public static List<Call> draw(Dataset data, Path templateFolder, int mixes) throws IOException {
        List<String> templates = new ArrayList<>();
        for (int number = 1; number <= QUERIES; number++) {
            templates.add(Files.readString(templateFolder.resolve("query" + number + ".rq")));
        }
        return Txn.calculateRead(data, () -> new ExploreMix(data).draw(templates, mixes));
    }

    private List<Call> draw(List<String> templates, int mixes) {
        List<String> products = select("?x a bsbm:Product");
        List<String> offers = select("?x a bsbm:Offer");
        List<String> reviews = select("?x bsbm:reviewFor []");
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < mixes * MIX.length; i++) {
            String product = pick(products);
            Map<String, String> parameters = aroundProduct(product, pick(products));
            parameters.put("OfferXYZ", pick(offers));
            parameters.put("ReviewXYZ", pick(reviews));
            int number = MIX[i % MIX.length];
            if (number == 3) {
                // This query asks for products that lack the second feature.
                parameters.put("ProductFeature2", parameters.get("OtherFeature"));
                parameters.put("y", Integer.toString(1000 + random.nextInt(1000)));
            }
            if (number == 4) {
                widen(parameters, product);
            }
            calls.add(new Call(number, parameters, fill(templates.get(number - 1), parameters)));
        }
        return calls;
    }

    private Map<String, String> aroundProduct(String product, String other) {
        Map<String, String> parameters = new HashMap<>();
        parameters.put("ProductXYZ", product);
        parameters.put("ProductType", pick(typesOf(product)));
        List<String> features = select("<" + product + "> bsbm:productFeature ?x");
        for (int i = 1; i <= 3; i++) {
            parameters.put("ProductFeature" + i, pick(features));
        }
        parameters.put("OtherFeature", pick(select("<" + other + "> bsbm:productFeature ?x")));
        parameters.put("x", Integer.toString(1 + random.nextInt(500)));
        parameters.put("y", Integer.toString(1 + random.nextInt(500)));
        parameters.put(
                "word1",
                pick(List.of(pick(select("<" + product + "> rdfs:label ?x")).split(" ", -1))));
        parameters.put("currentDate", TODAY);
        return parameters;
    }

    /** A query that skips its first five products needs a common type and common features to have any left. */
    private void widen(Map<String, String> parameters, String product) {
        parameters.put("ProductType", commonestFirst(typesOf(product), "a").get(0));
        List<String> features =
                commonestFirst(select("<" + product + "> bsbm:productFeature ?x"), "bsbm:productFeature");
        for (int i = 1; i <= 3; i++) {
            parameters.put("ProductFeature" + i, features.get(i == 3 ? 1 : 0));
        }
    }

    private List<String> commonestFirst(List<String> values, String property) {
        Map<String, Integer> counts = new TreeMap<>();
        values.forEach(value ->
                counts.put(value, -select("?x " + property + " <" + value + ">").size()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<String> typesOf(String product) {
        return select("<" + product + "> a ?x FILTER (?x != bsbm:Product)");
    }

    private static String fill(String template, Map<String, String> parameters) {
        String sparql =
                template.replace("%currentDate%", '"' + TODAY + "\"^^<http://www.w3.org/2001/XMLSchema#dateTime>");
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            String value = parameter.getValue();
            sparql = sparql.replace(
                    "%" + parameter.getKey() + "%", value.startsWith("http") ? "<" + value + ">" : value);
        }
        return sparql;
    }

    private List<String> select(String pattern) {
        String prefixes = "PREFIX bsbm: <" + BSBM + "> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";
        List<String> values = new ArrayList<>();
        try (QueryExecution query = QueryExecution.dataset(data)
                .query(prefixes + "SELECT ?x { " + pattern + " }")
                .build()) {
            query.execSelect().forEachRemaining(row -> {
                RDFNode value = row.get("x");
                values.add(
                        value.isLiteral()
                                ? value.asLiteral().getLexicalForm()
                                : value.asResource().getURI());
            });
        }
        Collections.sort(values);
        return values;
    }

    private String pick(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
