package io.github.rdf2rdb.acceptance.generated;

import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a whole database as an application would: through the generated accessors and getters. */
final class Getters {
    private Getters() {}

    /** The text of every value that a POJO shows. */
    static Set<String> allValues(GeneratedCode code) throws ReflectiveOperationException {
        Set<String> values = new HashSet<>();
        try (Database<?> database = code.openTemporary()) {
            for (Table table : code.schema().tables()) {
                Dao<?> dao = GeneratedCode.call(database, table.javaName());
                List<? extends Entity> rows = dao.findAll();
                List<Method> getters =
                        rows.isEmpty() ? List.of() : ofFields(rows.get(0).getClass());
                for (Entity row : rows) {
                    for (Method getter : getters) {
                        add(getter.invoke(row), values);
                    }
                    row.statements().forEach(statement -> values.add(statement.object()));
                }
            }
        }
        return values;
    }

    /** Inverse relations have no setter. */
    private static List<Method> ofFields(Class<?> pojo) throws NoSuchMethodException {
        List<Method> getters = new ArrayList<>();
        for (Method method : pojo.getDeclaredMethods()) {
            if (method.getName().startsWith("set")) {
                getters.add(pojo.getMethod("get" + method.getName().substring(3)));
            }
        }
        return getters;
    }

    private static void add(Object value, Set<String> values) {
        if (value instanceof List<?> list) {
            list.forEach(member -> add(member, values));
        } else if (value != null) {
            values.add(value instanceof LangString text ? text.text() : value.toString());
        }
    }
}
