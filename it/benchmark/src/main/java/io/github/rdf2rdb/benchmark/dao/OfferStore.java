package io.github.rdf2rdb.benchmark.dao;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;

/** Everyday work on BSBM's offers. Each way of doing it gives the same generated POJOs. */
public interface OfferStore extends AutoCloseable {
    int PAGE = 20;
    int BATCH = 1000;

    Object findById(long id) throws SQLException;

    /** The first offers of a vendor that arrive within three days and cost less than a price. */
    List<?> page(long vendor, BigDecimal below) throws SQLException;

    /** Adds a batch of offers in one transaction, and returns the id of the last. */
    long insertBatch() throws SQLException;

    @Override
    void close() throws SQLException;
}
