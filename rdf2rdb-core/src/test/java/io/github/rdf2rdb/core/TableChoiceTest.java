package io.github.rdf2rdb.core;

import static io.github.rdf2rdb.core.Loaded.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableChoiceTest {
    @TempDir
    Path folder;

    private Loaded load(String turtle) {
        return Loaded.turtle(Engine.SQLITE, folder, turtle).assertSoundSqlite();
    }

    @Test
    void classesWithTheSameMembersShareATable() {
        Loaded db = load(":a a :Book, o:Work ; :title 'A' . :b a :Book, o:Work ; :title 'B' .");

        assertThat(db.tables()).containsExactly("book");
        assertThat(db.fields("book")).containsExactly("title");
        assertThat(db.sql("SELECT title FROM work")).containsExactly("A", "B");
    }

    @ParameterizedTest
    @EnumSource
    void aClassThatOnlyTagsIsAView(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, ":a a :Book, :Paperback ; :title 'A' . :b a :Book ; :title 'B' .");

        assertThat(db.tables()).containsExactly("book");
        assertThat(db.sql("SELECT title FROM paperback")).containsExactly("A");
        assertThat(db.sql("SELECT book_id, type_iri FROM book__type"))
                .containsExactly("1|http://example.org/Paperback");
    }

    @ParameterizedTest
    @ValueSource(strings = {"owl:Thing", "owl:NamedIndividual", ":Item"})
    void aCatchAllDoesNotPullUnlikeThingsTogether(String catchAll) {
        Loaded db = load(repeat(3, ":b# a :Book, %1$s ; rdfs:label 'b' ; :pages # ; :isbn 'i#' .".formatted(catchAll))
                + repeat(2, ":p# a :Port, %1$s ; rdfs:label 'p' ; :depth # ; :code 'c#' .".formatted(catchAll)));

        assertThat(db.tables()).containsExactly("book", "port");
        assertThat(db.sql("SELECT table_name, label, count(*) FROM "
                        + db.schema().views().get(0).sqlName() + " GROUP BY 1, 2"))
                .containsExactly("book|b|3", "port|p|2");
    }

    @Test
    void aSuperclassOfLikeThingsIsTheTable() {
        Loaded db = load(
                repeat(3, ":c# a :Animal, :Cat ; :legs 4 ; :weight # . :d# a :Animal, :Dog ; :legs 4 ; :weight # ."));

        assertThat(db.tables()).containsExactly("animal");
        assertThat(db.views()).containsExactly("cat", "dog");
    }

    @Test
    void classesWithNoCommonMemberKeepTheirTables() {
        assertThat(load(":a a :Cat ; :name 'A' . :b a :Dog ; :name 'B' .").tables())
                .containsExactly("cat", "dog");
    }

    @Test
    void aLargeFamilyOfTinyLookAlikesSharesATableNamedForWhatLeadsToIt() {
        Loaded db = load(repeat(9, ":s# a :Shade#X ; rdfs:label 's#' . :p# a :Paint ; :colour :s# ; :litres # ."));

        assertThat(db.tables()).containsExactly("colour", "paint");
        assertThat(db.views()).hasSize(9);
    }

    @Test
    void aFamilyIsNamedForItsDeclaredSuperclass() {
        Loaded db = load(repeat(9, ":s# a :Shade#X ; :hue # . :Shade#X rdfs:subClassOf :Colour ."));

        assertThat(db.count("colour")).isEqualTo(9);
    }

    @Test
    void untypedResourcesFollowADeclaredDomain() {
        Loaded db = load(":isbn rdfs:domain :Book . :a a :Book ; :isbn '1' . :b :isbn '2' .");

        assertThat(db.sql("SELECT isbn FROM book")).containsExactly("1", "2");
    }

    @Test
    void untypedResourcesAreGroupedByPropertiesAndNamedForWhatLeadsToThem() {
        Loaded db = load("""
                :a a :Shop ; :homeAddress [ :street 'A' ; :city 'X' ] ; :hasTill [ :serial 1 ] .
                :b a :Shop ; :depotAddress [ :street 'B' ; :city 'Y' ] .""");

        assertThat(db.tables()).containsExactly("address", "shop", "till");
    }

    @ParameterizedTest
    @EnumSource
    void thousandsOfOneMemberClassesLoad(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, repeat(5000, ":r# a :Kind#X ; :weight # ."));

        assertThat(db.tables()).hasSize(1);
        assertThat(db.sql("SELECT weight FROM kind4321_x")).containsExactly("4321");
    }

    @Test
    void thousandsOfUnlikeClassesStayWithinTheLimitOfTables() {
        Loaded db = load(repeat(1500, ":r# a :Kind#X ; :has#X # ."));

        assertThat(db.tables()).hasSize(500);
        assertThat(db.count("_resource")).isEqualTo(1500);
    }
}
