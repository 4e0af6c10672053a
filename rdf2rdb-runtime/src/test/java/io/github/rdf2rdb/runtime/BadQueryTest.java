package io.github.rdf2rdb.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.BookFields;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadQueryTest {
    private static ShopDatabase db;

    @BeforeAll
    static void open(@TempDir Path folder) {
        db = ShopDatabase.open(Shop.create(Engine.SQLITE.newDatabase(folder)));
    }

    @AfterAll
    static void close() {
        db.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "titel==x | 1 | Did you mean title",
                "tag=='titel' and titel==x | 18 | book has no field 'titel'",
                "(pages>1,publisher.nmae==x) | 20 | Did you mean name",
                "title==\"x | 8 | never closed",
                "title== | 8 | ends too early",
                "(title==x | 10 | ends too early",
                "title==x) | 9 | Did not expect ')'",
                "title==two words | 12 | quote a value",
                "title=like=x | 6 | Did you mean =ilike=",
                "title==(a,b) | 8 | take a list",
                "pages=in=(1, many) | 14 | pages takes a number, not 'many'",
                "price>1e999999999 | 7 | takes a number",
                "published>=2021-02-30 | 12 | a date such as",
                "pages==1* | 8 | only text can match",
                "title=isnull=yes | 14 | true or false",
                "title=lang=en | 1 | no text with a language",
                "title=regex='a(' | 13 | RE2",
                "title=regex='((a{200}){200}){200}' | 13 | repeats too much",
                "publisher==Hill | 12 | takes an id or an IRI",
                "homepage==3 | 11 | takes an IRI",
                "title.length==3 | 7 | not a reference",
                "homepage.title==x | 10 | refers to no table",
            })
    void saysWhereAndWhy(String rql, int position, String words) {
        QueryException fault =
                catchThrowableOfType(QueryException.class, () -> db.book().find(rql));
        assertThat(fault).hasMessageContaining(words);
        assertThat(fault.position()).isEqualTo(position);
    }

    @Test
    void refusesWhatIsTooLarge() {
        Map.of(
                        "title==" + "x".repeat(20_000), "20000 characters",
                        "(".repeat(5000) + "id==1" + ")".repeat(5000), "32 levels",
                        "cites.".repeat(8) + "title==x", "8 steps",
                        "id==1,".repeat(250) + "id==1", "250 comparisons")
                .forEach((rql, words) -> assertThatThrownBy(() -> db.book().find(rql))
                        .isInstanceOf(QueryException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void answersWhatIsJustWithinTheLimits() {
        assertThat(db.book().find("cites.".repeat(7) + "tag!=x")).isEmpty();
        assertThat(db.book().find("cites.tag==1,".repeat(249) + "id==1")).isEmpty();
        assertThat(db.book().find("id>0;(tag==x,".repeat(32) + "id==1" + ")".repeat(32)))
                .isEmpty();
    }

    @Test
    void checksTheOtherPartsOfAQueryEvenWithoutRows() {
        Query<Book> all = db.book().query();
        Map.<String, Runnable>of(
                        "position 8: book has no field 'pgaes'",
                                () -> all.orderBy("title,-pgaes").list(),
                        "leads to no table", () -> all.with("title").list(),
                        "publisher has no field 'nmae'",
                                () -> all.with("publisher", "nmae==x").list(),
                        "start again", () -> all.after("bogus").list(),
                        "must not be negative", () -> all.limit(-1),
                        "sum(title) is not possible", () -> all.aggregate("sum(title)"),
                        "Did you mean avg", () -> all.aggregate("average(pages)"),
                        "neither grouped by", () -> all.aggregate("title"),
                        "use isNull()", () -> BookFields.TITLE.eq((String) null))
                .forEach((words, query) -> assertThatThrownBy(query::run)
                        .isInstanceOf(QueryException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void anyTextIsAnsweredOrRefusedAsABadQuery() {
        String[] pieces = "title pages cites . == != =in= =lt= < ( ) , ; ' \" \\ * 1 ü 😀 ! ~ = and \n \0 =regex= ["
                .split(" ", -1);
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder rql = new StringBuilder(random.nextBoolean() ? "title==" : "");
            random.ints(random.nextInt(7), 0, pieces.length)
                    .forEach(at -> rql.append(pieces[at]).append(at % 5 == 0 ? " " : ""));
            try {
                db.book().count(rql.toString());
            } catch (QueryException e) {
                assertThat(e.position()).as("%s", rql).isBetween(1, rql.length() + 1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }
}
