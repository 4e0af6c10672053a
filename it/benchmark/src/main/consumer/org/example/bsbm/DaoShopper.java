package org.example.bsbm;

import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import io.github.rdf2rdb.benchmark.bsbm.ExploreMix.Call;
import io.github.rdf2rdb.benchmark.dao.Shopper;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Filter;
import io.github.rdf2rdb.runtime.NumberField;
import io.github.rdf2rdb.runtime.Query;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;

/** The twelve queries of the explore mix. The database filters, joins and sorts; this only lays objects out as rows. */
public final class DaoShopper implements Shopper {
    private static final String COUNTRY = "http://downlode.org/rdf/iso-3166/countries#";
    private static final String BSBM = ExploreMix.BSBM;
    private static final String DC = "http://purl.org/dc/elements/1.1/";
    private static final String FOAF = "http://xmlns.com/foaf/0.1/";
    private static final String TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";

    private final BsbmDatabase db;

    public DaoShopper(String url) {
        db = BsbmDatabase.open(url);
    }

    public DaoShopper(DataSource dataSource) {
        db = BsbmDatabase.open(dataSource);
    }

    @Override
    public List<List<?>> answer(Call call) {
        return switch (call.number()) {
            case 1 -> labels(withFeatures(call, "ProductFeature2").and(numeric1Above(call)), 10);
            case 2 -> productDetails(call);
            case 3 -> labels(lackingAFeature(call), 10);
            case 4 -> withEitherFeature(call);
            case 5 -> similarProducts(call);
            case 6 -> labels(ProductFields.LABEL.regex(call.get("word1")), Long.MAX_VALUE);
            case 7 -> offersAndReviews(call);
            case 8 -> englishReviews(call);
            case 9 -> reviewer(call);
            case 10 -> cheapOffers(call);
            case 11 -> allAboutOffer(call);
            default -> exportedOffer(call);
        };
    }

    private List<List<?>> labels(Filter<Product> filter, long limit) {
        return rows(
                db.product()
                        .where(filter)
                        .select(ProductFields.LABEL)
                        .orderBy(ProductFields.LABEL.asc())
                        .limit(limit),
                product -> row(product.getIri(), product.getLabel()));
    }

    private static Filter<Product> ofTypeWithFeature(Call call) {
        return ProductFields.TYPE
                .eq(call.get("ProductType"))
                .and(ProductFields.PRODUCT_FEATURE.eq(call.get("ProductFeature1")));
    }

    private static Filter<Product> withFeatures(Call call, String second) {
        return ofTypeWithFeature(call).and(ProductFields.PRODUCT_FEATURE.eq(call.get(second)));
    }

    private static Filter<Product> numeric1Above(Call call) {
        return ProductFields.PRODUCT_PROPERTY_NUMERIC1.gt(Long.valueOf(call.get("x")));
    }

    private static Filter<Product> lackingAFeature(Call call) {
        return ofTypeWithFeature(call)
                .and(numeric1Above(call))
                .and(ProductFields.PRODUCT_PROPERTY_NUMERIC3.lt(Long.valueOf(call.get("y"))))
                .and(ProductFields.PRODUCT_FEATURE.ne(call.get("ProductFeature2")));
    }

    private List<List<?>> productDetails(Call call) {
        Product product = db.product()
                .where(ProductFields.IRI
                        .eq(call.get("ProductXYZ"))
                        .and(ProductFields.PUBLISHER.eq(ProductFields.PRODUCER)))
                .select(
                        "label,comment,producer.label,productFeature.label,productPropertyTextual1,"
                                + "productPropertyTextual2,productPropertyTextual3,productPropertyTextual4,"
                                + "productPropertyTextual5,productPropertyNumeric1,productPropertyNumeric2,productPropertyNumeric4")
                .list()
                .get(0);
        return product.getProductFeature().stream()
                .<List<?>>map(feature -> row(
                        product.getLabel(),
                        product.getComment(),
                        product.getProducer().get().getLabel(),
                        feature.get().getLabel(),
                        product.getProductPropertyTextual1(),
                        product.getProductPropertyTextual2(),
                        product.getProductPropertyTextual3(),
                        product.getProductPropertyNumeric1(),
                        product.getProductPropertyNumeric2(),
                        product.getProductPropertyTextual4(),
                        product.getProductPropertyTextual5(),
                        product.getProductPropertyNumeric4()))
                .toList();
    }

    private List<List<?>> withEitherFeature(Call call) {
        Filter<Product> first =
                ProductFields.PRODUCT_FEATURE.eq(call.get("ProductFeature2")).and(numeric1Above(call));
        Filter<Product> second = ProductFields.PRODUCT_FEATURE
                .eq(call.get("ProductFeature3"))
                .and(ProductFields.PRODUCT_PROPERTY_NUMERIC2.gt(Long.valueOf(call.get("y"))));
        return rows(
                db.product()
                        .where(ofTypeWithFeature(call).and(first.or(second)))
                        .select(ProductFields.LABEL, ProductFields.PRODUCT_PROPERTY_TEXTUAL1)
                        .orderBy(ProductFields.LABEL.asc())
                        .offset(5)
                        .limit(10),
                product -> row(product.getIri(), product.getLabel(), product.getProductPropertyTextual1()));
    }

    private List<List<?>> similarProducts(Call call) {
        NumberField<Product, Long> first = ProductFields.PRODUCT_PROPERTY_NUMERIC1;
        NumberField<Product, Long> second = ProductFields.PRODUCT_PROPERTY_NUMERIC2;
        Product original = db.product()
                .where(ProductFields.IRI.eq(call.get("ProductXYZ")))
                .select(first, second, ProductFields.PRODUCT_FEATURE)
                .list()
                .get(0);
        return labels(
                ProductFields.ID
                        .ne(original.getId())
                        .and(ProductFields.PRODUCT_FEATURE.in(original.getProductFeature()))
                        .and(first.minus(original.getProductPropertyNumeric1()).between(-119L, 119L))
                        .and(second.minus(original.getProductPropertyNumeric2()).between(-169L, 169L)),
                5);
    }

    private static Filter<Offer> validIn(String country, Call call) {
        return OfferFields.VENDOR
                .to(VendorFields.COUNTRY)
                .eq(COUNTRY + country)
                .and(OfferFields.PUBLISHER.eq(OfferFields.VENDOR))
                .and(OfferFields.VALID_TO.gt(LocalDateTime.parse(call.get("currentDate"))));
    }

    private List<List<?>> offersAndReviews(Call call) {
        Product product = db.product()
                .where(ProductFields.IRI.eq(call.get("ProductXYZ")))
                .select(
                        "label,offers.price,offers.vendor.label,reviews.title,reviews.rating1,reviews.rating2,reviews.reviewer.name")
                .with(ProductFields.OFFERS, validIn("DE", call))
                .list()
                .get(0);
        List<List<?>> offers = orBlank(
                product.getOffers(),
                4,
                offer -> row(
                        offer.getIri(),
                        offer.getPrice(),
                        offer.getVendor().getIri(),
                        offer.getVendor().get().getLabel()));
        List<List<?>> reviews = orBlank(
                product.getReviews(),
                6,
                review -> row(
                        review.getIri(),
                        review.getTitle(),
                        review.getReviewer().getIri(),
                        review.getReviewer().get().getName(),
                        review.getRating1(),
                        review.getRating2()));
        // SPARQL has no nesting, so it repeats each offer for each review.
        List<List<?>> rows = new ArrayList<>();
        for (List<?> offer : offers) {
            for (List<?> review : reviews) {
                List<Object> row = new ArrayList<>(List.of(product.getLabel()));
                row.addAll(offer);
                row.addAll(review);
                rows.add(row);
            }
        }
        return rows;
    }

    private List<List<?>> englishReviews(Call call) {
        return rows(
                db.review()
                        .where(ReviewFields.REVIEW_FOR
                                .eq(call.get("ProductXYZ"))
                                .and(ReviewFields.TEXT.lang("EN")))
                        .select("title,text,reviewDate,reviewer.name,rating1,rating2,rating3,rating4")
                        .orderBy(ReviewFields.REVIEW_DATE.desc())
                        .limit(20),
                review -> row(
                        review.getTitle(),
                        review.getText(),
                        review.getReviewDate(),
                        review.getReviewer().getIri(),
                        review.getReviewer().get().getName(),
                        review.getRating1(),
                        review.getRating2(),
                        review.getRating3(),
                        review.getRating4()));
    }

    private List<List<?>> reviewer(Call call) {
        Person person =
                db.person().find(PersonFields.REVIEWS.eq(call.get("ReviewXYZ"))).get(0);
        String iri = person.getIri();
        return List.of(
                row(iri, TYPE, FOAF + "Person"),
                row(iri, FOAF + "name", person.getName()),
                row(iri, FOAF + "mbox_sha1sum", person.getMboxSha1sum()),
                row(iri, BSBM + "country", person.getCountry().getIri()),
                row(iri, DC + "publisher", person.getPublisher().getIri()),
                row(iri, DC + "date", person.getDate()));
    }

    private List<List<?>> cheapOffers(Call call) {
        return rows(
                db.offer()
                        .where(OfferFields.PRODUCT
                                .eq(call.get("ProductXYZ"))
                                .and(OfferFields.DELIVERY_DAYS.le(3L))
                                .and(validIn("US", call)))
                        .select(OfferFields.PRICE)
                        .orderBy(OfferFields.PRICE.asc())
                        .limit(10),
                offer -> row(offer.getIri(), offer.getPrice()));
    }

    private List<List<?>> allAboutOffer(Call call) {
        Offer offer = db.offer().findByIri(call.get("OfferXYZ")).orElseThrow();
        List<List<?>> rows = new ArrayList<>(List.of(
                row(TYPE, BSBM + "Offer", null),
                row(BSBM + "product", offer.getProduct().getIri(), null),
                row(BSBM + "vendor", offer.getVendor().getIri(), null),
                row(BSBM + "price", offer.getPrice(), null),
                row(BSBM + "validFrom", offer.getValidFrom(), null),
                row(BSBM + "validTo", offer.getValidTo(), null),
                row(BSBM + "deliveryDays", offer.getDeliveryDays(), null),
                row(BSBM + "offerWebpage", offer.getOfferWebpage().getIri(), null),
                row(DC + "publisher", offer.getPublisher().getIri(), null),
                row(DC + "date", offer.getDate(), null)));
        db.offer().referrers(offer).forEach(referrer -> rows.add(row(referrer.property(), null, referrer.iri())));
        return rows;
    }

    private List<List<?>> exportedOffer(Call call) {
        Offer offer = db.offer()
                .where(OfferFields.IRI.eq(call.get("OfferXYZ")))
                .select("product.label,vendor.label,vendor.homepage,offerWebpage,price,deliveryDays,validTo")
                .list()
                .get(0);
        String iri = offer.getIri();
        String export = BSBM + "export/";
        return List.of(
                row(iri, export + "product", offer.getProduct().getIri()),
                row(iri, export + "productlabel", offer.getProduct().get().getLabel()),
                row(iri, export + "vendor", offer.getVendor().get().getLabel()),
                row(
                        iri,
                        export + "vendorhomepage",
                        offer.getVendor().get().getHomepage().getIri()),
                row(iri, export + "offerURL", offer.getOfferWebpage().getIri()),
                row(iri, export + "price", offer.getPrice()),
                row(iri, export + "deliveryDays", offer.getDeliveryDays()),
                row(iri, export + "validuntil", offer.getValidTo()));
    }

    private static <E extends Entity> List<List<?>> rows(Query<E> query, Function<E, List<?>> layout) {
        return query.list().stream().<List<?>>map(layout).toList();
    }

    /** The rows of an OPTIONAL: one that is all unbound if nothing matched. */
    private static <E> List<List<?>> orBlank(List<E> objects, int width, Function<E, List<?>> layout) {
        return objects.isEmpty()
                ? List.of(row(new Object[width]))
                : objects.stream().<List<?>>map(layout).toList();
    }

    private static List<?> row(Object... values) {
        return Arrays.asList(values);
    }

    @Override
    public void close() {
        db.close();
    }
}
