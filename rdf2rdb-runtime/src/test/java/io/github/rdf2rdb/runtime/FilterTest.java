package io.github.rdf2rdb.runtime;

import static io.github.rdf2rdb.runtime.shop.BookFields.CITES;
import static io.github.rdf2rdb.runtime.shop.BookFields.FEATURED_BY;
import static io.github.rdf2rdb.runtime.shop.BookFields.PAGES;
import static io.github.rdf2rdb.runtime.shop.BookFields.PRICE;
import static io.github.rdf2rdb.runtime.shop.BookFields.PUBLISHED;
import static io.github.rdf2rdb.runtime.shop.BookFields.PUBLISHER;
import static io.github.rdf2rdb.runtime.shop.BookFields.TAG;
import static io.github.rdf2rdb.runtime.shop.BookFields.TITLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.PublisherFields;
import io.github.rdf2rdb.runtime.shop.Shop;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilterTest extends OnBothDatabases {
    @Test
    void followsPathsInBothDirections() {
        stock();
        assertThat(titles("publisher.name==Hill")).isEqualTo("a b");
        assertThat(titles("publisher.parent.name==Moor")).isEqualTo("a b");
        assertThat(titles("publisher.imprints.rating>4")).isEqualTo("c");
        assertThat(titles("cites.tag==x")).isEqualTo("b c");
        assertThat(titles("citedBy.title==c")).isEqualTo("a b");
        assertThat(titles("citedBy.citedBy.pages>=300")).isEqualTo("a");
        assertThat(titles("featuredBy.name==Hill")).isEqualTo("a");
        assertThat(titles("publisher.featured.title==a")).isEqualTo("a b");
        assertThat(titles("citedBy=isnull=true")).isEqualTo("c d e");
        assertThat(titles("publisher.name=isnull=true")).isEqualTo("d e");
        assertThat(titles("publisher=isnull=true")).isEqualTo("e");
    }

    @Test
    void comparesAReferenceByIdOrByIri() {
        stock();
        assertThat(titles("publisher==1")).isEqualTo("a b");
        assertThat(titles("publisher.id==2")).isEqualTo("c");
        assertThat(titles("publisher==http://example.org/hill")).isEqualTo("a b");
        assertThat(titles("publisher==ex:elsewhere")).isEqualTo("d");
        assertThat(titles("publisher.iri==*/elsewhere")).isEqualTo("d");
        assertThat(titles("publisher=in=(2,ex:elsewhere)")).isEqualTo("c d");
        assertThat(titles("publisher!=1")).isEqualTo("c d e");
        assertThat(titles("type==ex:Novel")).isEqualTo("a");
        assertThat(titles("type.iri==*Novel")).isEqualTo("a");
    }

    @Test
    void everyRowHasTheClassesThatItsTableImplies() {
        stock();
        assertThat(titles("type==ex:Book")).isEqualTo("a b c d e");
        assertThat(titles("type=all=(ex:Book,ex:Novel)")).isEqualTo("a");
        assertThat(titles("type!=ex:Book")).isEmpty();
        assertThat(titles("cites.type==ex:Listed")).isEqualTo("b c");
    }

    @Test
    void matchesLanguageRanges() {
        stock();
        assertThat(titles("blurb=lang=EN")).isEqualTo("a");
        assertThat(titles("blurb=lang=e")).isEmpty();
        assertThat(titles("blurb=lang=(fr,de)")).isEqualTo("a");
        assertThat(titles("blurb=lang=*")).isEqualTo("a");
        assertThat(titles("blurb==Plain")).isEqualTo("b");
    }

    @Test
    void typedFieldsCompareCombineAndCalculate() {
        stock();
        assertThat(titles(PAGES.gt(100L).and(PUBLISHER.to(PublisherFields.NAME).like("H*"))))
                .isEqualTo("b");
        assertThat(titles(PAGES.lt(300L).not())).isEqualTo("b c d e");
        assertThat(titles(TAG.hasAll(List.of("x", "y")).or(TITLE.eq("e")))).isEqualTo("a e");
        assertThat(titles(TITLE.eq("*"))).isEmpty();
        assertThat(titles(TITLE.in(List.of()))).isEmpty();
        assertThat(titles(PAGES.between(100L, 299L))).isEqualTo("a");
        assertThat(titles(PAGES.minus(120L).times(2L).eq(360L))).isEqualTo("b c");
        assertThat(titles(PAGES.dividedBy(200).eq(1.5))).isEqualTo("b c");
        assertThat(titles(PAGES.dividedBy(0).isNull())).isEqualTo("a b c d e");
        assertThat(titles(PRICE.plus(new BigDecimal("0.1")).eq(new BigDecimal("0.3"))))
                .isEqualTo("b");
        assertThat(titles(PRICE.times(PAGES.asDecimal()).ge(new BigDecimal("60"))))
                .isEqualTo("b c");
        assertThat(titles(PAGES.gt(CITES.to(PAGES).min()))).isEqualTo("b c");
        assertThat(titles(CITES.count().ge(2L))).isEqualTo("c");
        assertThat(titles(PUBLISHER.eq(FEATURED_BY))).isEqualTo("a");
    }

    @Test
    void anyAsksOneRelatedRowToPassTheWholeFilter() {
        stock();
        assertThat(titles("cites.title==a;cites.pages==300")).isEqualTo("c");
        assertThat(titles(CITES.any(TITLE.eq("a").and(PAGES.eq(300L))))).isEmpty();
        assertThat(titles(CITES.any(TITLE.ne("a")))).isEqualTo("c");
        assertThat(titles(PUBLISHER.any(PublisherFields.RATING.isNull()))).isEqualTo("c");
    }

    @Test
    void treatsSqlInAValueAsText() {
        add("'; DROP TABLE book; --", book -> book.setTag(List.of("a\"b\\", "[?]")));
        assertThat(db.book().count("title==\"'; DROP TABLE book; --\"")).isOne();
        assertThat(db.book().count(TAG.in(List.of("a\"b\\", "other")))).isOne();
        assertThat(db.book().count(TAG.like("[?*"))).isOne();
        assertThat(db.book().count(TAG.like("*\\"))).isOne();
        assertThat(db.book().count(TAG.like("?*"))).isZero();
    }

    @Test
    void comparesDecimalsByEveryDigit() {
        add("a", book -> book.setPrice(new BigDecimal("12345678901234567890.123456789")));
        add("b", book -> book.setPrice(new BigDecimal("12345678901234567890.123456788")));
        add("c", book -> book.setPrice(new BigDecimal("0.1000000000000000000001")));
        add("d", book -> book.setPrice(new BigDecimal("0.1")));
        assertThat(titles("price==12345678901234567890.123456789")).isEqualTo("a");
        assertThat(titles("price<12345678901234567890.123456789")).isEqualTo("b c d");
        assertThat(titles("price>0.1")).isEqualTo("a b c");
        assertThat(titles("price<0.1000000000000000000002")).isEqualTo("c d");
        assertThat(titles("price=in=(0.1,12345678901234567890.123456788)")).isEqualTo("b d");
        assertThat(db.book().query().value(PRICE.sum()))
                .contains(new BigDecimal("24691357802469135780.4469135770000000000001"));
    }

    @Test
    void ordersDatesBeforeYearZero() {
        add("a", book -> book.setPublished(LocalDate.of(-44, 3, 15)));
        add("b", book -> book.setPublished(LocalDate.of(-100, 7, 12)));
        add("c", book -> book.setPublished(LocalDate.of(14, 8, 19)));
        add("d", book -> book.setPublished(LocalDate.of(-44, 1, 1)));
        Query<Book> sorted = db.book().query().orderBy("published");
        assertThat(titles(sorted)).isEqualTo("b d a c");
        assertThat(titles(sorted.after(sorted.limit(2).page().next()))).isEqualTo("a c");
        assertThat(titles("published>-0050-01-01")).isEqualTo("a c d");
        assertThat(db.book().query().value(PUBLISHED.min())).contains(LocalDate.of(-100, 7, 12));
    }

    @Test
    void findsARowThatPlainSqlInserted() {
        sql("INSERT INTO book(title, stocked, price) VALUES ('x', '2021-03-04 23:30:00-05:00', 3)");
        Book book = db.book().find("stocked==2021-03-05T04:30:00Z;price==3.0").get(0);
        assertThat(book.getIri()).matches("http://example.org/book/[0-9a-f]{32}");
        assertThat(book.getStocked()).isEqualTo("2021-03-05T04:30:00Z");
        assertThat(add("next", next -> next.setCites(List.of(Ref.to(book)))).getId())
                .isEqualTo(2);
        sql("INSERT INTO book(title) VALUES ('last')");
        assertThat(titles("id==3")).isEqualTo("last");
    }

    @Test
    void patternsMeanWhatRe2SaysOnEveryDatabase() {
        List<String> texts =
                List.of("Zürich", "zÜRICH", "a b", "ab", "a\nb", "x{2", "12", "٣", "Река", "a.b", "K", "😀", "a]", "");
        db.book().insertAll(texts.stream().map(Shop::book).toList());
        String patterns =
                "^a.b$ (?s)a.b (?m)^b \\bb \\Bb \\d+ \\pL{4} \\p{Cyrillic} (?i)zür (?i:Z)Ü [^a-z] [[:upper:]] \\Qa.\\E x{2"
                        + " (?P<n>a)b\\z ^.$ \\x{1F600} []] (?i)[j-l] a*?b|^$ [\\D]$ \\S\\s (?i)река ^*a \\W ^a b$ ^ab$ ü";
        for (String pattern : patterns.split(" ", -1)) {
            com.google.re2j.Pattern oracle = com.google.re2j.Pattern.compile(pattern);
            assertThat(db.book().find(TITLE.regex(pattern)))
                    .as(pattern)
                    .extracting(Book::getTitle)
                    .isEqualTo(texts.stream()
                            .filter(text -> oracle.matcher(text).find())
                            .toList());
        }
        assertThat(titles("title=ilike=zü*")).isEqualTo("Zürich zÜRICH");
        assertThat(titles("title=ilike=A.B")).isEqualTo("a.b");
        assertThat(titles("title==Река")).isEqualTo("Река");
    }

    @Test
    void stopsAQueryAtItsTimeLimit() {
        stock();
        String endless =
                "WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id FROM n WHERE id < 0";
        assertThatThrownBy(() -> ((Database<?>) db)
                        .store
                        .connections()
                        .read(session -> session.within(Duration.ofMillis(50), limited -> {
                            limited.forEach(endless, statement -> {}, row -> {});
                            return "finished";
                        })))
                .isInstanceOf(TimeLimitException.class)
                .hasMessageNotContaining("SELECT");
        assertThatThrownBy(() -> db.book().query().timeLimit(Duration.ZERO).list())
                .isInstanceOf(TimeLimitException.class);
        assertThat(db.book().count()).isEqualTo(5);
    }
}
