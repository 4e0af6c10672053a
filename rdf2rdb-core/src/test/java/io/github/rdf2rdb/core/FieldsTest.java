package io.github.rdf2rdb.core;

import static io.github.rdf2rdb.core.Loaded.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aRepeatedTripleIsOneValue(Engine engine) {
        Loaded db = Loaded.turtle(
                engine, folder, ":a a :Book ; :tag 'x', 'y' ; :title 'T' . :b a :Book ; :title 'U' . :b :title 'U' .");

        assertThat(db.sql("SELECT title FROM book ORDER BY id")).containsExactly("T", "U");
        assertThat(db.sql("SELECT book_id, tag FROM book__tag ORDER BY tag")).containsExactly("1|x", "1|y");
    }

    @ParameterizedTest
    @EnumSource
    void aListKeepsItsOrderAndAnEmptyListIsNotAnAbsentOne(Engine engine) {
        String routes =
                ":r a :Route ; :stops ( :c :a :c ) ; :operator [ :name 'Hill Lines' ] . [] a :Route ; :stops () . :s a :Route .";
        Loaded db = Loaded.turtle(engine, folder, routes);

        assertThat(db.sql("SELECT substr(stops_iri, 20) FROM route__stops ORDER BY position"))
                .containsExactly("c", "a", "c");
        assertThat(db.sql("SELECT name FROM route JOIN operator ON operator.id = operator_id"))
                .containsExactly("Hill Lines");
        assertThat(db.count("_statement")).isZero();
        String ids = "SELECT table_name, id, iri FROM _resource ORDER BY 1, 2";
        assertThat(db.sql(ids))
                .hasSize(4)
                .isEqualTo(Loaded.turtle(Engine.SQLITE, folder, routes).sql(ids));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":a :p ( 1 'x' :b ) .",
                ":a :p ( ( 1 2 ) ( 3 ) () ) .",
                ":a :p ( 1 ), ( 2 ), () .",
                ":a :p ( 1 01 1.0 2e0 ) . :b :p ( 1 01 ) .",
                ":a :p _:l . :b :p _:l . _:l rdf:first 1 ; rdf:rest () .",
                ":a :p _:l . _:l rdf:first 1 ; rdf:rest _:l .",
                ":a :p [ rdf:first 1, 2 ; rdf:rest () ] ; :q [ rdf:first 1 ] ; :r [ rdf:first 1 ; rdf:rest :b ] .",
                ":a :p _:l ; :q <<( :a :p _:l )>> . _:l rdf:first 1 ; rdf:rest () .",
                ":a a ( :b ), 'text', [] . ( 1 2 ) :p () .",
                ":a :p ( 'x'@en 'y' ), :b, 3 . :b :p () ."
            })
    void irregularListsSurvive(String turtle) {
        assertThat(Loaded.turtle(Engine.SQLITE, folder, turtle)
                        .assertSoundSqlite()
                        .tables())
                .isNotEmpty();
    }

    @Test
    void aListOfAHundredThousandMembersLoads() {
        Loaded db =
                Loaded.turtle(Engine.SQLITE, folder, ":a a :Run ; :lap (" + repeat(100_000, "#") + ") .", same -> same);

        assertThat(db.sql("SELECT count(*) FROM run__lap WHERE lap = position")).containsExactly("100000");
        assertThat(db.exported().size()).isEqualTo(200_002);
    }

    @ParameterizedTest
    @EnumSource
    void referencesMayFormCycles(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :f a :Flight ; :from :p ; :to :q ; :next :g . :g a :Flight ; :from :q ; :to :p ; :next :f .
                :p a :Port ; :code "P" ; :busiest :f . :q a :Port ; :code "Q" .""");

        assertThat(db.sql("SELECT code FROM flight JOIN port ON port.id = to_id ORDER BY flight.id"))
                .containsExactly("Q", "P");
    }

    @ParameterizedTest
    @EnumSource
    void oneToManyIsAForeignKeyInTheReferredTable(Engine engine) {
        Loaded db = Loaded.turtle(
                engine,
                folder,
                ":b a :Book ; :page :p1, :p2 . :c a :Book ; :page :p10 . :p1 a :Page . :p2 a :Page . :p10 a :Page . :p11 a :Page .");

        assertThat(db.sql("SELECT substr(iri, 20), book_id FROM page ORDER BY id"))
                .containsExactly("p1|1", "p2|1", "p10|2", "p11|null");
    }

    @Test
    void targetsOutsideTheUsualTableKeepTheirIri() {
        Loaded db = Loaded.turtle(
                Engine.SQLITE,
                folder,
                ":a a :Book ; :by :p . :b a :Book ; :by :p . :c a :Book ; :by :x . :p a :Press .");

        assertThat(db.sql("SELECT by_id, by_iri FROM book"))
                .containsExactly("1|null", "1|null", "null|http://example.org/x");
    }

    @Test
    void aPropertyThatMixesKindsGetsAFieldForEach() {
        Loaded db = Loaded.turtle(
                Engine.SQLITE, folder, ":a a :Book ; :by :p . :b a :Book ; :by :q . :c a :Book ; :by 'Anon' .");

        assertThat(db.fields("book")).containsExactly("by", "byText");
        assertThat(db.count("_statement")).isZero();
    }

    @Test
    void aRareSecondValueLeavesTheColumnAColumn() {
        Loaded db =
                Loaded.turtle(Engine.SQLITE, folder, repeat(200, ":b# a :Book ; :title 'T#' .") + "\n:b7 :title 'Z' .");

        assertThat(db.field("book", "title").multiValued()).isFalse();
        assertThat(db.sql("SELECT object FROM _statement")).containsExactly("Z");
        assertThat(db.conversion().warnings())
                .singleElement()
                .asString()
                .contains("data.ttl:204:", "\"Z\" is a second value for book.title");
    }

    @ParameterizedTest
    @CsvSource({"SQLITE,300", "POSTGRESQL,300", "SQLITE,2100", "POSTGRESQL,2100"})
    void aVeryWideResourceLoads(Engine engine, int width) {
        Loaded db =
                Loaded.turtle(engine, folder, ":a a :Wide ." + repeat(width, ":a :field# 'text of twenty bytes #' ."));

        assertThat(db.fields("wide")).hasSizeGreaterThanOrEqualTo(300);
        assertThat(db.count("_statement")).isEqualTo(width - db.fields("wide").size());
    }

    @ParameterizedTest
    @EnumSource
    void aPlainInsertShowsUpAsRdf(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, ":a a :Book ; :title 'T' .");

        db.sql("INSERT INTO book(title) VALUES ('x')");

        String iri = db.sql("SELECT iri FROM book WHERE id = 2").get(0);
        db.assertExports(":a a :Book ; :title 'T' . <" + iri + "> a :Book ; :title 'x' .");
    }

    @ParameterizedTest
    @EnumSource
    void tripleTermsAreKept(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :a a :Book ; :by _:p {| :source :catalogue |} . _:p :name "P" .
                :c :says <<( _:p :claims <<( :a :title "a\\u0000\\"\\n\\\\"@en--rtl )>> )>> .""");

        assertThat(db.sql("SELECT kind FROM _statement")).containsExactly("triple", "triple");
    }

    @Test
    void aBlankNodeKeepsItsLabelWhenItsSiblingsChange() {
        String label = "SELECT iri FROM part WHERE size = 1";
        Loaded before = Loaded.turtle(Engine.SQLITE, folder, ":a a :Kit ; :part [ :size 1 ], [ :size 2 ] .");
        Loaded after = Loaded.turtle(
                Engine.SQLITE, folder, "_:x :size 3 . _:y :size 1 . :a :part _:x, _:y ; a :Kit ; :note 'n' .");

        assertThat(after.sql(label)).hasSize(1).isEqualTo(before.sql(label));
    }
}
