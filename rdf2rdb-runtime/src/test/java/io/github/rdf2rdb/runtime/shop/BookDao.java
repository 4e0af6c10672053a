package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;

/** Reads and writes the table {@code book}. */
public final class BookDao extends Dao<Book> {
    BookDao(Database<?> database) {
        super(database, Book.BINDING);
    }
}
