package org.example.bsbm;

import io.github.rdf2rdb.benchmark.dao.OfferStore;
import io.github.rdf2rdb.runtime.Ref;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;

/** The same work by hand: one connection with the same settings, statements prepared once, and columns read by index. */
public final class JdbcOffers implements OfferStore {
    private static final String SELECT = """
            SELECT o.id, o.iri, o.date, o.delivery_days, o.offer_webpage_iri, o.price, o.valid_from, o.valid_to,
                   o.product_id, p.iri, o.publisher_id, b.iri, o.vendor_id, v.iri
            FROM offer o
            LEFT JOIN product p ON p.id = o.product_id
            LEFT JOIN vendor b ON b.id = o.publisher_id
            LEFT JOIN vendor v ON v.id = o.vendor_id
            """;

    private final Connection connection;
    private final PreparedStatement byId;
    private final PreparedStatement page;
    private final PreparedStatement lastId;
    private final PreparedStatement insert;

    public JdbcOffers(String url) throws SQLException {
        connection = DriverManager.getConnection(
                url + "?journal_mode=WAL&foreign_keys=true&mmap_size=1073741824&jdbc.get_generated_keys=false");
        byId = connection.prepareStatement(SELECT + "WHERE o.id = ?");
        page = connection.prepareStatement(
                SELECT + "WHERE o.vendor_id = +? AND o.delivery_days <= 3 AND o.price < ? ORDER BY o.id LIMIT " + PAGE);
        lastId = connection.prepareStatement("SELECT seq FROM sqlite_sequence WHERE name = 'offer'");
        insert = connection.prepareStatement(
                "INSERT INTO offer (id, iri, date, delivery_days, offer_webpage_iri, price,"
                        + " valid_from, valid_to, product_id, publisher_id, vendor_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
    }

    @Override
    public Object findById(long id) throws SQLException {
        byId.setLong(1, id);
        return read(byId).get(0);
    }

    @Override
    public List<?> page(long vendor, BigDecimal below) throws SQLException {
        page.setLong(1, vendor);
        page.setDouble(2, below.doubleValue());
        return read(page);
    }

    private static List<Offer> read(PreparedStatement query) throws SQLException {
        List<Offer> offers = new ArrayList<>();
        try (ResultSet row = query.executeQuery()) {
            while (row.next()) {
                Offer offer = new Offer();
                offer.setId(row.getLong(1));
                offer.setIri(row.getString(2));
                offer.setDate(LocalDate.parse(row.getString(3)));
                offer.setDeliveryDays(row.getLong(4));
                offer.setOfferWebpage(Ref.of(row.getString(5)));
                offer.setPrice(BigDecimal.valueOf(Math.round(row.getDouble(6) * 100), 2));
                offer.setValidFrom(LocalDateTime.parse(row.getString(7)));
                offer.setValidTo(LocalDateTime.parse(row.getString(8)));
                offer.setProduct(Ref.of(row.getLong(9), row.getString(10)));
                offer.setPublisher(Ref.of(row.getLong(11), row.getString(12)));
                offer.setVendor(Ref.of(row.getLong(13), row.getString(14)));
                offers.add(offer);
            }
        }
        return offers;
    }

    @Override
    public long insertBatch() throws SQLException {
        List<Offer> offers = DaoOffers.newOffers();
        connection.setAutoCommit(false);
        long id;
        try (ResultSet row = lastId.executeQuery()) {
            row.next();
            id = row.getLong(1);
        }
        for (Offer offer : offers) {
            offer.setId(++id);
            offer.setIri("http://localhost/offer/" + id);
            insert.setLong(1, id);
            insert.setString(2, offer.getIri());
            insert.setString(3, offer.getDate().toString());
            insert.setLong(4, offer.getDeliveryDays());
            insert.setString(5, offer.getOfferWebpage().getIri());
            insert.setDouble(6, offer.getPrice().doubleValue());
            insert.setString(7, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(offer.getValidFrom()));
            insert.setString(8, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(offer.getValidTo()));
            insert.setLong(9, offer.getProduct().getId());
            insert.setLong(10, offer.getPublisher().getId());
            insert.setLong(11, offer.getVendor().getId());
            insert.addBatch();
        }
        insert.executeBatch();
        connection.setAutoCommit(true);
        return id;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
