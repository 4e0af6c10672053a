package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the parameters that Maven can only hand over as text. */
final class ParameterValues {
    private ParameterValues() {}

    /** The items of a list, less the spaces around them and the nulls that Maven makes of empty elements. */
    static List<String> items(List<? extends @Nullable String> values) {
        List<String> items = new ArrayList<>();
        for (String value : values) {
            if (value != null && !value.isBlank()) {
                items.add(value.strip());
            }
        }
        return items;
    }

    /** Maven splits a property at every comma, also at those within a glob's braces. This joins such parts again. */
    static List<String> globs(List<String> values) {
        List<String> globs = new ArrayList<>();
        int open = 0;
        for (String item : items(values)) {
            globs.add(open > 0 ? globs.remove(globs.size() - 1) + "," + item : item);
            open = Math.max(
                    0,
                    open
                            + item.replace("}", "").length()
                            - item.replace("{", "").length());
        }
        return globs;
    }

    /** Items of the form {@code key=value}. The last sign divides them, because IRIs may hold one too. */
    static Map<String, String> pairs(String parameter, List<String> values, String example) {
        Map<String, String> pairs = new TreeMap<>();
        for (String item : items(values)) {
            int sign = item.lastIndexOf('=');
            if (sign <= 0 || sign == item.length() - 1) {
                throw new Rdf2RdbException(parameter + ": '" + item + "' is not a pair. Write it like " + example);
            }
            String key = item.substring(0, sign).strip();
            if (pairs.put(key, item.substring(sign + 1).strip()) != null) {
                throw new Rdf2RdbException(parameter + ": '" + key + "' is given twice. Keep one");
            }
        }
        return pairs;
    }

    static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new Rdf2RdbException(
                    "encoding: '" + name + "' is unknown. Give one like UTF-8, windows-1252 or ISO-8859-1", e);
        }
    }
}
