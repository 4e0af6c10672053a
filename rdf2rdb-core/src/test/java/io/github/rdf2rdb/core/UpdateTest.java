package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateConflictException;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class UpdateTest {
    private static final String A = ":a a :Book ; :title 'A' ; :pages 10 ; :tag 'x', 'y' ; :publisher :p .\n";
    private static final String B = ":b a :Book ; :title 'B' ; :pages 20 ; :publisher :p .\n";
    private static final String PUBLISHERS = ":p a :Publisher ; :name 'P' . :q a :Publisher ; :name 'Q' .\n";
    private static final String ALL = A + B + PUBLISHERS;

    @Parameter
    Engine engine;

    @TempDir
    Path folder;

    private InUse load(String turtle) {
        return InUse.load(engine, folder, turtle);
    }

    @Test
    void changesToDifferentValuesOfARowAndToDifferentMembersOfASetAllStand() {
        InUse used = load(ALL)
                .write(
                        "UPDATE book SET pages = 11 WHERE id = 1",
                        "INSERT INTO book__tag VALUES (1, 'mine')",
                        "DELETE FROM book__tag WHERE tag = 'x'",
                        "DELETE FROM book WHERE id = 2",
                        "INSERT INTO book (iri, title) VALUES ('http://example.org/own', 'Own')");

        UpdateResult result =
                used.update(ALL.replace("'A'", "'A2'").replace("'y'", "'y', 'z'") + ":c a :Book ; :title 'C' .");

        assertThat(result).isEqualTo(new UpdateResult(1, 1, 0, 0, List.of(), List.of()));
        used.assertHolds(PUBLISHERS + ":a a :Book ; :title 'A2' ; :pages 11 ; :tag 'y', 'z', 'mine' ; :publisher :p ."
                + " :own a :Book ; :title 'Own' . :c a :Book ; :title 'C' .");
        used.write("INSERT INTO book (title) VALUES ('Later')");
        assertThat(used.db().sql("SELECT id, title FROM book ORDER BY id"))
                .containsExactly("1|A2", "3|Own", "4|C", "5|Later");
    }

    private InUse inConflict() {
        return load(ALL)
                .write("UPDATE book SET title = 'Mine' WHERE id = 1", "UPDATE book SET publisher_id = 2 WHERE id = 2");
    }

    private static String conflicting() {
        return A.replace("'A'", "'Theirs'") + B.replace("20", "21") + ":p a :Publisher ; :name 'P' .";
    }

    @Test
    void failListsEachConflictAndChangesNothing() {
        InUse used = inConflict();
        assertThatThrownBy(() -> used.update(conflicting() + ":a :isbn '1' ."))
                .isInstanceOfSatisfying(UpdateConflictException.class, failure -> assertThat(failure.conflicts())
                        .containsExactly(
                                "book 1 <http://example.org/a>: the source set title to 'Theirs', and the application to 'Mine'",
                                "publisher 2 <http://example.org/q>: the source removed it, and the application refers to it"
                                        + " from publisher of book 2 <http://example.org/b>"));
        used.assertHolds(A.replace("'A'", "'Mine'") + B.replace(":p .", ":q .") + PUBLISHERS);
        assertThat(used.db().fields("book")).doesNotContain("isbn");
    }

    @Test
    void keepTakesTheApplicationsSideOnce() {
        InUse used = inConflict();
        assertThat(used.update(conflicting(), OnConflict.KEEP).conflicts()).hasSize(2);
        used.assertHolds(A.replace("'A'", "'Mine'") + B.replace(":p .", ":q .").replace("20", "21") + PUBLISHERS);
        assertThat(used.update(conflicting()).isEmpty()).isTrue();
    }

    @Test
    void overwriteTakesTheSourcesSide() {
        InUse used = inConflict();
        used.update(conflicting(), OnConflict.OVERWRITE);
        used.assertHolds(conflicting().replace("21 ; :publisher :p", "21"));
    }

    @Test
    void deletingOnOneSideWhatTheOtherEditedIsAConflict() {
        InUse used =
                load(ALL).write("DELETE FROM book WHERE id = 2", "UPDATE publisher SET name = 'Mine' WHERE id = 2");
        assertThat(used.update(conflicting(), OnConflict.OVERWRITE).conflicts())
                .containsExactly(
                        "<http://example.org/b>: the source changed it, and the application deleted it",
                        "publisher 2 <http://example.org/q>: the source removed it, and the application edited it");
        used.assertHolds(conflicting());
    }

    @Test
    void aPreviewHasTheCountsAndTheMigrationAndChangesNothing() {
        InUse used = load(ALL);
        String next = ALL + ":a :title 'Second' ; :isbn '1' .";
        UpdateResult preview = used.source(next).dryRunUpdate(used.db().url(), OnConflict.FAIL);
        used.assertHolds(ALL);
        assertThat(preview.changed()).isEqualTo(1);
        assertThat(preview.migration()).contains("ALTER TABLE \"book\" DROP COLUMN \"title\"");
        assertThat(used.update(next)).isEqualTo(preview);
    }

    @Test
    void aMigrationCarriesTheApplicationsValuesAndTheUsersOwnObjects() {
        InUse used = load(ALL)
                .write(
                        "UPDATE book SET title = 'Mine', pages = 21 WHERE id = 2",
                        "ALTER TABLE book ADD COLUMN shelf TEXT",
                        "UPDATE book SET shelf = 'top' WHERE id = 2",
                        "CREATE TABLE loan (book_id BIGINT REFERENCES book (id) ON DELETE CASCADE)",
                        "INSERT INTO loan VALUES (2)",
                        "CREATE UNIQUE INDEX by_pages ON book (pages)",
                        "CREATE VIEW thick AS SELECT id, pages FROM book WHERE pages > 15",
                        "CREATE VIEW thick_iris AS SELECT iri FROM thick JOIN _resource USING (id) WHERE table_name = 'book'",
                        "CREATE TABLE audit (book BIGINT)");
        if (engine == Engine.SQLITE) {
            used.write(
                    "CREATE TRIGGER noted AFTER UPDATE OF pages ON book BEGIN INSERT INTO audit VALUES (new.id); END");
        } else {
            used.write(
                    "CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO audit VALUES (new.id); RETURN new; END'",
                    "CREATE TRIGGER noted AFTER UPDATE OF pages ON book FOR EACH ROW EXECUTE FUNCTION note()",
                    "ALTER TABLE book ADD CHECK (pages > 0)",
                    "GRANT SELECT ON thick TO PUBLIC");
        }
        String next = A.replace("10", "10.5").replace("'A'", "'A', 'Second'") + B + PUBLISHERS + ":a :tag 'z'@en .";

        used.update(next);

        used.assertHolds(next.replace("'B'", "'Mine'").replace("20", "21"));
        assertThat(used.db().type("book", "pages")).isEqualTo(ValueType.DECIMAL);
        assertThat(used.db().sql("SELECT title FROM book__title WHERE book_id = 2"))
                .containsExactly("Mine");
        assertThat(used.db().sql("SELECT shelf FROM loan JOIN book ON id = book_id"))
                .containsExactly("top");
        assertThat(used.db().sql("SELECT * FROM thick_iris")).containsExactly("http://example.org/b");
        used.write("DELETE FROM audit", "UPDATE book SET pages = 12 WHERE id = 1");
        assertThat(used.db().sql("SELECT * FROM audit")).containsExactly("1");
        assertThatThrownBy(() -> used.write("UPDATE book SET pages = 12")).hasStackTraceContaining("pages");
        if (engine == Engine.POSTGRESQL) {
            assertThatThrownBy(() -> used.write("UPDATE book SET pages = 0 WHERE id = 1"))
                    .hasStackTraceContaining("check");
            assertThat(used.db().sql("SELECT has_table_privilege('public', 'thick', 'SELECT')"))
                    .containsExactly("t");
        }
    }

    @Test
    void aViewThatNeedsAColumnWhichGoesAwayStopsTheUpdate() {
        InUse used = load(ALL).write("CREATE VIEW titles AS SELECT title FROM book");
        assertThatThrownBy(() -> used.update(ALL + ":a :title 'Second' ."))
                .hasMessageContainingAll("titles", "nothing was changed");
        used.assertHolds(ALL);
        assertThat(used.db().sql("SELECT * FROM titles")).containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void aRowThatAUsersTableRefersToIsNotRemovedSilently() {
        InUse used = load(ALL)
                .write(
                        "CREATE TABLE loan (book_id BIGINT REFERENCES book (id) ON DELETE CASCADE)",
                        "INSERT INTO loan VALUES (2)");
        assertThatThrownBy(() -> used.update(A + PUBLISHERS)).hasMessageContaining("refers to it from loan.book_id");
    }

    @Test
    void aResourceMovesToAnotherTableWithTheApplicationsValuesAndItsReferences() {
        InUse used = load(ALL).write("UPDATE publisher SET name = 'Mine' WHERE id = 1");
        String next = ALL.replace(":p a :Publisher", ":p a :Book");
        assertThat(used.update(next).moved()).isEqualTo(1);
        used.assertHolds(next.replace("'P'", "'Mine'"));
        assertThat(used.db().sql("SELECT name FROM book WHERE id = 3")).containsExactly("Mine");
    }

    @Test
    void aMoveToATableOfAClassThatTheApplicationRemovedIsAConflict() {
        String others = ":b a :Book . :m a :Map . :n a :Map .";
        InUse used = new InUse(
                        Loaded.turtle(engine, folder, ":a a :Book, :Map . " + others, to -> to.tables("Book", "Map")),
                        folder)
                .write("DELETE FROM book__type");
        Converter next = used.source(":a a :Map . " + others);

        assertThat(used.update(next, OnConflict.OVERWRITE, true).conflicts())
                .containsExactly(
                        "book 1 <http://example.org/a>: the source has it in map, whose rows all have the class"
                                + " <http://example.org/Map>, and the application removed that class");
        used.assertHolds(":a a :Map . " + others);
    }

    @Test
    void unchangedBlankNodesKeepTheirRowsWhateverTheirLabelsAndOrder() {
        InUse used =
                load(":a a :Shop ; :address _:x . _:x :city 'Ulm' . :b a :Shop ; :address _:y . _:y :city 'Rom' .");
        String ulm = "SELECT id FROM address WHERE city = 'Ulm'";
        List<String> before = used.db().sql(ulm);
        used.update("_:x :city 'Roma' . :b a :Shop ; :address _:x . _:k :city 'Ulm' . :a a :Shop ; :address _:k .");
        assertThat(used.db().sql(ulm)).isEqualTo(before);
        assertThat(used.db().sql("SELECT city FROM address")).containsExactlyInAnyOrder("Ulm", "Roma");
    }

    @Test
    void blankMembersOfAListKeepTheirRowsWhenItGrowsAtTheFront() {
        String steps = Loaded.repeat(20, "[ a :Step ; :text 'Step #' ]");
        InUse used = load(":r a :Recipe ; :steps (" + steps + ") .");
        List<String> before = used.db().sql("SELECT id, text FROM step");
        String next = ":r a :Recipe ; :steps ( [ a :Step ; :text 'First' ] " + steps + ") .";

        assertThat(used.update(next).added()).isEqualTo(1);

        used.assertHolds(next);
        assertThat(used.db().sql("SELECT id, text FROM step")).containsAll(before);
    }

    @Test
    void anEditOfABlankNodeNeverPassesToOneThatLooksTheSame() {
        String doses = ":a a :Plan ; :step [ a :Step ; :day 1 ; :dose [ a :Dose ; :mg 5 ] ],"
                + " [ a :Step ; :day # ; :dose [ a :Dose ; :mg 5 ] ] .";
        InUse used = load(doses.replace("#", "2"))
                .write("UPDATE dose SET mg = 10 WHERE id = (SELECT dose_id FROM step WHERE day = 1)");
        for (String day : List.of("3", "4", "5", "6", "7")) {
            used.update(doses.replace("#", day));
            used.assertHolds(doses.replace("#", day).replaceFirst(":mg 5", ":mg 10"));
        }
    }

    @Test
    void aValueInAUsersOwnColumnIsNotRemovedSilentlyUnlessItIsTheDefault() {
        InUse used = load(ALL + ":c a :Book ; :title 'C' .")
                .write(
                        "ALTER TABLE book ADD COLUMN stock NUMERIC(5, 1) NOT NULL DEFAULT 0",
                        "ALTER TABLE book ADD COLUMN notes JSON DEFAULT '{}'",
                        "ALTER TABLE book ADD COLUMN state TEXT DEFAULT "
                                + (engine == Engine.SQLITE ? "fresh" : "'fresh'"),
                        "ALTER TABLE book ADD COLUMN lent BOOLEAN DEFAULT FALSE",
                        "ALTER TABLE book__tag ADD COLUMN author TEXT",
                        "UPDATE book__tag SET author = 'me' WHERE tag = 'x'",
                        "UPDATE book SET stock = 3 WHERE id = 2");

        assertThat(used.update(PUBLISHERS, OnConflict.KEEP).conflicts())
                .containsExactly(
                        "book 1 <http://example.org/a>: the source removed it, and the application has a value for it in book__tag.author",
                        "book 2 <http://example.org/b>: the source removed it, and the application has a value for it in book.stock");
        used.assertHolds(ALL);
    }

    @Test
    void aLinkTableThatAUsersTableRefersToIsNotReplaced() {
        InUse used = load(ALL)
                .write(
                        "CREATE UNIQUE INDEX tagged ON book__tag (book_id, tag)",
                        "CREATE TABLE vote (book BIGINT, tag TEXT,"
                                + " FOREIGN KEY (book, tag) REFERENCES book__tag (book_id, tag) ON DELETE CASCADE)",
                        "INSERT INTO vote VALUES (1, 'x')");
        assertThatThrownBy(() -> used.upgrade(used.source(ALL.replace("'x', 'y'", "1, 2")), OnConflict.FAIL))
                .hasMessageContaining("your table vote has a foreign key to it");
        assertThat(used.db().count("vote")).isEqualTo(1);
    }

    @Test
    void keepLeavesAnEditedBlankNodeInItsPlace() {
        String shops = ":a a :Shop ; :address [ :city 'Ulm' ] . :b a :Shop ; :address [ :city 'Rom' ] .";
        InUse used = load(shops).write("UPDATE address SET city = 'Rome' WHERE city = 'Rom'");
        used.update(shops.replace("Rom", "Roma"), OnConflict.KEEP);
        used.assertHolds(shops.replace("Rom", "Rome"));
    }

    @Test
    void twoNewOwnersForOneRowAreAConflict() {
        String shelves =
                ":x a :Box . :y a :Box . :z a :Box . :s a :Shelf ; :holds :x, :y . :t a :Shelf ; :holds :z . :u a :Shelf .";
        InUse used = load(shelves);
        used.write("UPDATE box SET " + used.db().field("shelf", "holds").ownerColumn() + " = 3 WHERE id = 1");
        String next = shelves.replace(":x, :y", ":y").replace(":holds :z", ":holds :z, :x");
        assertThat(used.update(next, OnConflict.OVERWRITE).conflicts()).hasSize(1);
        used.assertHolds(next);
    }

    @Test
    void aStartingCopyWithOtherNamesAndNarrowerFieldsLosesNoValueOfTheApplication() {
        InUse used = load(ALL)
                .write(
                        "INSERT INTO book (iri, pages) VALUES ('http://example.org/own', 5)",
                        "INSERT INTO book__tag VALUES (1, 'mine')",
                        "CREATE VIEW titles AS SELECT title FROM book");
        String next = ":a a :Book ; :title 'A' ; :tag 'x' . :b a :Book ; :title 'B' .";

        used.upgrade(used.source(next).rename("Book", "Volume"), OnConflict.FAIL);

        used.assertHolds(next + ":a :tag 'mine' . :own a :Book ; :pages 5 .");
        assertThat(used.db().sql("SELECT id, pages FROM volume WHERE pages > 0"))
                .containsExactly("3|5");
        assertThat(used.db().sql("SELECT * FROM titles WHERE title > ''")).containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void theApplicationsRowsSurviveAMoveByExportAndLoadIfLoadedIsCopied() {
        String own = ":own a :Book ; :title 'Own' .";
        Loaded file = InUse.load(Engine.SQLITE, folder, ALL).db();
        InUse moved = InUse.load(Engine.POSTGRESQL, folder, ALL + own);
        file.sql("""
                SELECT 'DELETE FROM _loaded;' UNION ALL
                SELECT printf('INSERT INTO _loaded VALUES (%d, decode(%Q, ''hex''));', part, hex(checksums)) FROM _loaded
                """).forEach(moved::write);

        moved.update(A + PUBLISHERS);

        moved.assertHolds(A + PUBLISHERS + own);
    }

    @Test
    void instancesThatStartTogetherApplyAnUpdateOnce() {
        InUse used = load(ALL);
        String next = ALL + ":a :title 'Second' . :c a :Map .";
        Path fresh = folder.resolve("fresh.db");
        used.source(next).into(fresh.toString());
        Executor newThread = work -> new Thread(work).start();

        List<CompletableFuture<UpdateResult>> instances = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> used.upgrade(fresh, OnConflict.FAIL), newThread))
                .limit(4)
                .toList();

        assertThat(instances.stream().map(CompletableFuture::join))
                .filteredOn(result -> !result.isEmpty())
                .hasSize(1);
        used.assertHolds(next);
    }

    @Test
    void relativeIrisResolveAsTheyDidInTheLoad() {
        InUse used = new InUse(
                Loaded.turtle(engine, folder, "<a> a :Book .", to -> to.baseIri("https://example.org/d/")), folder);
        assertThat(used.update("<a> a :Book .").isEmpty()).isTrue();
    }
}
