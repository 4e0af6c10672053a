package io.github.rdf2rdb.runtime;

import static io.github.rdf2rdb.runtime.shop.BookFields.CITED_BY;
import static io.github.rdf2rdb.runtime.shop.BookFields.ID;
import static io.github.rdf2rdb.runtime.shop.BookFields.PAGES;
import static io.github.rdf2rdb.runtime.shop.BookFields.PRICE;
import static io.github.rdf2rdb.runtime.shop.BookFields.PUBLISHER;
import static io.github.rdf2rdb.runtime.shop.BookFields.TAG;
import static io.github.rdf2rdb.runtime.shop.BookFields.TITLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.BookFields;
import io.github.rdf2rdb.runtime.shop.PublisherFields;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import java.math.BigDecimal;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The code that the manual's page on queries shows. */
class ManualTest extends OnBothDatabases {
    @BeforeEach
    void fill() {
        stock();
    }

    @Test
    void reads() {
        Optional<Book> one = db.book().findById(3);
        List<Book> cheap = db.book().find("price<0.15;publisher.name==Hill*");
        List<Book> thick = db.book().find(BookFields.PAGES.gt(200L));

        assertThat(one.orElseThrow().getTitle()).isEqualTo("c");
        assertThat(Stream.of(cheap, thick).map(Shop::titles)).containsExactly("a", "b c");

        Filter<Book> untagged =
                PAGES.between(100L, 300L).and(TAG.in(List.of("x", "y")).not());
        Filter<Book> byPath = PUBLISHER.to(PublisherFields.NAME).like("Hill*");
        Filter<Book> dear = PRICE.dividedBy(PAGES).gt(0.01);
        Filter<Book> wellKnown = CITED_BY.count().ge(2L);
        Filter<Book> oneCiterPassesBoth = CITED_BY.any(PAGES.gt(200L).and(TAG.eq("y")));

        assertThat(Stream.of(untagged, byPath, dear, wellKnown, oneCiterPassesBoth)
                        .map(this::titles))
                .containsExactly("c", "a b", "c", "a", "a");

        Query<Book> query = db.book().where("pages>50").orderBy("-price,title").limit(2);
        Page<Book> first = query.page();
        Page<Book> second = query.after(first.next()).page(); // next() is null on the last page
        long total = query.count();

        assertThat(Stream.of(first.items(), second.items()).map(Shop::titles)).containsExactly("c b", "a");
        assertThat(total).isEqualTo(3);

        List<Book> books = db.book().findBySql("SELECT id FROM book WHERE pages % ? = 0", 3);
        int isolation = db.withConnection(Connection::getTransactionIsolation);

        assertThat(books).containsExactlyInAnyOrderElementsOf(thick);
        assertThat(isolation).isPositive();
    }

    @Test
    void aggregatesAndRelates() {
        Optional<BigDecimal> worth = db.book().query().value(PRICE.sum());
        Map<String, Long> booksByTag = new HashMap<>();
        for (Group<Book> group : db.book().query().groupBy(TAG).aggregate(ID.count())) {
            booksByTag.put(group.get(TAG), group.get(ID.count()));
        }

        assertThat(worth).contains(new BigDecimal("12.3"));
        assertThat(booksByTag).containsEntry("x", 1L).containsEntry("y", 2L).containsEntry(null, 3L);

        Query<Book> query = db.book().query().with(PUBLISHER).with("citedBy.publisher");
        Book book = query.first().orElseThrow();
        String name = book.getPublisher().get().getName();
        List<Book> citers = book.getCitedBy(); // an inverse relation
        List<Referrer> all = db.book().referrers(book); // whatever refers to it, from any table

        assertThat(name).isEqualTo("Hill");
        assertThat(Shop.titles(citers)).isEqualTo("b c");
        assertThat(all).hasSize(3);
    }

    @Test
    void writes() {
        Book book = new Book();
        book.setTitle("Tides");
        book.setPublisher(Ref.of("http://example.org/hill")); // or Ref.of(3), or Ref.to(publisher)
        db.book().insert(book); // sets the id, and an IRI if there is none

        book.getTag().add("sea");
        db.book().update(book); // writes what differs
        db.book().update(book, TITLE); // writes only the title
        assertThat(titles("tag==sea;publisher.name==Hill")).isEqualTo("Tides");

        db.inTransaction(tx -> {
            Book locked = tx.book().findByIdForUpdate(1).orElseThrow();
            locked.setPages(locked.getPages() + 16);
            tx.book().update(locked);
        });

        try (ShopDatabase shop = ShopDatabase.open(url)) {
            assertThat(Shop.titles(shop.book().find("pages==116"))).isEqualTo("a");
        }
    }
}
