package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.core.Converter;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One parameter on its way to the converter. The up-to-date check reads the same list, so it cannot miss a setting.
 *
 * @param value null to keep the converter's default
 */
record Setting<T>(String name, @Nullable T value, BiConsumer<Converter, T> setter) {
    @FunctionalInterface
    interface PairSetter {
        void set(Converter converter, String key, String value);
    }

    static Setting<List<String>> names(String name, List<String> values, BiConsumer<Converter, String[]> setter) {
        return new Setting<>(
                name,
                ParameterValues.items(values),
                (converter, items) -> setter.accept(converter, items.toArray(new String[0])));
    }

    static Setting<Map<String, String>> pairs(String name, Map<String, String> values, PairSetter setter) {
        return new Setting<>(
                name, values, (converter, pairs) -> pairs.forEach((key, value) -> setter.set(converter, key, value)));
    }

    void applyTo(Converter converter) {
        if (value != null) {
            setter.accept(converter, value);
        }
    }
}
