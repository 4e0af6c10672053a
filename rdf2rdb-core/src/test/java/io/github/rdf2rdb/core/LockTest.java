package io.github.rdf2rdb.core;

import static io.github.rdf2rdb.core.Loaded.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.internal.JavaTypes;
import io.github.rdf2rdb.core.internal.lock.SchemaChanges;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.RandomGraphs;
import io.github.rdf2rdb.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockTest {
    private static final String BOOKS = """
            :a a :Book, :Work ; :title "A" ; :pages 10 ; :by :p ; :part :c1, :c2 .
            :b a :Book, :Work ; :title "B" ; :part :c3 .
            :p a :Press ; :name "P" . :c1 a :Chapter . :c2 a :Chapter . :c3 a :Chapter .
            """;

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("rdf2rdb.lock");
    }

    private void lock(String turtle) {
        Converter.from(Loaded.write(folder, turtle)).writeLock(file());
    }

    private Loaded load(String turtle, UnaryOperator<Converter> settings) {
        return Loaded.turtle(Engine.SQLITE, folder, turtle, converter -> settings.apply(converter.lockFile(file())))
                .assertExports(turtle)
                .assertSoundSqlite();
    }

    private Loaded loadFrozen(String turtle) {
        return load(turtle, converter -> converter.frozen(true));
    }

    @Test
    void whatHasGoneFromTheDataStays() {
        lock(BOOKS);

        Loaded db = loadFrozen(":a a :Book, :Work ; :title 'A' .");

        assertThat(db.schema().tables())
                .isEqualTo(Loaded.turtle(Engine.SQLITE, folder, BOOKS).schema().tables());
        assertThat(db.count("press")).isZero();
    }

    @Test
    void whatIsNewNeverTakesAPinnedName() {
        lock(":a a o:Book ; o:title 'A' .");

        Loaded db = load(
                ":a a o:Book ; o:title 'A' ; :title 'x' . " + repeat(3, ":b# a :Book ; :title 'y' ."), same -> same);

        assertThat(db.sql("SELECT title, example_title FROM book")).containsExactly("A|x");
        assertThat(db.count("example_book")).isEqualTo(3);
    }

    @Test
    void aNewSuperclassDoesNotMergePinnedTables() {
        lock(":a a :Cat ; :legs 4 . :b a :Dog ; :legs 4 .");

        Loaded db = load(":a a :Cat, :Pet ; :legs 4 . :b a :Dog, :Pet ; :legs 4 .", same -> same);

        assertThat(db.tables()).containsExactly("cat", "dog");
        assertThat(db.count("pet")).isEqualTo(2);
    }

    @Test
    void aRowWithoutAnImpliedClassAndATargetElsewhereFit() {
        lock(BOOKS);

        Loaded db = load(BOOKS + ":d a :Book ; :by :elsewhere .", same -> same);

        assertThat(db.count("work")).isEqualTo(2);
        assertThat(db.count("_statement")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :a :title 'Z' .     | "Z" is a second value for book.title            | title     | List<String>
            :b :pages 'many' .  | "many" is not of the type of book.pages         | pagesText | String
            :b :pages 1.5 .     | "1.5" is not of the type of book.pages          | pages     | BigDecimal
            :p :name 'Q'@en .   | "Q" is not of the type of press.name            | name      | List<LangString>
            :b :part :c1 .      | <http://example.org/c1> is in book.part of a second row | part | List<Ref<Chapter>>
            """)
    void dataThatNoLongerFitsFailsUntilItIsKeptOrTheFieldIsWidened(
            String added, String example, String field, String type) {
        String data = BOOKS + repeat(300, ":n# a :Book, :Work ; :title 'N' ; :pages 1 .") + "\n";
        lock(data);

        assertThatThrownBy(() -> load(data + added, same -> same))
                .hasMessageContainingAll("data.ttl:307:", example, "rdf2rdb:lock", "onMisfit=keep");
        assertThat(load(data + added, converter -> converter.onMisfit(OnMisfit.KEEP))
                        .count("_statement"))
                .isEqualTo(1);

        lock(data + added);
        Loaded db = loadFrozen(data + added);
        assertThat(JavaTypes.of(db.schema(), db.field(example.contains("press") ? "press" : "book", field)))
                .isEqualTo(type);
        assertThat(db.count("_statement")).isZero();
    }

    @Test
    void outliersThatTheLockKnowsPassAndMoreDoNot() {
        String data = repeat(300, ":n# a :Book ; :title 'N' .") + ":n1 :title 'Z' .";
        lock(data);

        assertThat(loadFrozen(data).count("_statement")).isEqualTo(1);
        assertThatThrownBy(() -> loadFrozen(data + ":n2 :title 'Z' .")).hasMessageContaining("(2 in all");
    }

    @Test
    void frozenFailsOnAnAddition() {
        lock(BOOKS);

        assertThatThrownBy(() -> loadFrozen(BOOKS + ":a :isbn '1' . :s a :Shelf ."))
                .hasMessageContainingAll("field book.isbn is new", "table shelf is new", "rdf2rdb:lock");
    }

    @Test
    void lockingAgainWidensNothingThatFits() {
        String data = repeat(300, ":n# a :Book ; :size 'N' .") + ":x a :Book ; :size '2'^^:cm .";
        lock(data);
        lock(data);
        assertThat(loadFrozen(data).fields("book")).containsExactly("size");

        Converter.from(Loaded.write(folder, data)).multiValued("size").writeLock(file());
        assertThat(loadFrozen(data).field("book", "size").multiValued()).isTrue();
    }

    @Test
    void aRenameOfAPinnedNameIsRefused() {
        lock(BOOKS);

        assertThatThrownBy(() -> load(BOOKS, converter -> converter.rename("pages", "length")))
                .hasMessageContaining("already goes by 'pages'");
    }

    @Test
    void theFileIsReadable() throws IOException {
        lock(":a a :Book ; :title 'A' .");

        assertThat(file()).hasContent("""
                {
                  "format": 1,
                  "tables": [
                    {
                      "name": "book",
                      "className": "Book",
                      "sqlName": "book",
                      "class": "http://example.org/Book",
                      "impliedClasses": [
                        "http://example.org/Book"
                      ],
                      "fields": [
                        {
                          "name": "title",
                          "property": "http://example.org/title",
                          "type": "string",
                          "datatype": "http://www.w3.org/2001/XMLSchema#string",
                          "column": "title"
                        }
                      ]
                    }
                  ],
                  "views": [],
                  "outliers": {}
                }
                """);
        Files.writeString(file(), (char) 0xFEFF + Files.readString(file()).replace("\n", "\r\n"));
        assertThat(loadFrozen(":b a :Book .").fields("book")).containsExactly("title");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1       | "format": 2        | Upgrade rdf2rdb
            "views"           | <<<<<<< HEAD       | merge conflict
            "name": "press"   | "name": "book"     | has book twice
            "target": "press" | "target": "nobody" | has no table nobody
            """)
    void aDamagedFileIsRefused(String from, String to, String message) throws IOException {
        lock(BOOKS);
        Files.writeString(file(), Files.readString(file()).replace(from, to));

        assertThatThrownBy(() -> loadFrozen(BOOKS)).hasMessageContainingAll("rdf2rdb.lock", message);
    }

    @Test
    void aRenewedLockKeepsItsNamesAndFitsAnyNewData() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 25; round++) {
            Files.deleteIfExists(file());
            List<String> first = RandomGraphs.next(random);
            List<String> second = new ArrayList<>(first.subList(0, random.nextInt(first.size() + 1)));
            second.addAll(RandomGraphs.next(random));
            lock(String.join("\n", first));
            Schema before = loadFrozen(String.join("\n", first)).schema();

            Schema held = load(String.join("\n", second), converter -> converter.onMisfit(OnMisfit.KEEP))
                    .schema();
            lock(String.join("\n", second));
            Schema renewed = loadFrozen(String.join("\n", second)).schema();

            assertThat(SchemaChanges.inApi(before, held)).allMatch(change -> change.endsWith(" is new"));
            assertThat(SchemaChanges.inApi(before, renewed)).noneMatch(change -> change.endsWith(" is gone"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper/S-IT.rdf", "paper/TBL-C.rdf", "real/wine.ttl", "real/fhir-synthea-patient.ttl"})
    void aLockChangesNothingForTheDataThatItWasMadeFrom(String name) {
        Converter converter = Converter.from(SharedData.resolve(name));
        Schema free = Loaded.of(converter, Engine.SQLITE.newDatabase(folder)).schema();

        converter.writeLock(file());

        assertThat(Loaded.of(converter.lockFile(file()).frozen(true), Engine.SQLITE.newDatabase(folder))
                        .schema())
                .isEqualTo(free);
    }
}
