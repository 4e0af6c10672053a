package io.github.rdf2rdb.runtime;

import static io.github.rdf2rdb.runtime.shop.BookFields.PAGES;
import static io.github.rdf2rdb.runtime.shop.BookFields.PRICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.Publisher;
import io.github.rdf2rdb.runtime.shop.Shop;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WritingTest extends OnBothDatabases {
    @Test
    void everyKindOfValueComesBackAsItWasWritten() {
        Book book = add("nul \0 and half \uD800", made -> {
            made.setPages(Long.MIN_VALUE);
            made.setPrice(new BigDecimal("12345678901234567890.123456789"));
            made.setPublished(LocalDate.of(-44, 3, 15));
            made.setStocked(OffsetDateTime.parse("2021-03-04T23:30:00.123456789-05:00"));
            made.setBlurb(List.of(new LangString("a\0", "ar--rtl"), new LangString("x", null)));
            made.setTag(List.of("", "long ".repeat(5000)));
            made.setHomepage(Ref.of("mailto:shop@example.org"));
        });
        assertThat(reread(book)).isEqualTo(book);
        for (double rating : List.of(Double.NaN, -0.0, Double.NEGATIVE_INFINITY, 0.1)) {
            Publisher publisher = new Publisher();
            publisher.setRating(rating);
            publisher.setActive(false);
            publisher.setLogo(new byte[] {0, -1});
            publisher.setAudited(LocalDateTime.parse("2021-03-04T10:00:00.000000001"));
            db.publisher().insert(publisher);
            assertThat(db.publisher().findByIri(publisher.getIri())).contains(publisher);
        }
    }

    @Test
    void insertsNewObjectsThatReferToEachOther() {
        Publisher one = Shop.publisher("one");
        Publisher two = Shop.publisher("two");
        Book book = Shop.book("t");
        one.setParent(Ref.to(two));
        two.setParent(Ref.to(one));
        two.setFeatured(List.of(Ref.to(book)));
        book.setPublisher(Ref.to(one));
        db.book().insert(book);
        assertThat(titles("publisher.parent.parent.name==one;featuredBy.name==two"))
                .isEqualTo("t");

        book.setPublisher(Ref.to(Shop.publisher("three")));
        db.book().update(book);
        assertThat(titles("publisher.name==three")).isEqualTo("t");
    }

    @Test
    void aReferenceUsesTheForeignKeyExactlyWhenItsTargetIsARow() {
        stock();
        add("f", book -> book.setPublisher(Ref.of(Shop.EX + "hill")));
        String query = "SELECT publisher_id, publisher_iri FROM book WHERE title IN ('d', 'f') ORDER BY title";
        assertThat(sql(query)).containsExactly("null|http://example.org/elsewhere", "1|null");
        Publisher late = new Publisher();
        late.setIri(Shop.EX + "elsewhere");
        db.publisher().insert(late);
        assertThat(sql(query)).containsExactly("3|null", "1|null");
    }

    @Test
    void aResourceIsNeverInTwoTables() {
        stock();
        assertThatThrownBy(() -> add("f", book -> book.setIri(Shop.EX + "hill")))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("publisher already has");
    }

    @Test
    void aFailedBatchLeavesTheDatabaseAndTheObjectsAsTheyWere() {
        Book good = Shop.book("good");
        good.setTag(List.of("x"));
        Map.<String, Consumer<Book>>of(
                        "publisher", book -> book.setPublisher(Ref.of(99)),
                        "homepage", book -> book.setHomepage(Ref.of("not an IRI")),
                        "iri", book -> book.setIri("relative"),
                        "published", book -> book.setPublished(LocalDate.MAX),
                        "price", book -> book.setPrice(new BigDecimal("1e2000")),
                        "blurb", book -> book.setBlurb(List.of(new LangString("x", "en_GB"))),
                        "tag", book -> book.setTag(Arrays.asList("x", null)),
                        "_statements",
                                book -> book.replaceStatements(List.of(
                                        new Statement(Shop.EX + "p", Statement.Kind.TRIPLE, "<<( broken", null, null))))
                .forEach((field, spoil) -> {
                    Book bad = Shop.book("bad");
                    spoil.accept(bad);
                    assertThatThrownBy(() -> db.book().insertAll(List.of(good, bad)))
                            .isInstanceOfSatisfying(InvalidValueException.class, e -> assertThat(e.field())
                                    .isEqualTo(field));
                });
        assertThat(db.book().count()).isZero();
        assertThat(good.getId()).isNull();
        assertThat(good.getIri()).isNull();
    }

    @Test
    void anUnchangedValueKeepsItsSpellingAndAChangedOneLosesIt() {
        Book book = add("t", made -> {
            made.setPages(1L);
            made.setPrice(new BigDecimal("2.50"));
            made.setTag(List.of("a\0", "b\0"));
        });
        sql(
                "INSERT INTO _lexical VALUES ('book', 1, 'pages', '1', '01', NULL), ('book', 1, 'price', '2.50', '+2.5', NULL)");
        book.setPages(2L);
        book.setPrice(new BigDecimal("2.5000"));
        book.setTag(List.of("b\0", "c"));
        db.book().update(book);
        assertThat(sql("SELECT lexical FROM _lexical ORDER BY field")).containsExactly("+2.5", "b\\u0000");
        db.book().delete(book);
        assertThat(sql("SELECT lexical FROM _lexical")).isEmpty();
    }

    @Test
    void aListThatIsEmptiedStaysAnEmptyList() {
        stock();
        Book c = db.book().findById(3).orElseThrow();
        c.getCites().clear();
        db.book().update(c);
        db.book().update(reread(c));
        assertThat(sql("SELECT field, value FROM _lexical")).containsExactly("cites|()");
        c.getCites().add(Ref.of(1));
        db.book().update(c);
        assertThat(sql("SELECT field, value FROM _lexical")).isEmpty();
    }

    @Test
    void aPartialUpdateLeavesTheOtherFieldsAlone() {
        stock();
        Book change = Shop.book("ignored");
        change.setId(1L);
        db.book().update(change, PAGES);
        Book slim = db.book().query().select(PRICE).first().orElseThrow();
        slim.setPrice(null);
        slim.setClassValue("new");
        db.book().update(slim);
        assertThat(titles("pages=isnull=true;price=isnull=true;class==new;tag=all=(x,y);publisher==1"))
                .isEqualTo("a");
    }

    @Test
    void statementsShowOnTheirRowAndSurviveAnUpdate() {
        Book book = add("t", made -> made.setIri(Shop.EX + "t"));
        sql("INSERT INTO _statement (subject, property, kind, object, datatype) VALUES"
                + " ('http://example.org/t', 'http://example.org/pages', 'literal', 'unknown', 'urn:type')");
        book.setTitle("u");
        db.book().update(book);
        assertThat(reread(book).statements())
                .containsExactly(new Statement(Shop.EX + "pages", Statement.Kind.LITERAL, "unknown", "urn:type", null));
        book.replaceStatements(List.of());
        db.book().update(book);
        assertThat(sql("SELECT id FROM _statement")).isEmpty();
    }

    @Test
    void anUpdateNeedsItsRowAndKeepsItsIri() {
        Book book = add("t", made -> {});
        book.setIri(Shop.EX + "other");
        assertThatThrownBy(() -> db.book().update(book)).hasMessageContaining("IRI cannot change");
        book.setId(7L);
        assertThatThrownBy(() -> db.book().update(book)).isInstanceOf(NotFoundException.class);
        assertThat(db.book().delete(7)).isFalse();
    }

    @Test
    void aRowWithOneOwnerIsNotTakenFromIt() {
        stock();
        List<Publisher> both = db.publisher().findAll();
        both.get(1).setFeatured(List.of(Ref.of(1)));
        assertThatThrownBy(() -> db.publisher().update(both.get(1))).isInstanceOf(ConflictException.class);
        both.get(0).setFeatured(List.of());
        db.publisher().updateAll(List.of(both.get(1), both.get(0)));
        assertThat(titles("featuredBy.name==Moor")).isEqualTo("a");
    }

    @Test
    void refusesToDeleteWhatOthersReferToAndNamesThem() {
        stock();
        assertThatThrownBy(() -> db.book().delete(1))
                .isInstanceOf(StillReferencedException.class)
                .hasMessageContaining("book 2 by cites, book 3 by cites, publisher 1 by featured");
        assertThat(db.book().deleteAll(db.book().find("title=in=(b,c)"))).isEqualTo(2);
        assertThat(sql("SELECT * FROM book__cites")).isEmpty();
    }

    @Test
    void detachingRemovesReferencesAndClosesGapsInLists() {
        stock();
        add("fan", book -> book.setHomepage(Ref.of(Shop.EX + "hill")));
        db.book().delete(2, OnDelete.DETACH);
        assertThat(sql("SELECT book_id, position, cites_id FROM book__cites")).containsExactly("3|0|1");
        db.publisher().delete(1, OnDelete.DETACH);
        assertThat(titles("publisher=isnull=true;homepage=isnull=true;featuredBy=isnull=true"))
                .isEqualTo("a e fan");
    }

    @Test
    void cascadingFollowsSingleReferencesEvenRoundACycle() {
        stock();
        add("keeps", book -> book.setCites(List.of(Ref.of(1), Ref.of(5))));
        sql("UPDATE publisher SET parent_id = 1 WHERE id = 2");
        db.publisher().delete(2, OnDelete.CASCADE);
        assertThat(db.publisher().count()).isZero();
        assertThat(titles("")).isEqualTo("d e keeps");
        assertThat(db.book().findById(6).orElseThrow().getCites())
                .extracting(Ref::getId)
                .containsExactly(5L);
    }
}
