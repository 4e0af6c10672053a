package org.example.bsbm;

import io.github.rdf2rdb.benchmark.dao.OfferStore;
import io.github.rdf2rdb.runtime.Ref;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The work, as an application would do it with the generated DAO. */
public final class DaoOffers implements OfferStore {
    private final BsbmDatabase db;

    public DaoOffers(String url) {
        db = BsbmDatabase.open(url);
    }

    static List<Offer> newOffers() {
        List<Offer> offers = new ArrayList<>();
        for (int i = 0; i < BATCH; i++) {
            Offer offer = new Offer();
            offer.setDate(LocalDate.of(2008, 6, 1 + i % 30));
            offer.setDeliveryDays(1L + i % 7);
            offer.setOfferWebpage(Ref.of("http://example.org/offers/" + i));
            offer.setPrice(BigDecimal.valueOf(100_001L + 137L * i, 2));
            offer.setProduct(Ref.of(1L + i % 50));
            offer.setPublisher(Ref.of(2));
            offer.setValidFrom(offer.getDate().atStartOfDay());
            offer.setValidTo(offer.getValidFrom().plusDays(90));
            offer.setVendor(Ref.of(2));
            offers.add(offer);
        }
        return offers;
    }

    @Override
    public Object findById(long id) {
        return db.offer().findById(id).orElseThrow();
    }

    @Override
    public List<?> page(long vendor, BigDecimal below) {
        return db.offer()
                .where(OfferFields.VENDOR
                        .eq(vendor)
                        .and(OfferFields.DELIVERY_DAYS.le(3L))
                        .and(OfferFields.PRICE.lt(below)))
                .limit(PAGE)
                .list();
    }

    @Override
    public long insertBatch() {
        List<Offer> offers = newOffers();
        db.offer().insertAll(offers);
        return offers.get(BATCH - 1).getId();
    }

    @Override
    public void close() {
        db.close();
    }
}
