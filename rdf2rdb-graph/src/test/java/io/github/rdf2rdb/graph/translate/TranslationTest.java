package io.github.rdf2rdb.graph.translate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TranslationTest {
    private static final int RANDOM_QUERIES = Integer.getInteger("queries", 80);
    private static final String RIVERS = """
            CREATE TABLE country (code TEXT PRIMARY KEY, "full name" TEXT);
            CREATE TABLE river (id INTEGER PRIMARY KEY, name TEXT NOT NULL, km INTEGER, code TEXT REFERENCES country);
            CREATE TABLE crosses (id INTEGER REFERENCES river, code TEXT REFERENCES country, PRIMARY KEY (id, code));
            CREATE VIEW long_river AS SELECT name FROM river WHERE km > 1000;
            INSERT INTO country VALUES ('CH', 'Switzerland'), ('DE', 'Germany'), ('MT', NULL);
            INSERT INTO river VALUES (1, 'Rhine', 1233, 'CH'), (2, 'Aare', 295, 'CH'), (3, 'Po', NULL, NULL);
            INSERT INTO crosses VALUES (1, 'CH'), (1, 'DE'), (2, 'CH');
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void randomQueriesGiveTheRowsOfTheirSql(Engine engine) throws SQLException {
        RandomQueries random =
                new RandomQueries(Long.getLong("seed", 8) + engine.name().length());
        String script = random.script(engine == Engine.SQLITE ? "BINARY" : "\"C\"");
        try (Subject database = new Subject(engine, folder, MappingOptions.defaults(), script)) {
            assertSameRows(
                    database,
                    Stream.generate(random::query).limit(RANDOM_QUERIES).toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void keywordsOfOtherDialectsAreNames(Engine engine) throws SQLException {
        String script = """
        CREATE TABLE sample (year INTEGER, day INTEGER, output TEXT, final INTEGER, current INTEGER, "user" TEXT, "left" TEXT);
        INSERT INTO sample VALUES (2019, 1, 'year', 1, 5, 'a', 'l'), (2021, 2, 'b', 0, 6, 'b', 'm');
        """;
        try (Subject database = new Subject(engine, folder, MappingOptions.defaults(), script)) {
            assertSameRows(
                    database,
                    List.of(
                            "SELECT output FROM sample WHERE year > 2020 ORDER BY DAY",
                            "SELECT sample.final, current FROM sample WHERE output = 'year' -- year",
                            "SELECT year AS month, COUNT(*) AS errors FROM sample GROUP BY year ORDER BY month DESC",
                            "SELECT s.\"left\", t.user FROM sample s LEFT JOIN sample t ON t.day > s.day"));
            if (engine == Engine.POSTGRESQL) {
                assertThatThrownBy(() -> database.translate("SELECT user FROM sample"))
                        .hasMessageContaining("for a function");
            }
        }
    }

    private static void assertSameRows(Subject database, List<String> queries) {
        SoftAssertions.assertSoftly(
                softly -> queries.forEach(sql -> softly.assertThatCode(() -> database.assertSameRows(sql))
                        .as(sql)
                        .doesNotThrowAnyException()));
    }

    @ParameterizedTest
    @EnumSource
    void linkTablesViewsAndEveryWayToJoinWorkFoldedOrNot(Engine engine) throws SQLException {
        for (boolean fold : List.of(false, true)) {
            try (Subject database =
                    new Subject(engine, folder, MappingOptions.defaults().foldLinkTables(fold), RIVERS)) {
                assertSameRows(
                        database,
                        List.of(
                                "SELECT * FROM crosses",
                                "SELECT * FROM long_river -- it's a view\n\n\n\nWHERE name <> 'Po';",
                                "SELECT * FROM river NATURAL LEFT JOIN country",
                                "SELECT r.*, \"full name\" FROM river r JOIN crosses x USING (id) JOIN country c ON c.code = x.code",
                                "SELECT c.code, \"full name\", COUNT(x.id) n FROM country c LEFT JOIN crosses x ON x.code = c.code GROUP BY c.code",
                                "SELECT name AS km, km AS name, NULL, 'x' FROM river CROSS JOIN country ORDER BY river.km DESC",
                                "SELECT code, COUNT(*) FROM river WHERE id > 9 GROUP BY 1",
                                "SELECT COUNT(*), SUM(id), MAX(id) FROM river WHERE id > 9",
                                "SELECT name FROM river WHERE id IN (1, 2) AND km > '300' OR NOT id = 1 AND (km > 1) IS NOT TRUE",
                                "SELECT code FROM country EXCEPT SELECT code FROM river UNION ALL SELECT name FROM river"));
            }
        }
    }

    @Test
    void whatHasNoExactTranslationIsRefusedByName() throws SQLException {
        String odd = "CREATE TABLE odd (n INTEGER, t TEXT COLLATE NOCASE); INSERT INTO odd VALUES ('many', 'a');";
        String cases = """
                SELECT upper(name) FROM river                                   # the function upper
                SELECT km + 1 FROM river                                        # the operator +
                SELECT CASE WHEN km > 1 THEN 1 END FROM river                   # CASE is not
                SELECT sum(km) OVER () FROM river                               # OVER
                SELECT 1 FROM river RIGHT JOIN country USING (code)             # RIGHT JOIN is not
                SELECT 1 FROM river FULL OUTER JOIN country USING (code)        # FULL OUTER JOIN is not
                WITH r AS (SELECT 1) SELECT * FROM r                            # WITH is not
                SELECT * FROM (SELECT * FROM river) r                           # a subquery
                SELECT DISTINCT ON (code) name FROM river                       # DISTINCT ON (code) is not
                SELECT name FROM river FOR UPDATE                               # FOR UPDATE is not
                SELECT TOP 1 name FROM river                                    # TOP 1
                SELECT name FROM river WHERE name ILIKE 'a'                     # ILIKE is not
                SELECT name FROM river WHERE id IN (SELECT id FROM river LIMIT 1) # LIMIT 1 is not
                SELECT id FROM river EXCEPT ALL SELECT id FROM crosses          # EXCEPT ALL is not
                SELECT name FROM river GROUP BY code                            # Add it to GROUP BY
                SELECT name FROM river WHERE name = 1                           # text and integer
                SELECT t FROM odd WHERE n > 1                                   # odd.n holds values
                SELECT DISTINCT t FROM odd                                      # COLLATE BINARY
                SELECT code FROM river, country                                 # several tables
                SELECT nmae FROM river                                          # river.name
                SELECT * FROM rivers                                            # no such table
                SELECT FROM WHERE                                               # line 1
                SELECT 1; SELECT 2                                              # 2 statements
                DELETE FROM river                                               # only a SELECT
                """;
        try (Subject database = new Subject(Engine.SQLITE, folder, MappingOptions.defaults(), RIVERS + odd)) {
            SoftAssertions.assertSoftly(softly -> cases.lines().forEach(line -> {
                List<String> parts = List.of(line.split(" +# "));
                softly.assertThatThrownBy(() -> database.translate(parts.get(0)), line)
                        .isInstanceOf(Rdf2RdbException.class)
                        .hasMessageContaining(parts.get(1));
            }));
        }
    }
}
