package io.github.rdf2rdb.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Makes up SPARQL over the vocabulary of {@link Library}: mostly what fits its tables, and some that does not. */
final class RandomRequests {
    private static final List<String> BOOKS = List.of(":tides", ":rocks", ":b1", ":b2", ":b3", ":b4");
    private static final List<String> SHELVES = List.of(":north", ":s1", ":s2");
    private static final Map<String, List<String>> VALUES = new TreeMap<>(Map.ofEntries(
            Map.entry(":title", List.of("'Tides'@en", "'Rocks'", "'Ebbe'@de-AT", "'a'@en", "'Tides'", "'é'")),
            Map.entry(":pages", List.of("90", "3", "-7", "320", "12")),
            Map.entry(":price", List.of("9.50", "10.25", "90.00", "-0.75")),
            Map.entry(":weight", List.of("'1.5'^^xsd:double", "'90.0'^^xsd:double", "1.5E10")),
            Map.entry(":signed", List.of("true", "false")),
            Map.entry(":published", List.of("'2015-03-01'^^xsd:date", "'1999-12-31'^^xsd:date")),
            Map.entry(
                    ":lent", List.of("'2021-03-05T01:00:00Z'^^xsd:dateTime", "'2021-03-05T01:00:00.5Z'^^xsd:dateTime")),
            Map.entry(":tag", List.of("'sea'", "'moon'", "'N'", "''", "'Sea%'")),
            Map.entry(":score", List.of("1", "3", "90")),
            Map.entry(":shelf", List.of(":north", ":s1", ":s2", ":elsewhere")),
            Map.entry(":cites", List.of(":tides", ":rocks", ":b1", ":b2", ":north")),
            Map.entry("a", List.of(":Book", ":Atlas")),
            Map.entry(":code", List.of("'N'", "'S'", "'sea'")),
            Map.entry(":floor", List.of("1", "3", "12")),
            Map.entry(":holds", BOOKS)));
    private static final List<String> OF_SHELVES = List.of(":code", ":floor", ":holds", ":pages");
    private static final List<String> OF_BOOKS = VALUES.keySet().stream()
            .filter(property -> property.equals(":pages") || !OF_SHELVES.contains(property))
            .toList();
    private static final List<String> ODD = List.of(
            "'090'^^xsd:integer",
            "'3'^^xsd:int",
            "9.5",
            "12345678901234567890.123456789",
            "9223372036854775807",
            "'NaN'^^xsd:double",
            "'-0.0'^^xsd:double",
            "'1'^^xsd:boolean",
            "'-0044-03-15'^^xsd:date",
            "'2021-03-04T23:30:00-05:00'^^xsd:dateTime",
            "'2021-03-05T01:00:00'^^xsd:dateTime",
            "'x'^^:unit",
            "'\\U0001F30A'",
            "'\\uFB01'",
            "'a\\u0000b'",
            "'many'",
            ":elsewhere",
            ":Shelf",
            "rdf:nil");
    private static final List<String> COMPARISONS = List.of("=", "!=", "<", "<=", ">", ">=");

    private final Random random;
    private final int oddPercent;
    private final Map<String, String> propertyOfVariable = new LinkedHashMap<>();
    private final List<String> subjects = new ArrayList<>();

    RandomRequests(long seed, int oddPercent) {
        this.random = new Random(seed);
        this.oddPercent = oddPercent;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String value(String property) {
        return chance(oddPercent) ? pick(ODD) : pick(VALUES.get(property));
    }

    private String data(boolean inserting) {
        boolean book = chance(75);
        String subject = inserting && chance(8) ? "_:new" : pick(book ? BOOKS : SHELVES);
        StringBuilder data = new StringBuilder();
        if (chance(inserting ? 85 : 10)) {
            data.append(subject).append(book ? " a :Book . " : " a :Shelf . ");
        }
        for (int i = random.nextInt(4); i >= 0; i--) {
            String property = pick(book != chance(oddPercent) ? OF_BOOKS : OF_SHELVES);
            data.append(subject + " " + property + " " + value(property) + " . ");
        }
        if (inserting && book && chance(12)) {
            data.append(subject + " :route (" + (chance(20) ? "" : value(":shelf") + " " + value(":shelf")) + ") . ");
        }
        return data.toString();
    }

    String update() {
        String book = pick(BOOKS);
        String property = pick(OF_BOOKS);
        return switch (random.nextInt(16)) {
            case 0 -> "DELETE DATA { " + data(false) + data(false) + "}";
            case 1 -> "DELETE WHERE { " + pick(chance(70) ? BOOKS : SHELVES) + " ?p ?o }";
            case 2 -> "DELETE WHERE { ?s " + property + " ?o }";
            case 3 ->
                "DELETE { ?s " + property + " ?o } INSERT { ?s " + property + " " + value(property) + " } WHERE { ?s "
                        + property + " ?o }";
            case 4 -> "DELETE { ?c rdf:first ?o } INSERT { ?c rdf:first :s1 } WHERE { ?c rdf:first ?o ; rdf:rest () }";
            case 5 ->
                "DELETE { " + book + " :route ?l . ?c ?p ?o } WHERE { " + book
                        + " :route ?l OPTIONAL { ?l rdf:rest* ?c . ?c ?p ?o } }";
            case 6 -> "DELETE DATA { " + data(false) + "} ; INSERT DATA { " + data(true) + "}";
            case 7 -> "DELETE { ?s ?p ?o } WHERE { ?s ?p ?o FILTER (?s = " + book + " || ?o = " + book + ") }";
            default -> "INSERT DATA { " + data(true) + (chance(50) ? data(true) : "") + "}";
        };
    }

    private String pattern() {
        String subject = chance(12) ? pick(BOOKS) : pick(subjects);
        String via = propertyOfVariable.getOrDefault(subject, "");
        String property = pick(via.equals(":shelf") != chance(12) ? OF_SHELVES : OF_BOOKS);
        if (chance(15)) {
            return subject + " " + property + " " + value(property) + " . ";
        }
        String object = chance(10) ? variable() : "?v" + propertyOfVariable.size();
        if (propertyOfVariable.putIfAbsent(object, property) == null
                && List.of(":shelf", ":cites", ":holds").contains(property)) {
            subjects.add(object);
        }
        return subject + " " + (chance(3) ? "?p" : property) + " " + object + " . ";
    }

    private String variable() {
        return pick(List.copyOf(propertyOfVariable.keySet()));
    }

    private String condition() {
        String variable = variable();
        String constant = chance(12) ? pick(ODD) : value(propertyOfVariable.get(variable));
        return switch (random.nextInt(16)) {
            case 0 -> "(" + condition() + " || " + condition() + ")";
            case 1 -> "(" + condition() + " && " + condition() + ")";
            case 2, 3 -> "!(" + condition() + ")";
            case 4 -> "bound(" + variable + ")";
            case 5 -> variable + " " + pick(COMPARISONS) + " " + variable();
            case 6 -> variable + pick(List.of(" + 2 ", " * 3 ", " - 100 ")) + pick(COMPARISONS) + " " + constant;
            case 7 -> pick(List.of("isIRI(", "isBlank(", "isLiteral(")) + variable + ")";
            case 8 -> "langMatches(lang(" + variable + "), " + pick(List.of("'EN'", "'de'", "'*'")) + ")";
            case 9 -> pick(List.of("contains(", "strstarts(", "regex(")) + variable + pick(List.of(", 'e')", ", 'T')"));
            case 10 ->
                variable + pick(List.of(" IN (", " NOT IN (")) + constant + ", "
                        + value(propertyOfVariable.get(variable)) + ")";
            case 11 -> "sameTerm(" + variable + ", " + constant + ")";
            default -> variable + " " + pick(COMPARISONS) + " " + constant;
        };
    }

    private String group(int depth) {
        StringBuilder group = new StringBuilder("{ ").append(pattern());
        while (chance(35)) {
            group.append(pattern());
        }
        while (depth < 2 && chance(depth == 0 ? 45 : 20)) {
            group.append(chance(88) ? "OPTIONAL " : pick(List.of("MINUS ", "FILTER NOT EXISTS ", "")));
            group.append(group(depth + 1)).append(chance(10) ? pattern() : "");
        }
        return group + (chance(45) ? "FILTER (" + condition() + ") } " : "} ");
    }

    String query() {
        propertyOfVariable.clear();
        propertyOfVariable.put("?s", ":cites");
        subjects.clear();
        subjects.add("?s");
        String where = group(0);
        if (chance(25)) {
            String key = chance(60) ? variable() : "";
            String aggregate = pick(List.of("count(", "count(DISTINCT ", "sum(", "avg(", "min(", "max("));
            return "SELECT " + key + " (count(*) AS ?n) (" + aggregate + variable() + ") AS ?a) " + where
                    + (key.isEmpty() ? "" : "GROUP BY " + key);
        }
        String key = variable();
        String select = chance(50) ? "* " : key + " " + (key.equals("?s") ? "" : "?s ");
        String order = "ORDER BY " + pick(List.of("ASC(", "DESC(")) + key + ")"
                + pick(List.of("", " LIMIT 2", " LIMIT 2 OFFSET 1"));
        return "SELECT " + (chance(30) ? "DISTINCT " : "") + select + where + (chance(45) ? order : "");
    }
}
