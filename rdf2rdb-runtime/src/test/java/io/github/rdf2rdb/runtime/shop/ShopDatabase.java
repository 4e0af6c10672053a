package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Bundle;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.Location;
import java.nio.file.Path;
import javax.sql.DataSource;

/** The shop's database. Written by hand in the shape of generated code. */
public final class ShopDatabase extends Database<ShopDatabase> {
    private static final Bundle BUNDLE =
            new Bundle(ShopDatabase.class::getResourceAsStream, "shop.schema.json", "shop.db");

    private ShopDatabase(Location location) {
        super(BUNDLE, location);
    }

    /** Opens a file, which starts as a copy of the bundled data if it does not exist. */
    public static ShopDatabase open(Path file) {
        return new ShopDatabase(Location.of(file));
    }

    /** Opens a database that exists, by its JDBC URL. */
    public static ShopDatabase open(String jdbcUrl) {
        return new ShopDatabase(Location.of(jdbcUrl));
    }

    /** Opens a database that exists, and takes part in the caller's transactions. */
    public static ShopDatabase open(DataSource dataSource) {
        return new ShopDatabase(Location.of(dataSource));
    }

    /** Opens a copy of the bundled data that is deleted when it is closed. */
    public static ShopDatabase openTemporary() {
        return new ShopDatabase(Location.temporary());
    }

    public BookDao book() {
        return new BookDao(this);
    }

    public PublisherDao publisher() {
        return new PublisherDao(this);
    }
}
