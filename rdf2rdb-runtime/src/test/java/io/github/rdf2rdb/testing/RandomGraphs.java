package io.github.rdf2rdb.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes small, unruly graphs: odd names, mixed values, cycles, lists and many types. */
public final class RandomGraphs {
    private static final String XSD = "^^<http://www.w3.org/2001/XMLSchema#";
    private static final List<String> NAMESPACES =
            List.of("http://example.org/", "http://example.org/other#", "urn:x:");
    private static final List<String> NAMES = List.of(
            "id",
            "iri",
            "ID",
            "type",
            "class",
            "Class",
            "name",
            "Name",
            "first_name",
            "firstName",
            "order",
            "select",
            "book",
            "Book",
            "BookDao",
            "BookFields",
            "books",
            "bookId",
            "nameLang",
            "nameText",
            "String",
            "List",
            "Ref",
            "Entity",
            "Object",
            "Database",
            "java",
            "io",
            "close",
            "hashCode",
            "statements",
            "position",
            "value",
            "2nd",
            "n2nd",
            "42",
            "",
            "_",
            "%20a",
            "it's",
            "a.b",
            "A.b",
            "Река",
            "reka",
            "水深",
            "é",
            "İ",
            "ß",
            "sqlite_master",
            "rowid",
            "xmin",
            "_statement",
            "con",
            "sparql",
            "resource",
            "$T",
            "x".repeat(90));
    private static final List<List<String>> LITERALS = List.of(
            List.of("0", "1", "01", "-7", "'+1'" + XSD + "int>", "'300'" + XSD + "byte>", "99999999999999999999"),
            List.of("1.0", "1.50", "2", "-0.0", ".5", "0.1000000000000000000001", "12345678901234567.5"),
            List.of(
                    "1e0",
                    "1.5E300",
                    "3",
                    "'NaN'" + XSD + "double>",
                    "'-0.0'" + XSD + "double>",
                    "'INF'" + XSD + "float>"),
            List.of(
                    "'true'" + XSD + "boolean>",
                    "'false'" + XSD + "boolean>",
                    "'1'" + XSD + "boolean>",
                    "'yes'" + XSD + "boolean>"),
            List.of(
                    "'2021-03-04'" + XSD + "date>",
                    "'2021-03-04Z'" + XSD + "date>",
                    "'-0044-03-15'" + XSD + "date>",
                    "'0830'" + XSD + "date>",
                    "'12021-01-01'" + XSD + "date>"),
            List.of(
                    "'2021-03-04T23:30:00-05:00'" + XSD + "dateTime>", "'2021-03-05T04:30:00Z'" + XSD + "dateTime>",
                    "'2021-03-05T04:30:00.123456789'" + XSD + "dateTime>",
                            "'0000-01-01T00:00:00+14:00'" + XSD + "dateTime>"),
            List.of(
                    "''",
                    "' '",
                    "'00501'",
                    "'a\\u0000b'",
                    "'a\\uFFFDb'",
                    "'\\\\u0000\\n\\t\"'",
                    "'x'@en",
                    "'x'@de-CH",
                    "'x'@ar--rtl",
                    "'x'",
                    "'x'" + XSD + "token>",
                    "'😀'"),
            List.of("'AQI='" + XSD + "base64Binary>", "'0102'" + XSD + "hexBinary>", "''" + XSD + "hexBinary>"),
            List.of(
                    "'1.50'^^<urn:x:USD>",
                    "'2'^^<urn:x:USD>",
                    "'2'^^<urn:x:EUR>",
                    "'n/a'^^<urn:x:EUR>",
                    "'0830'" + XSD + "gYear>"));

    private final Random random;
    private final int resourceCount;

    private RandomGraphs(Random random) {
        this.random = random;
        resourceCount = 1 + random.nextInt(20);
    }

    /** Turtle statements that need no prefix and mean the same in any order. */
    public static List<String> next(Random random) {
        return new RandomGraphs(random).statements();
    }

    private List<String> statements() {
        List<String> classes = terms(1 + random.nextInt(12));
        List<String> properties = terms(1 + random.nextInt(10));
        List<String> statements = new ArrayList<>();
        for (int i = random.nextInt(3 * resourceCount); i > 0; i--) {
            statements.add(resource() + " a " + (random.nextInt(20) == 0 ? object(-1) : pick(classes)) + " .");
        }
        for (String property : properties) {
            int habit = random.nextInt(2 * LITERALS.size());
            boolean lists = random.nextInt(6) == 0;
            for (int i = random.nextInt(resourceCount + 1); i >= 0; i--) {
                String object = lists
                        ? Stream.generate(() -> object(habit))
                                .limit(random.nextInt(4))
                                .collect(Collectors.joining(" ", "( ", " )"))
                        : object(habit);
                statements.add(resource() + " " + property + " " + object + " .");
            }
        }
        return statements;
    }

    /** Mostly of the kind that is the property's habit. */
    private String object(int habit) {
        int kind = habit < 0 || random.nextInt(8) == 0 ? random.nextInt(2 * LITERALS.size()) : habit;
        if (kind < LITERALS.size()) {
            return pick(LITERALS.get(kind));
        }
        return random.nextInt(25) == 0 ? "<<( " + resource() + " <urn:x:p> " + object(-1) + " )>>" : resource();
    }

    private String resource() {
        int number = random.nextInt(resourceCount);
        return number % 4 == 3 ? "_:n" + number : "<http://example.org/r" + number + ">";
    }

    private List<String> terms(int count) {
        return Stream.generate(() -> "<" + pick(NAMESPACES) + pick(NAMES) + ">")
                .limit(count)
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
