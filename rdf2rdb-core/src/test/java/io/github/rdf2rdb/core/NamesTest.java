package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NamesTest {
    @TempDir
    Path folder;

    private Loaded load(String turtle) {
        return Loaded.turtle(Engine.SQLITE, folder, turtle);
    }

    @ParameterizedTest
    @EnumSource
    void plainSqlNeedsNoQuotes(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :a a :Order ; :group "g" ; :unit-price 3 ; :id "x" ; :iri "i" ; <http://example.org/it's> "y" ; :xmin 0 .
                :b a :sqlite_stuff ; :select "s" .""");

        assertThat(db.fields("order")).containsExactly("group", "its", "orderId", "orderIri", "unitPrice", "xmin");
        assertThat(db.sql("SELECT id, group_, unit_price, order_id, order_iri, its, xmin_ FROM order_"))
                .containsExactly("1|g|3|x|i|y|0");
        assertThat(db.sql("SELECT select_ FROM t_sqlite_stuff")).containsExactly("s");
    }

    @Test
    void javaNamesAreRepairedWhileOtherNamesKeepTheWord() {
        Loaded db = load(
                ":a a :String ; :class 'c' . :b a :Con . :f a :BookDao . :g a :Book . :h a :Wait . :i a :Sparql .");

        assertThat(db.schema().tables().stream()
                        .map(table -> table.name() + " " + table.javaName() + " " + table.className()))
                .containsExactly(
                        "book book Book",
                        "bookDao bookDao BookDaoEntity",
                        "con con ConEntity",
                        "exampleSparql exampleSparql ExampleSparql",
                        "string string StringEntity",
                        "wait wait_ Wait");
        assertThat(db.field("string", "class").javaName()).isEqualTo("class_");
    }

    @ParameterizedTest
    @EnumSource
    void otherScriptsStayInSqlAndBecomeAsciiInJava(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :a a <http://example.org/CO2.5_Probe> ; :2ndReading 4 . :b a :Река ; :длина 12 ; :水深 2 .
                :c a <http://example.org/kinds/> ; :note "n" .""");

        assertThat(db.schema().tables().stream().map(Table::className)).containsExactly("Co25Probe", "Kinds", "Reka");
        assertThat(db.sql("SELECT длина, 水深 FROM река")).containsExactly("12|2");
        assertThat(db.field("река", "水深").javaName()).isEqualTo("shuiShen");
        assertThat(db.field("co25Probe", "2ndReading").javaName()).isEqualTo("n2ndReading");
    }

    @Test
    void clashesAreSettledByPrefixAndThenByHash() {
        Loaded db = load("""
                :a a :DataSet ; :v 1 ; :V 2 ; :name "n" ; o:name "m" ; :first_name "p" ; :firstName "q" ; :NAME 0 ; :Name 0 .
                :b a :Dataset . :c a o:Dataset .""");

        assertThat(db.tables()).containsExactly("dataSet", "exampleDataset", "otherDataset");
        assertThat(db.sql("SELECT v, example_v, name, other_name, first_name, example_first_name FROM data_set"))
                .containsExactly("1|2|n|m|q|p");
        assertThat(db.fields("dataSet"))
                .hasSize(8)
                .contains("exampleName")
                .anyMatch(name -> name.matches("(?i)name\\p{XDigit}{6}"));
    }

    @Test
    void aColumnClashLeavesTheFieldsTheirNames() {
        Loaded db = load(
                ":a a :Book ; :author :a ; :authorId 'x' ; :book :a, :b . :b a :Book ; :book :a ; :position (1) .");

        assertThat(db.fields("book")).containsExactly("author", "authorId", "book", "position");
        assertThat(db.sql("SELECT position, value_position FROM book__position"))
                .containsExactly("0|1");
    }

    @Test
    void anOpaqueIdIsNamedByItsEnglishLabel() {
        Loaded db = load("""
                :a a :GO_0005634 ; :IAO_0000115 "d" ; o:P31 1 ; :rating1 2 .
                :GO_0005634 rdfs:label "Zellkern"@de, "cell nucleus"@en . :IAO_0000115 rdfs:label "definition" .
                :P31 rdfs:label "instance of" ; :claim o:P31 . :rating1 rdfs:label "first rating" .""");

        assertThat(db.fields("cellNucleus")).containsExactly("definition", "instanceOf", "rating1");
    }

    @Test
    void aPropertyThatRepeatsItsClassIsShortened() {
        Loaded db = load(":a a :Visit ; :Visit.startDate 1 ; :Resource.id 2 .");

        assertThat(db.fields("visit")).containsExactly("startDate", "visitId");
    }

    @ParameterizedTest
    @EnumSource
    void longNamesStayDistinctWithin63Bytes(Engine engine) {
        String stem = "Длинное".repeat(8);

        Loaded db = Loaded.turtle(
                engine, folder, ":a a :%1$sA ; :%1$sA :a, :b ; :%1$sB :a, :b . :b a :%1$sB .".formatted(stem));

        assertThat(db.tables()).hasSize(2);
    }

    @Test
    void inverseRelationsReadAsEnglish() {
        Loaded db = load(
                ":o a :Delivery ; :vendor :v ; :publisher :v . :v a :Vendor ; :hasPart :w, :x . :w a :Vendor . :x a :Vendor .");

        assertThat(Stream.of(
                                db.field("delivery", "vendor"),
                                db.field("delivery", "publisher"),
                                db.field("vendor", "hasPart"))
                        .map(field -> ((Content.References) field.content())
                                .foreignKey()
                                .inverseName()))
                .containsExactly("deliveries", "deliveriesByPublisher", "partOf");
    }

    @Test
    void theInverseOfAParticipleEndsInBy() {
        Loaded db = load(
                ":v a :Vendor ; :acquired :w, :x ; :feed :y, :z . :w a :Vendor . :x a :Vendor . :y a :Vendor . :z a :Vendor .");

        assertThat(Stream.of("acquired", "feed").map(name -> ((Content.References)
                                db.field("vendor", name).content())
                        .foreignKey()
                        .inverseName()))
                .containsExactly("acquiredBy", "feedOf");
    }

    @Test
    void aCommentOnAClassDoesNotNameATable() {
        assertThat(load(":a a :Book . :Book rdfs:comment 'A printed work.' .").tables())
                .containsExactly("book", "resource");
    }

    @Test
    void commentsStayTextInSql() {
        Loaded db = Loaded.turtle(
                Engine.POSTGRESQL,
                folder,
                ":a a :Book . :Book rdfs:comment \"*/ \\\\'; DROP TABLE book; -- {fn x} ?\" .");

        assertThat(db.sql("SELECT obj_description('book'::regclass)"))
                .containsExactly("*/ \\'; DROP TABLE book; -- {fn x} ?");
    }
}
