package io.github.rdf2rdb.runtime.internal.sql;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites an RE2 expression so that PostgreSQL finds the same texts. The two differ in escapes, flags and what counts
 * as a letter, so each character class is spelled out as the ranges that RE2 itself says it matches.
 */
final class PostgresRegex {
    private static final Pattern TOKEN = Pattern.compile(
            String.join(
                    "|",
                    "\\\\Q(?<quoted>.*?)(?:\\\\E|\\z)",
                    "(?<anchor>\\\\[AzbB]|[$^])",
                    "\\(\\?(?<flags>[imsU-]*)(?<flagsEnd>[:)])",
                    "(?<open>\\((?:\\?P?<\\w+>)?)",
                    "(?<repeat>[*+?]|\\{\\d+(?:,\\d*)?})\\??",
                    "(?<set>\\[\\^?+]?+(?:\\[:\\^?\\w+:]|\\\\.|[^\\]])*+]"
                            + "|\\\\(?:[pPx]\\{[^}]*}|[pP].|x..|[0-7]{1,3}|.))",
                    "."),
            Pattern.DOTALL);
    private static final Pattern HEX_ESCAPE = Pattern.compile("\\\\x\\{(\\p{XDigit}{1,6})}");
    private static final int LAST_CASED = 0x1FFFF;
    private static final int LAST_OCTAL_ESCAPE = 0x1FF;
    private static final int MAX_REMEMBERED = 1000;
    private static final int[] CASED = IntStream.rangeClosed(1, LAST_CASED)
            .filter(c -> Character.toUpperCase(c) != c || Character.toLowerCase(c) != c || Character.isLowerCase(c))
            .toArray();
    private static final Map<String, String> SETS = new ConcurrentHashMap<>();

    private PostgresRegex() {}

    static String translate(String re2) {
        StringBuilder result = new StringBuilder();
        Deque<String> outerFlags = new ArrayDeque<>();
        String flags = "";
        for (Matcher token = TOKEN.matcher(re2); token.find(); ) {
            String text = token.group();
            if (token.group("quoted") != null) {
                for (int c : token.group("quoted").codePoints().toArray()) {
                    result.append(literal(c, flags));
                }
            } else if (token.group("anchor") != null) {
                result.append("(?:").append(anchor(text, flags.contains("m"))).append(')');
            } else if (token.group("open") != null || token.group("flags") != null) {
                if (!text.endsWith(")")) {
                    outerFlags.push(flags);
                    result.append("(?:");
                }
                flags = token.group("flags") == null ? flags : change(flags, token.group("flags"));
            } else if (token.group("repeat") != null) {
                result.append(token.group("repeat"));
            } else if (token.group("set") != null) {
                result.append(set(text, flags.contains("i")));
            } else if (text.equals(".")) {
                result.append(flags.contains("s") ? "." : "[^\\n]");
            } else if (text.equals(")") || text.equals("|")) {
                flags = text.equals(")") ? outerFlags.pop() : flags;
                result.append(text);
            } else {
                result.append(literal(text.codePointAt(0), flags));
            }
        }
        return result.toString();
    }

    private static String change(String flags, String changes) {
        String[] onAndOff = changes.split("-", -1);
        String changed = flags + onAndOff[0];
        return onAndOff.length == 1 ? changed : changed.replaceAll("[" + onAndOff[1] + "]", "");
    }

    private static String anchor(String anchor, boolean multiline) {
        return switch (anchor) {
            case "^" -> multiline ? "^|(?<=\\n)" : "^";
            case "$" -> multiline ? "$|(?=\\n)" : "$";
            case "\\A" -> "^";
            case "\\z" -> "$";
            case "\\b" -> "\\y";
            default -> "\\Y";
        };
    }

    private static String literal(int c, String flags) {
        boolean folded = flags.contains("i") && Arrays.binarySearch(CASED, c) >= 0;
        return folded ? set(Character.toString(c), true) : escape(c);
    }

    private static String escape(int c) {
        return c < 0x80 && Character.isLetterOrDigit(c)
                ? Character.toString(c)
                : "\\U" + HexFormat.of().toHexDigits(c);
    }

    private static String set(String atom, boolean ignoreCase) {
        if (SETS.size() > MAX_REMEMBERED) {
            SETS.clear();
        }
        return SETS.computeIfAbsent((ignoreCase ? "(?i)" : "") + atom, PostgresRegex::ranges);
    }

    private static String ranges(String atom) {
        com.google.re2j.Pattern pattern = com.google.re2j.Pattern.compile(atom);
        StringBuilder ranges = new StringBuilder();
        boolean inside = false;
        for (int c : possibleEdges(atom).stream().toArray()) {
            if (inside != pattern.matches(Character.toString(c))) {
                inside = !inside;
                ranges.append(inside ? escape(c) + "-" : escape(c - 1));
            }
        }
        if (inside) {
            ranges.append(escape(Character.MAX_CODE_POINT));
        }
        return ranges.isEmpty() ? "(?:(?!))" : "[" + ranges + "]";
    }

    /** The characters at which a class may start or stop matching. */
    private static BitSet possibleEdges(String atom) {
        BitSet edges = new BitSet();
        edges.set(1, LAST_OCTAL_ESCAPE + 2);
        if (atom.contains("\\p") || atom.contains("\\P")) {
            // Unicode assigns nothing in planes 4 to 13, and only private characters in 15 and 16.
            edges.set(1, 0x40001);
            edges.set(0xE0000, 0xE0200);
            IntStream.of(0xF0000, 0xFFFFE, 0x100000, 0x10FFFE).forEach(edges::set);
        }
        IntStream escaped = HEX_ESCAPE.matcher(atom).results().mapToInt(hex -> Integer.parseInt(hex.group(1), 16));
        IntStream cased = atom.startsWith("(?i)") ? Arrays.stream(CASED) : IntStream.empty();
        IntStream.concat(IntStream.concat(atom.codePoints(), escaped), cased).forEach(c -> edges.set(c, c + 2));
        edges.clear(0);
        edges.clear(Character.MAX_CODE_POINT + 1);
        return edges;
    }
}
