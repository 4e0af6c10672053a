package io.github.rdf2rdb.core;

import static io.github.rdf2rdb.core.Loaded.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final String LIBRARY = """
            :a a :Book, :Paperback ; :title "Tides"@en-GB, "Gezeiten"@de ; :pages 10 ; :by :p ; :size [ :cm 20 ] .
            :b a :Book ; :title "Reefs"@en ; :pages 20 .
            :p a :Press ; :name "P" ; :office [ :rooms ( 1 2 ) ] .""";

    @TempDir
    Path folder;

    private Loaded load(UnaryOperator<Converter> settings) {
        return Loaded.turtle(Engine.SQLITE, folder, LIBRARY, settings).assertSoundSqlite();
    }

    @Test
    void anExcludedClassTakesItsPartsWithIt() {
        Loaded db = load(converter -> converter.excludeClasses("Press"));

        db.assertExports(LIBRARY.substring(0, LIBRARY.indexOf(":p a")));
    }

    @Test
    void anIncludedClassBringsItsPartsWithIt() {
        load(converter -> converter.includeClasses(":Press")).assertExports(LIBRARY.substring(LIBRARY.indexOf(":p a")));
    }

    @Test
    void includedPropertiesKeepTheClasses() {
        load(converter -> converter.includeProperties("<http://example.org/pages>"))
                .assertExports(":a a :Book, :Paperback ; :pages 10 . :b a :Book ; :pages 20 . :p a :Press .");
    }

    @Test
    void anExcludedPropertyGetsNoField() {
        Loaded db = load(converter -> converter.excludeProperties("size", "http://example.org/office"));

        assertThat(db.tables()).containsExactly("book", "press");
        assertThat(db.fields("press")).containsExactly("name");
    }

    @Test
    void oneLanguageMakesALabelAColumn() {
        String titles = "SELECT title, title_lang FROM book";

        assertThat(load(converter -> converter.includeLanguages("EN")).sql(titles))
                .containsExactly("Tides|en-GB", "Reefs|en");
        assertThat(load(converter -> converter.excludeLanguages("en")).sql(titles))
                .containsExactly("Gezeiten|de", "null|null");
    }

    @Test
    void aRenameIsSpelledForSqlAndJava() {
        Loaded db = load(converter -> converter.rename("Book", "PrintedWork").rename("pages", "page_count"));

        db.assertExports(LIBRARY);
        assertThat(db.sql("SELECT page_count FROM printed_work")).containsExactly("10", "20");
        assertThat(db.fields("printedWork")).contains("pageCount");
    }

    @Test
    void aClassCanBeForcedToBeATableOrAView() {
        assertThat(load(converter -> converter.tables("Paperback"))
                        .assertExports(LIBRARY)
                        .tables())
                .contains("book", "paperback");
        Loaded db = load(converter -> converter.views("Book")).assertExports(LIBRARY);
        assertThat(db.tables()).doesNotContain("book");
        assertThat(db.count("book")).isEqualTo(2);
    }

    @Test
    void aForcedTableGathersItsDeclaredSubclasses() {
        String pets = ":a a :Cat . :b a :Dog . :Cat rdfs:subClassOf :Pet . :Dog rdfs:subClassOf :Pet .";

        Loaded db = Loaded.turtle(Engine.SQLITE, folder, pets, converter -> converter.tables("Pet"))
                .assertExports(pets);

        assertThat(db.count("pet")).isEqualTo(2);
        assertThat(db.views()).containsExactly("cat", "dog");
    }

    @Test
    void cardinalityCanBeForced() {
        Loaded db = load(converter -> converter.singleValued("title").multiValued("pages"))
                .assertExports(LIBRARY);

        assertThat(db.sql("SELECT title FROM book")).containsExactly("Gezeiten", "Reefs");
        assertThat(db.count("book__pages")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"0.09,true", "0.1,false"})
    void theOutlierShareDecidesWhatStaysAColumn(double share, boolean multiValued) {
        String books = repeat(10, ":b# a :Book ; :title 'T#' .") + ":b1 :title 'Z' .";

        Loaded db = Loaded.turtle(Engine.SQLITE, folder, books, converter -> converter.outlierShare(share));

        assertThat(db.assertExports(books).field("book", "title").multiValued()).isEqualTo(multiValued);
    }

    @Test
    void thePerClassLayoutGivesEveryClassATable() {
        String data = LIBRARY + repeat(9, ":s# a :Shade#X .");

        Loaded db = Loaded.turtle(Engine.SQLITE, folder, data, converter -> converter.layout(Layout.PER_CLASS));

        assertThat(db.assertExports(data).tables()).contains("book", "paperback", "press", "shade0X", "shade8X");
        assertThat(db.views()).isEmpty();
    }

    @Test
    void theOntologyCanBeIgnored() {
        String data =
                ":a a :Book ; :X_0001 1 . :X_0001 rdfs:label 'size' ; rdfs:domain :Book ; rdfs:comment 'c' . :b :X_0001 2 .";

        Loaded db = Loaded.turtle(Engine.SQLITE, folder, data, converter -> converter.useOntology(false));

        assertThat(db.count("book")).isEqualTo(1);
        assertThat(db.field("book", "x0001").comment()).isNull();
    }

    @Test
    void anIndexIsUsed() {
        Loaded db = Loaded.turtle(
                Engine.SQLITE,
                folder,
                repeat(100, ":b# a :Book ; :pages # ."),
                converter -> converter.indexes("pages"));

        assertThat(db.sql("EXPLAIN QUERY PLAN SELECT * FROM book WHERE pages = 3")
                        .get(0))
                .contains("USING INDEX");
    }

    @Test
    void aBadSettingSaysHowToFixIt() {
        Map<String, UnaryOperator<Converter>> settings = Map.of(
                "excludeClasses: the data has no class 'Boko'. Did you mean 'Book'?",
                        converter -> converter.excludeClasses("Boko"),
                "multiValued: the data has no property ':titel'. Did you mean ':title'?",
                        converter -> converter.multiValued(":titel"),
                "includeLanguages: the data has no text in the language 'dee'. Did you mean 'de'?",
                        converter -> converter.includeLanguages("dee"),
                "tables and views both name http://example.org/Book. Remove it from one of them",
                        converter -> converter.tables("Book").views(":Book"),
                "renames: the name 'id' for http://example.org/pages is taken. Choose another",
                        converter -> converter.rename("pages", "id"));

        settings.forEach(
                (message, setting) -> assertThatThrownBy(() -> load(setting)).hasMessage(message));
    }

    @Test
    void anAmbiguousLocalNameIsRefused() {
        assertThatThrownBy(() ->
                        Loaded.turtle(Engine.SQLITE, folder, ":a :v 1 ; o:v 2 .", converter -> converter.indexes("v")))
                .hasMessageContaining("could be any of http://example.org/other/v, http://example.org/v");
    }
}
