package io.github.rdf2rdb.core;

import static io.github.rdf2rdb.core.Loaded.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ValuesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1, 2                                         | LONG
            1, 2.5                                       | DECIMAL
            1, 99999999999999999999                      | DECIMAL
            1, 2.5e0                                     | DOUBLE
            true, '0'^^xsd:boolean                       | BOOLEAN
            '2021-03-04'^^xsd:date                       | DATE
            '2021-03-04T23:30:00-05:00'^^xsd:dateTime    | OFFSET_DATE_TIME
            '2021-03-04T23:30:00.120'^^xsd:dateTime      | LOCAL_DATE_TIME
            'AQI='^^xsd:base64Binary, 'ff'^^xsd:hexBinary| BYTES
            '00501'                                      | STRING
            '00501'^^:zip, '10001'^^:zip                 | STRING
            '1.50'^^:USD, '20.25'^^:USD                  | DECIMAL
            'x'@en, 'y'                                  | LANG_STRING
            """)
    void valuesGetTheirNaturalType(String values, ValueType type) {
        for (Engine engine : Engine.values()) {
            Loaded db = Loaded.turtle(engine, folder, ":a a :Lot ; :v " + values + " .");

            assertThat(db.fields("lot")).containsExactly("v");
            assertThat(db.type("lot", "v")).isEqualTo(type);
        }
    }

    @ParameterizedTest
    @EnumSource
    void timesAndNumbersSortByValueInPlainSql(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :a a :Lot ; :at "2021-03-04T23:30:00-05:00"^^xsd:dateTime ; :on "2021-03-04"^^xsd:date ; :price 9.5 .
                :b a :Lot ; :at "2021-03-05T01:00:00.5Z"^^xsd:dateTime ; :on "-0044-03-15"^^xsd:date ; :price 10.25 .
                :c a :Lot ; :at "2021-03-05T01:00:00Z"^^xsd:dateTime ; :on "0000-02-29"^^xsd:date ;
                   :price 12345678901234567890.123456789 .""");

        assertThat(db.sql("SELECT substr(iri, 20) FROM lot ORDER BY at")).containsExactly("c", "b", "a");
        assertThat(db.sql("SELECT substr(iri, 20) FROM lot ORDER BY on_")).containsExactly("b", "c", "a");
        assertThat(db.sql("SELECT substr(iri, 20) FROM lot WHERE price > 10 ORDER BY price"))
                .containsExactly("b", "c");
    }

    @ParameterizedTest
    @EnumSource
    void anOriginalSpellingLastsUntilTheValueChanges(Engine engine) {
        String others = """
                :a a :Lot ; :b "+1"^^xsd:int ; :c "1.50"^^xsd:decimal ; :d "1"^^xsd:boolean ; :e "NaN"^^xsd:double ;
                   :f "-0.0"^^xsd:double ; :g "" ; :h "a\\u0000b\\\\u0000\\t" ; :i 1, "01"^^xsd:integer ; :j "-INF"^^xsd:float ;
                   :k "2021-03-04T24:00:00"^^xsd:dateTime ; :l "2021-03-04T01:02:03.1234567891+00:00"^^xsd:dateTime ;
                   :o "-0004-02-29T12:00:00.5Z"^^xsd:dateTime ; :p "0000-02-29T12:00:00"^^xsd:dateTime ;
                   :m "2021-03-04+02:00"^^xsd:date ; :n 0.1000000000000000000001, 0.1000000000000000000002, 0.1 .""";
        Loaded db = Loaded.turtle(engine, folder, others + ":a :a '01'^^xsd:integer .");

        db.sql("UPDATE lot SET a = 2");

        db.assertExports(others + ":a :a 2 .");
    }

    @Test
    void aColumnLearnsHowItsValuesArePadded() {
        Loaded db = Loaded.turtle(Engine.SQLITE, folder, """
                :a a :Lot ; :price 9.50 ; :at "2021-03-04T01:00:00.000Z"^^xsd:dateTime .
                :b a :Lot ; :price 10.25 ; :at "2021-03-04T01:00:00.120Z"^^xsd:dateTime .""");

        assertThat(db.count("_lexical")).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void anOddValueDoesNotChangeTheTypeOfItsField(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, """
                :x a :Lot ; :size "unknown" ; :on "0830"^^xsd:date .
                :n1 :on "2021-03-04"^^xsd:date .
                """ + repeat(200, ":n# a :Lot ; :size # ."));

        assertThat(db.fields("lot")).containsExactly("on", "size");
        assertThat(db.type("lot", "size")).isEqualTo(ValueType.LONG);
        assertThat(db.type("lot", "on")).isEqualTo(ValueType.DATE);
        assertThat(db.sql("SELECT object FROM _statement ORDER BY object")).containsExactly("0830", "unknown");
        assertThat(db.conversion().warnings()).hasSize(2).allMatch(warning -> warning.contains("data.ttl:4:"));
        assertThat(db.conversion().warnings().get(0)).endsWith("\"0830\" is not an xsd:date; kept as written");
    }

    @ParameterizedTest
    @EnumSource
    void longValuesFitInKeysAndIndexes(Engine engine) {
        String noise =
                new Random(1).ints(9000, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());

        Loaded db = Loaded.turtle(
                engine,
                folder,
                ":a a :Lot ; :note 'x', '%1$s', '%1$s!'^^xsd:token ; :see :b, <data:%1$s> .".formatted(noise));

        assertThat(db.count("lot__note")).isEqualTo(3);
    }
}
