package io.github.rdf2rdb.core.internal.lock;

import io.github.rdf2rdb.core.internal.JavaTypes;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Tells in plain words how one schema differs from another. */
public final class SchemaChanges {
    private static final int MAX_LISTED = 10;

    private SchemaChanges() {}

    /** The changes that generated code shows. */
    public static List<String> inApi(Schema before, Schema after) {
        return between(api(before), api(after));
    }

    /** Those, and the changes of columns, classes, comments and views. */
    public static List<String> all(Schema before, Schema after) {
        List<String> changes = new ArrayList<>(inApi(before, after));
        Map<String, Object> earlier = details(before);
        Map<String, Object> later = details(after);
        later.forEach((what, now) -> {
            Object was = earlier.get(what);
            if (was == null ? what.startsWith("view ") : !was.equals(now)) {
                if (changes.stream().noneMatch(change -> change.startsWith(what + " "))) {
                    changes.add(what + (was == null ? " is new" : " has other classes, columns or comments"));
                }
            }
        });
        return changes;
    }

    /** The first few changes, each on an indented line of its own. */
    public static String list(List<String> changes) {
        int more = changes.size() - MAX_LISTED;
        return changes.stream().limit(MAX_LISTED).map(change -> "\n  " + change).collect(Collectors.joining())
                + (more > 0 ? "\n  and " + more + " more" : "");
    }

    private static List<String> between(
            Map<String, Map<String, String>> before, Map<String, Map<String, String>> after) {
        List<String> changes = new ArrayList<>();
        before.forEach((table, members) -> {
            Map<String, String> now = after.get(table);
            if (now == null) {
                changes.add("table " + table + " is gone");
                return;
            }
            members.forEach((member, type) -> {
                if (!type.equals(now.get(member))) {
                    changes.add(member
                            + (now.containsKey(member) ? " was " + type + " and is " + now.get(member) : " is gone"));
                }
            });
        });
        // Additions come last, since they break nothing.
        after.forEach((table, members) -> {
            Map<String, String> was = before.get(table);
            if (was == null) {
                changes.add("table " + table + " is new");
            } else {
                members.keySet().stream()
                        .filter(member -> !was.containsKey(member))
                        .forEach(member -> changes.add(member + " is new"));
            }
        });
        return changes;
    }

    /** For each table, the Java type of itself and of each field and inverse relation. */
    private static Map<String, Map<String, String>> api(Schema schema) {
        Map<String, Map<String, String>> api = new TreeMap<>();
        BiConsumer<String, Map.Entry<String, String>> put = (table, member) ->
                api.computeIfAbsent(table, key -> new TreeMap<>()).put(member.getKey(), member.getValue());
        for (Table table : schema.tables()) {
            put.accept(table.name(), Map.entry("table " + table.name(), table.className()));
            for (Field field : table.fields()) {
                put.accept(table.name(), Map.entry(nameOf(table, field), JavaTypes.of(schema, field)));
                if (field.content() instanceof Content.References references && references.foreignKey() != null) {
                    ForeignKey key = references.foreignKey();
                    String type = field.storage() instanceof Storage.InTarget
                            ? table.className()
                            : "List<" + table.className() + ">";
                    put.accept(key.target(), Map.entry("inverse " + key.target() + "." + key.inverseName(), type));
                }
            }
        }
        return api;
    }

    private static Map<String, Object> details(Schema schema) {
        Map<String, Object> details = new TreeMap<>();
        for (Table table : schema.tables()) {
            details.put("table " + table.name(), Arrays.asList(table.impliedClasses(), table.comment()));
            table.fields().forEach(field -> details.put(nameOf(table, field), field));
        }
        schema.views().forEach(view -> details.put("view " + view.name(), view));
        return details;
    }

    private static String nameOf(Table table, Field field) {
        return "field " + table.name() + "." + field.name();
    }
}
