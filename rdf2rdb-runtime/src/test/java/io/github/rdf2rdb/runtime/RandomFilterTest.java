package io.github.rdf2rdb.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.Publisher;
import io.github.rdf2rdb.runtime.shop.Shop;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares random RQL with what plain Java makes of the same rows. */
class RandomFilterTest extends OnBothDatabases {
    private static final List<Object> TEXTS =
            List.of("", "a", "A", "ab", "a_b", "a%", "b?", "[b]", "é", "É", "z z", "null");
    private static final List<Object> LONGS = List.of(Long.MIN_VALUE, -1L, 0L, 9L, 10L, Long.MAX_VALUE);
    private static final List<Object> DECIMALS = Stream.of(
                    "-2.5",
                    "0",
                    "9.5",
                    "10.25",
                    "10.2500000000000000001",
                    "99999999999999999999",
                    "99999999999999999998")
            .<Object>map(BigDecimal::new)
            .toList();
    private static final List<Object> DATES = Stream.of("-0100-01-01", "-0044-03-15", "0001-01-01", "2021-03-04")
            .<Object>map(LocalDate::parse)
            .toList();
    private static final List<Object> TIMES = Stream.of(
                    "2021-03-04T23:30-05:00", "2021-03-05T04:30Z", "2021-03-05T01:00:00.5Z", "2021-03-05T01:00Z")
            .<Object>map(OffsetDateTime::parse)
            .toList();

    private record Case(String rql, Predicate<Book> passes) {}

    private record Route(String name, List<Object> pool, Function<Book, Stream<Object>> values) {}

    private final Random random = new Random(20_240_229);
    private final List<Book> books = new ArrayList<>();

    @Test
    void theDatabaseAgreesWithJava() {
        fill();
        int mixed = 0;
        for (int i = 0; i < 600; i++) {
            Case filter = filter(3);
            List<Long> expected =
                    books.stream().filter(filter.passes).map(Book::getId).toList();
            assertThat(db.book().where(filter.rql).select("id").list())
                    .as("%s", filter.rql)
                    .extracting(Book::getId)
                    .isEqualTo(expected);
            mixed += expected.isEmpty() || expected.size() == books.size() ? 0 : 1;
        }
        assertThat(mixed).as("filters that tell rows apart").isGreaterThan(400);
    }

    @Test
    void pagesJoinUpToTheWholeListInAnyOrder() {
        fill();
        for (String order : List.of(
                "",
                "-id",
                "title",
                "-title,pages",
                "publisher.name,-published",
                "-stocked",
                "tag",
                "-cites.pages,price",
                "publisher",
                "-count(citedBy)")) {
            Query<Book> query = db.book().query().orderBy(order);
            List<Book> paged = new ArrayList<>();
            String next = null;
            do {
                Page<Book> page = query.limit(7).after(next).page();
                paged.addAll(page.items());
                next = page.next();
            } while (next != null);
            assertThat(paged).as(order).hasSameSizeAs(books).isEqualTo(query.list());
        }
        Comparator<Book> byTitle =
                Comparator.comparing(Book::getTitle, Comparator.nullsLast(Comparator.reverseOrder()));
        assertThat(db.book().query().orderBy("-title").offset(3).limit(50).list())
                .extracting(Book::getId)
                .isEqualTo(
                        books.stream().sorted(byTitle).skip(3).map(Book::getId).toList());
    }

    private void fill() {
        List<Publisher> publishers = Stream.generate(() -> Shop.publisher((String) maybe(TEXTS)))
                .limit(6)
                .toList();
        Stream.generate(Book::new).limit(42).forEach(books::add);
        for (Book book : books) {
            book.setTitle((String) maybe(TEXTS));
            book.setPages((Long) maybe(LONGS));
            book.setPrice((BigDecimal) maybe(DECIMALS));
            book.setPublished((LocalDate) maybe(DATES));
            book.setStocked((OffsetDateTime) maybe(TIMES));
            book.setPublisher(random.nextInt(4) == 0 ? null : Ref.to(pick(publishers)));
            random.ints(random.nextInt(4)).forEach(any -> book.getTag().add((String) pick(TEXTS)));
            random.ints(random.nextInt(3)).forEach(any -> book.getCites().add(Ref.to(pick(books))));
        }
        db.book().insertAll(books);
    }

    private Case filter(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return comparison(route(2));
        }
        Case left = filter(depth - 1);
        Case right = filter(depth - 1);
        return random.nextBoolean()
                ? new Case("(" + left.rql + ";" + right.rql + ")", left.passes.and(right.passes))
                : new Case("(" + left.rql + " or " + right.rql + ")", left.passes.or(right.passes));
    }

    private Route route(int steps) {
        return switch (random.nextInt(steps == 0 ? 7 : 10)) {
            case 0 -> new Route("title", TEXTS, book -> Stream.ofNullable(book.getTitle()));
            case 1 -> new Route("pages", LONGS, book -> Stream.ofNullable(book.getPages()));
            case 2 -> new Route("price", DECIMALS, book -> Stream.ofNullable(book.getPrice()));
            case 3 -> new Route("published", DATES, book -> Stream.ofNullable(book.getPublished()));
            case 4 -> new Route("stocked", TIMES, book -> Stream.ofNullable(book.getStocked()));
            case 5 -> new Route("tag", TEXTS, book -> book.getTag().stream().map(tag -> tag));
            case 6 ->
                new Route("publisher.name", TEXTS, book -> Stream.ofNullable(book.getPublisher())
                        .flatMap(publisher -> Stream.ofNullable(publisher.get().getName())));
            case 7 -> behind("cites", steps, (book, other) -> book.getCites().contains(Ref.to(other)));
            case 8 -> behind("citedBy", steps, (book, other) -> other.getCites().contains(Ref.to(book)));
            default ->
                behind(
                        "publisher.books",
                        steps,
                        (book, other) -> book.getPublisher() != null
                                && book.getPublisher().equals(other.getPublisher()));
        };
    }

    private Route behind(String relation, int steps, BiPredicate<Book, Book> related) {
        Route rest = route(steps - 1);
        return new Route(relation + "." + rest.name, rest.pool, book -> books.stream()
                .filter(other -> related.test(book, other))
                .flatMap(rest.values));
    }

    private Case comparison(Route route) {
        Object one = pick(route.pool);
        Object two = pick(route.pool);
        String single = "'" + one + "'";
        String both = "('" + one + "','" + two + "')";
        Function<Predicate<Object>, Predicate<Book>> any =
                test -> book -> route.values.apply(book).anyMatch(test);
        Predicate<Book> hasOne = any.apply(value -> compare(value, one) == 0);
        Predicate<Book> hasTwo = any.apply(value -> compare(value, two) == 0);
        Case test =
                switch (random.nextInt(one instanceof String ? 14 : 11)) {
                    case 0 -> new Case("==" + single, hasOne);
                    case 1 -> new Case("!=" + single, hasOne.negate());
                    case 2 -> new Case("<" + single, any.apply(value -> compare(value, one) < 0));
                    case 3 -> new Case("=le=" + single, any.apply(value -> compare(value, one) <= 0));
                    case 4 -> new Case("=gt=" + single, any.apply(value -> compare(value, one) > 0));
                    case 5 -> new Case(">=" + single, any.apply(value -> compare(value, one) >= 0));
                    case 6 -> new Case("=in=" + both, hasOne.or(hasTwo));
                    case 7 -> new Case("=out=" + both, hasOne.or(hasTwo).negate());
                    case 8 -> new Case("=all=" + both, hasOne.and(hasTwo));
                    case 9 -> new Case("=isnull=true", any.apply(value -> true).negate());
                    case 10 -> new Case("=isnull=false", any.apply(value -> true));
                    case 11 ->
                        new Case("=='" + one + "*'", any.apply(value -> ((String) value).startsWith((String) one)));
                    case 12 ->
                        new Case(
                                "!='*" + one + "*'",
                                any.apply(value -> ((String) value).contains((String) one))
                                        .negate());
                    default ->
                        new Case("=ilike=" + single, any.apply(value -> ((String) value)
                                .equalsIgnoreCase((String) one)));
                };
        return new Case(route.name + test.rql, test.passes);
    }

    @SuppressWarnings("unchecked") // Both come from one pool.
    private static int compare(Object value, Object other) {
        return value instanceof OffsetDateTime time
                ? time.toInstant().compareTo(((OffsetDateTime) other).toInstant())
                : ((Comparable<Object>) value).compareTo(other);
    }

    private <T> T pick(List<T> pool) {
        return pool.get(random.nextInt(pool.size()));
    }

    private Object maybe(List<Object> pool) {
        return random.nextInt(5) == 0 ? null : pick(pool);
    }
}
