package io.github.rdf2rdb.graph.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random SELECTs over three small tables that are full of NULLs and duplicates. */
final class RandomQueries {
    private static final List<String> TABLES = List.of("a", "b", "c");
    private static final List<String> NUMBERS = List.of("0", "1", "2", "3", "-1");
    private static final List<String> TEXTS =
            List.of("''", "'a'", "'A'", "'ab'", "'a_b'", "'é'", "'É'", "'it''s'", "'a\n'", "'\\u0041'", "'50%'");
    private static final List<String> PATTERNS =
            List.of("'a%'", "'a'", "'_'", "'%B'", "'é'", "'%''%'", "'%!%' ESCAPE '!'", "'a\\_b'", "'.%'");
    private static final List<String> DECIMALS = List.of("1.5", "1.50", "2", "0.1", "10.25");
    private static final List<String> DAYS = List.of("'2015-01-01'", "'2015-06-30'", "'1999-12-31'");
    private static final List<String> TIMES =
            List.of("'2015-01-01 00:00:00'", "'2015-01-01 12:30:00'", "'2015-06-30 23:59:59'");
    private static final Map<String, List<String>> VALUES = Map.of(
            "id",
            NUMBERS,
            "n",
            NUMBERS,
            "r",
            NUMBERS,
            "t",
            TEXTS,
            "d",
            DECIMALS,
            "born",
            DAYS,
            "seen",
            TIMES,
            "ok",
            List.of("TRUE", "FALSE"));
    private static final List<String> COLUMNS = List.of("id", "n", "r", "t", "d", "born", "seen", "ok");

    private final Random random;
    private int aliases;

    RandomQueries(long seed) {
        random = new Random(seed);
    }

    String script(String codePointOrder) {
        StringBuilder sql = new StringBuilder();
        for (String table : TABLES) {
            sql.append("CREATE TABLE " + table + " (id INTEGER" + (table.equals("c") ? "" : " PRIMARY KEY")
                    + ", n INTEGER, r INTEGER REFERENCES a (id), t TEXT COLLATE " + codePointOrder
                    + ", d DECIMAL(8, 2), born DATE, seen TIMESTAMP, ok BOOLEAN);");
            for (int id = 0; id < 9; id++) {
                List<String> cells = new ArrayList<>(List.of(String.valueOf(id - 1)));
                for (String column : COLUMNS.subList(1, COLUMNS.size())) {
                    boolean noTargetYet = column.equals("r") && table.equals("a") && id < NUMBERS.size();
                    cells.add(noTargetYet || chance(3) ? "NULL" : pick(VALUES.get(column)));
                }
                String insert = "INSERT INTO " + table + " VALUES (" + String.join(", ", cells) + ");";
                sql.append(insert.repeat(table.equals("c") && chance(3) ? 2 : 1));
            }
        }
        return sql.toString();
    }

    String query() {
        List<String> columns = Stream.generate(() -> pick(COLUMNS))
                .limit(1 + random.nextInt(3))
                .toList();
        String sql =
                switch (random.nextInt(4)) {
                    case 0 ->
                        select(columns)
                                + pick(List.of(" UNION ", " UNION ALL ", " EXCEPT ", " INTERSECT "))
                                + select(columns);
                    case 1 -> grouped(columns);
                    default -> select(columns);
                };
        if (chance(2) || sql.contains("AVG")) {
            return sql;
        }
        String order = IntStream.rangeClosed(1, columns.size())
                .mapToObj(place -> place + pick(List.of("", " DESC", " NULLS LAST", " DESC NULLS FIRST")))
                .collect(Collectors.joining(", "));
        return sql + " ORDER BY " + order + pick(List.of("", " LIMIT 3", " LIMIT 4 OFFSET 2"));
    }

    private String select(List<String> columns) {
        List<String> tables = new ArrayList<>();
        String from = from(tables);
        return (chance(3) ? "SELECT DISTINCT " : "SELECT ")
                + columns.stream().map(column -> pick(tables) + "." + column).collect(Collectors.joining(", "))
                + from;
    }

    private String grouped(List<String> columns) {
        List<String> tables = new ArrayList<>();
        String from = from(tables);
        List<String> keys = columns.stream()
                .skip(1)
                .map(column -> pick(tables) + "." + column)
                .toList();
        List<String> items = new ArrayList<>(keys);
        items.add(aggregate(tables));
        String having =
                chance(3) ? " HAVING NOT (SUM(" + pick(tables) + ".n) > 2) OR MIN(" + pick(tables) + ".t) IS NULL" : "";
        return "SELECT " + String.join(", ", items) + from
                + (keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys)) + having;
    }

    private String aggregate(List<String> tables) {
        return pick(List.of(
                        "COUNT(*)",
                        "COUNT(@.t)",
                        "COUNT(DISTINCT @.d)",
                        "SUM(@.n)",
                        "SUM(DISTINCT @.r)",
                        "AVG(@.d)",
                        "AVG(@.n)",
                        "MIN(@.t)",
                        "MAX(@.t)",
                        "MIN(@.d)",
                        "MAX(@.id)",
                        "MIN(@.born)",
                        "MIN(@.seen)"))
                .replace("@", pick(tables));
    }

    private String from(List<String> tables) {
        StringBuilder sql = new StringBuilder(" FROM " + table(tables));
        for (int joins = random.nextInt(3); joins > 0; joins--) {
            String earlier = pick(tables);
            sql.append(chance(2) ? " LEFT JOIN " : " JOIN ").append(table(tables));
            sql.append(" ON ")
                    .append(chance(8) ? condition(tables, 1, false) : equality(earlier, tables.get(tables.size() - 1)));
            sql.append(chance(4) ? " AND " + condition(tables, 0, false) : "");
        }
        return sql + (chance(3) ? "" : " WHERE " + condition(tables, 2, true));
    }

    private String table(List<String> tables) {
        String alias = "x" + ++aliases;
        tables.add(alias);
        return pick(TABLES) + " " + alias;
    }

    private String equality(String one, String other) {
        return pick(List.of("@.r = #.id", "#.r = @.id", "@.n = #.n", "@.t = #.t", "@.d = #.n", "@.d = #.d"))
                .replace("@", one)
                .replace("#", other);
    }

    private String condition(List<String> tables, int depth, boolean subqueries) {
        if (depth > 0 && chance(2)) {
            return (chance(3) ? "NOT (" : "(") + condition(tables, depth - 1, subqueries)
                    + pick(List.of(" AND ", " OR ")) + condition(tables, depth - 1, subqueries) + ")";
        }
        String name = pick(COLUMNS);
        String column = pick(tables) + "." + name;
        List<String> values = VALUES.get(name);
        String not = chance(2) ? " NOT" : "";
        return switch (random.nextInt(subqueries ? 9 : 7)) {
            case 0 -> column + " IS" + not + " NULL";
            case 1 -> column + not + " IN (" + pick(values) + ", " + (chance(4) ? "NULL" : pick(values)) + ")";
            case 2 -> pick(tables) + ".t" + not + " LIKE " + pick(PATTERNS);
            case 3 -> column + not + " BETWEEN " + pick(values) + " AND " + pick(values);
            case 4 -> equality(pick(tables), pick(tables));
            case 5 -> pick(tables) + ".seen " + operator() + " " + pick(DAYS);
            case 6 -> column + " " + operator() + " " + pick(values);
            case 7 ->
                column + not + " IN (SELECT s." + name + " FROM " + pick(TABLES) + " s WHERE "
                        + condition(List.of("s"), 0, false) + ")";
            default -> not + " EXISTS (SELECT 1 FROM " + pick(TABLES) + " s WHERE " + equality("s", pick(tables)) + ")";
        };
    }

    private String operator() {
        return pick(List.of("=", "<>", "<", "<=", ">", ">="));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
