package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;

/** Reads and writes the table {@code publisher}. */
public final class PublisherDao extends Dao<Publisher> {
    PublisherDao(Database<?> database) {
        super(database, Publisher.BINDING);
    }
}
