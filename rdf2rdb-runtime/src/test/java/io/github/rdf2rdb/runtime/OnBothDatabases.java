package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.Publisher;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import io.github.rdf2rdb.testing.Engine;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a subclass on an empty shop, in SQLite and in PostgreSQL. */
@ParameterizedClass
@EnumSource(Engine.class)
abstract class OnBothDatabases {
    @Parameter
    Engine engine;

    @TempDir
    Path folder;

    String url;
    ShopDatabase db;

    @BeforeEach
    void open() {
        url = Shop.create(engine.newDatabase(folder));
        db = ShopDatabase.open(url);
    }

    @AfterEach
    void close() {
        db.close();
    }

    /** Runs plain SQL, and returns each row of its result with the cells joined by bars. */
    List<String> sql(String sql) {
        return db.withConnection(connection -> {
            List<String> rows = new ArrayList<>();
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                ResultSet result = statement.execute() ? statement.getResultSet() : null;
                while (result != null && result.next()) {
                    StringJoiner row = new StringJoiner("|");
                    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                        row.add(result.getString(i));
                    }
                    rows.add(row.toString());
                }
            }
            return rows;
        });
    }

    Book add(String title, Consumer<Book> fill) {
        Book book = Shop.book(title);
        fill.accept(book);
        return db.book().insert(book);
    }

    Book reread(Book book) {
        return db.book().findById(book.getId()).orElseThrow();
    }

    String titles(String rql) {
        return Shop.titles(db.book().find(rql));
    }

    String titles(Filter<Book> filter) {
        return Shop.titles(db.book().find(filter));
    }

    String titles(Query<Book> query) {
        return Shop.titles(query.list());
    }

    /**
     * Hill (rated 4.5, an imprint of Moor) has a and b, and features a. Moor has c. d is from a publisher without a
     * row, and e has nothing but its title.
     */
    void stock() {
        Publisher moor = Shop.publisher("Moor");
        Publisher hill = Shop.publisher("Hill");
        hill.setIri(Shop.EX + "hill");
        hill.setRating(4.5);
        hill.setActive(true);
        hill.setParent(Ref.to(moor));
        db.publisher().insertAll(List.of(hill, moor));
        Book a = add("a", book -> {
            book.setPages(100L);
            book.setPrice(new BigDecimal("0.10"));
            book.setTag(List.of("x", "y"));
            book.setPublisher(Ref.to(hill));
            book.setBlurb(List.of(new LangString("Tides", "en-GB"), new LangString("Ebbe", "de")));
            book.setType(List.of(Ref.of(Shop.EX + "Novel")));
        });
        Book b = add("b", book -> {
            book.setPages(300L);
            book.setPrice(new BigDecimal("0.20"));
            book.setTag(List.of("y"));
            book.setPublisher(Ref.to(hill));
            book.setCites(List.of(Ref.to(a)));
            book.setBlurb(List.of(new LangString("Plain", null)));
        });
        add("c", book -> {
            book.setPages(300L);
            book.setPrice(new BigDecimal("12.00"));
            book.setPublisher(Ref.to(moor));
            book.setCites(List.of(Ref.to(b), Ref.to(a), Ref.to(b)));
        });
        add("d", book -> book.setPublisher(Ref.of(Shop.EX + "elsewhere")));
        add("e", book -> {});
        hill.setFeatured(List.of(Ref.to(a)));
        db.publisher().update(hill);
    }
}
