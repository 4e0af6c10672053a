package io.github.rdf2rdb.runtime;

import static io.github.rdf2rdb.runtime.shop.BookFields.CITED_BY;
import static io.github.rdf2rdb.runtime.shop.BookFields.ID;
import static io.github.rdf2rdb.runtime.shop.BookFields.PAGES;
import static io.github.rdf2rdb.runtime.shop.BookFields.PRICE;
import static io.github.rdf2rdb.runtime.shop.BookFields.PUBLISHER;
import static io.github.rdf2rdb.runtime.shop.BookFields.TAG;
import static io.github.rdf2rdb.runtime.shop.BookFields.TITLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.entity.Store;
import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.PublisherFields;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class ReadingTest extends OnBothDatabases {
    @Test
    void loadsRelationsOnlyOnRequest() {
        stock();
        Book plain = db.book().find("title==a").get(0);
        assertThat(plain.getPublisher()).isEqualTo(Ref.of(1L, Shop.EX + "hill"));
        assertThatThrownBy(plain.getPublisher()::get).hasMessageContaining("Query.with");
        assertThatThrownBy(plain::getCitedBy).hasMessageContaining("book.citedBy is not loaded");

        db.book().load(List.of(plain), CITED_BY);
        assertThat(Shop.titles(plain.getCitedBy())).isEqualTo("b c");

        List<Book> books = db.book()
                .query()
                .with(PUBLISHER.to(PublisherFields.PARENT))
                .with("cites,featuredBy")
                .list();
        assertThat(books.get(0).getPublisher().get().getParent().get().getName())
                .isEqualTo("Moor");
        assertThat(books.get(0).getFeaturedBy().getName()).isEqualTo("Hill");
        assertThat(books.get(1).getFeaturedBy()).isNull();
        assertThat(books.get(2).getCites())
                .extracting(cited -> cited.get().getTitle())
                .containsExactly("b", "a", "b");
        assertThat(books.get(3).getPublisher()).isEqualTo(Ref.of(Shop.EX + "elsewhere"));
    }

    @Test
    void filtersAndLimitsRelatedRows() {
        stock();
        assertThat(db.publisher()
                        .query()
                        .with(PublisherFields.BOOKS, TAG.eq("x"))
                        .list())
                .extracting(publisher -> Shop.titles(publisher.getBooks()))
                .containsExactly("a", "");
        assertThatThrownBy(
                        () -> db.publisher().query().with("books").maxRelated(2).list())
                .hasMessageContaining("more than 2 related rows");
    }

    @Test
    void theNumberOfStatementsDoesNotGrowWithTheRows() {
        AtomicInteger statements = new AtomicInteger();
        try (ShopDatabase counted = ShopDatabase.open(counting(DataSource.class, Shop.dataSource(url), statements))) {
            List<Integer> counts = new ArrayList<>();
            for (int rows : List.of(3, 1200)) {
                db.book()
                        .insertAll(Stream.generate(ReadingTest::connectedBook)
                                .limit(rows)
                                .toList());
                statements.set(0);
                List<Book> books =
                        counted.book().query().with("publisher.books,citedBy").list();
                counts.add(statements.get());
                assertThat(books)
                        .allMatch(book -> book.getPublisher().get().getBooks().size() == 1);
            }
            assertThat(counts.get(1)).isPositive().isEqualTo(counts.get(0));
        }
    }

    private static Book connectedBook() {
        Book book = Shop.book("t");
        book.setTag(List.of("x"));
        book.setStocked(OffsetDateTime.parse("2021-03-04T23:30:00-05:00"));
        book.setPublisher(Ref.to(Shop.publisher("p")));
        book.setCites(List.of(Ref.to(book)));
        return book;
    }

    private static <T> T counting(Class<T> type, Object real, AtomicInteger queries) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    queries.addAndGet(method.getName().equals("executeQuery") ? 1 : 0);
                    Object result = method.invoke(real, arguments);
                    Class<?> returned = method.getReturnType();
                    return returned == Connection.class || returned == PreparedStatement.class
                            ? counting(returned, result, queries)
                            : result;
                }));
    }

    @Test
    void selectsFieldsAlongPaths() {
        stock();
        Book book = db.book()
                .query()
                .select(TITLE, PUBLISHER.to(PublisherFields.NAME))
                .first()
                .orElseThrow();
        assertThat(book.getTitle()).isEqualTo("a");
        assertThat(book.getPages()).isNull();
        assertThat(book.getPublisher().get().getName()).isEqualTo("Hill");
        assertThat(book.getPublisher().get().getRating()).isNull();
    }

    @Test
    void aCursorIsNotThrownOffByNewRows() {
        stock();
        Query<Book> query = db.book().query().orderBy(PAGES.desc()).limit(2);
        Page<Book> first = query.page();
        add("thick", book -> book.setPages(900L));
        assertThat(Shop.titles(first.items())).isEqualTo("b c");
        assertThat(titles(query.after(first.next()))).isEqualTo("a d");
        assertThat(query.after(first.next()).count()).isEqualTo(6);
        assertThat(query.limit(6).page().next()).isNull();
        assertThatThrownBy(() -> db.book()
                        .query()
                        .orderBy(PAGES.asc())
                        .after(first.next())
                        .list())
                .isInstanceOf(QueryException.class);
    }

    @Test
    void anOffsetCountsOnlyBeforeTheFirstPage() {
        stock();
        Query<Book> query = db.book().query().offset(1).limit(2).timeLimit(ChronoUnit.FOREVER.getDuration());

        assertThat(titles(query)).isEqualTo("b c");
        assertThat(titles(query.after(query.page().next()))).isEqualTo("d e");
        assertThat(query.limit(0).first()).isEmpty();
    }

    @Test
    void aStreamReadsOneStateWhileItsThreadWrites() {
        db.book()
                .insertAll(
                        Stream.generate(ReadingTest::connectedBook).limit(1100).toList());
        try (Stream<Book> books = db.book().query().with(PUBLISHER).stream()) {
            Iterator<Book> rows = books.iterator();
            rows.next();
            db.book().delete(1100);
            List<Book> rest = new ArrayList<>();
            rows.forEachRemaining(rest::add);
            assertThat(rest)
                    .hasSize(1099)
                    .allMatch(book ->
                            book.getPublisher().isLoaded() && book.getTag().size() == 1);
        }
    }

    @Test
    void aStreamGivesItsConnectionBack() {
        stock();
        for (int i = 0; i < 300; i++) {
            assertThat(db.book().query().select(TITLE).stream().findFirst()).isPresent();
        }
    }

    @Test
    void aggregatesAllRowsOrGroups() {
        stock();
        Query<Book> all = db.book().query();
        assertThat(all.aggregate("count(),count(pages),sum(price),min(title),max(pages),count(tag),avg(cites.pages)")
                        .get(0))
                .hasToString("{count()=5, count(pages)=3, sum(price)=12.3, min(title)=a, max(pages)=300, count(tag)=3,"
                        + " avg(cites.pages)=200.0}");
        assertThat(all.where("pages<0").value(PAGES.sum())).isEmpty();
        assertThat(all.where("pages<0").value(ID.count())).contains(0L);
        assertThat(all.value(PRICE.times(PAGES.asDecimal()).sum())).contains(new BigDecimal("3670"));
        assertThat(all.groupBy(PUBLISHER.to(PublisherFields.NAME)).aggregate(PRICE.sum(), PAGES.avg()))
                .hasToString("[{publisher.name=Hill, sum(price)=0.3, avg(pages)=200.0},"
                        + " {publisher.name=Moor, sum(price)=12, avg(pages)=300.0},"
                        + " {publisher.name=null, sum(price)=null, avg(pages)=null}]");
        Group<Book> top = all.groupBy(PUBLISHER)
                .orderBy(PAGES.sum().desc())
                .limit(1)
                .aggregate(ID.count())
                .get(0);
        assertThat(top.get(PUBLISHER)).isEqualTo(Ref.of(1L, Shop.EX + "hill"));
        assertThat(top.get(ID.count())).isEqualTo(2);
    }

    @Test
    void aRowCountsOnceInEachOfItsGroups() {
        stock();
        assertThat(db.book().where("cites=isnull=false").groupBy("cites.tag").aggregate("count(),sum(pages)"))
                .hasToString("[{cites.tag=x, count()=2, sum(pages)=600}, {cites.tag=y, count()=2, sum(pages)=600}]");
    }

    @Test
    void listsEverythingThatRefersToAResource() {
        stock();
        Book a = db.book().findById(1).orElseThrow();
        add("fan", book -> {
            book.setHomepage(Ref.to(a));
            book.replaceStatements(
                    List.of(new Statement(Shop.EX + "likes", Statement.Kind.RESOURCE, a.getIri(), null, null)));
        });
        assertThat(db.book().referrers(a))
                .extracting(referrer -> referrer.property().substring(Shop.EX.length()) + " " + referrer.id())
                .containsExactly("cites 2", "cites 3", "homepage 6", "featured 1", "likes null");
        assertThat(db.referrersOf(a.getIri())).isEqualTo(db.book().referrers(a));
        assertThat(db.referrersOf(Shop.EX + "elsewhere")).hasToString("[book 4 by publisher]");
    }

    @Test
    void mapsPlainSqlToWholeObjects() {
        stock();
        List<Book> books =
                db.book().findBySql("SELECT * FROM book WHERE price < ? ORDER BY pages DESC", new BigDecimal("1.5"));
        assertThat(Shop.titles(books)).isEqualTo("b a");
        assertThat(books.get(1).getTag()).containsExactly("x", "y");
        assertThatThrownBy(() -> db.book().findBySql("SELECT title FROM book")).hasMessageContaining("column named id");
    }

    @Test
    void readsViewsAsUntypedRows() {
        stock();
        Store tables = ((Database<?>) db).store;
        Row novel = tables.dao("novel").where("tag==x").with("citedBy").list().get(0);
        assertThat(novel.get("tag")).isEqualTo(List.of("x", "y"));
        assertThat((List<?>) novel.get("citedBy")).hasSize(2);
        assertThat(tables.dao("novel").count()).isOne();
        assertThatThrownBy(() -> tables.dao("novel").delete(1)).hasMessageContaining("is a view");

        Query<Row> listed = tables.dao("listed").query().limit(4);
        assertThat(listed.after(listed.page().next()).list()).hasSize(3);
        assertThat(listed.where("id==1").list()).extracting(Row::table).containsExactly("book", "publisher");
        assertThat(tables.tableOf(Shop.EX + "hill")).contains("publisher");
    }
}
