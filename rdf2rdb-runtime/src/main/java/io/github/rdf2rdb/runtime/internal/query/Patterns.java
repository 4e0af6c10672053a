package io.github.rdf2rdb.runtime.internal.query;

import com.google.re2j.PatternSyntaxException;
import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the patterns of a filter, so that both databases accept the same ones and none is costly to compile. */
final class Patterns {
    private static final int MAX_LENGTH = 1000;

    /** PostgreSQL's limit. */
    private static final int MAX_REPEAT = 255;

    private static final int MAX_EXPANSION = 10_000;
    private static final Pattern REPEAT = Pattern.compile("(\\)?)(?<!\\\\x)\\{(\\d{1,9}),?(\\d{0,9})}");

    private static final Pattern PLAIN = Pattern.compile("(\\^?)([^\\\\.+*?()|\\[\\]{}^$]*)(\\$?)");

    private Patterns() {}

    static void checkLength(String pattern, int position) {
        Limits.check(pattern.length(), MAX_LENGTH, "characters in a pattern", position);
    }

    /** The regular expression for a wildcard pattern that ignores case. */
    static String ignoringCase(String wildcards) {
        StringJoiner regex = new StringJoiner(".*", "(?is)^", "$");
        for (String part : wildcards.split("\\*+", -1)) {
            regex.add(com.google.re2j.Pattern.quote(part));
        }
        return regex.toString();
    }

    /** The far quicker wildcard pattern for a regular expression that is only text and anchors, or else null. */
    static @Nullable String asWildcards(String regex) {
        Matcher plain = PLAIN.matcher(regex);
        return plain.matches()
                ? (plain.group(1).isEmpty() ? "*" : "")
                        + plain.group(2)
                        + (plain.group(3).isEmpty() ? "*" : "")
                : null;
    }

    static String checked(String regex, int position) {
        // A counted repeat is compiled by copying, so nested ones multiply.
        long ofGroups = 1;
        long ofAtoms = 1;
        for (Matcher repeat = REPEAT.matcher(regex); repeat.find(); ) {
            int count =
                    Math.max(1, Integer.parseInt(repeat.group(repeat.group(3).isEmpty() ? 2 : 3)));
            if (repeat.group(1).isEmpty()) {
                ofAtoms = Math.max(ofAtoms, count);
            } else {
                ofGroups *= count;
            }
            if (count > MAX_REPEAT || ofGroups * ofAtoms > MAX_EXPANSION) {
                throw new QueryException(
                        "The regular expression repeats too much; keep each count within " + MAX_REPEAT
                                + " and nested ones within " + MAX_EXPANSION + " in all",
                        position);
            }
        }
        try {
            return com.google.re2j.Pattern.compile(regex).pattern();
        } catch (PatternSyntaxException e) {
            throw new QueryException(
                    "Not a regular expression in RE2 syntax: " + e.getDescription() + " in "
                            + ValueText.quote(e.getPattern()),
                    position);
        }
    }
}
