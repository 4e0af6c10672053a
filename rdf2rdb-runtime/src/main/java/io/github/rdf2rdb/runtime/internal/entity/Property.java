package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One field or inverse relation of a {@link EntityType}.
 *
 * @param type the class of a literal, or {@link Ref}
 * @param target makes an empty row of the table that it leads to
 * @param getter null for an inverse relation, as is the setter
 */
record Property(
        String name,
        Class<?> type,
        boolean many,
        @Nullable Supplier<? extends Entity> target,
        @Nullable Function<Entity, @Nullable Object> getter,
        @Nullable BiConsumer<Entity, @Nullable Object> setter) {

    boolean isInverse() {
        return getter == null;
    }

    @Nullable
    Object get(Entity entity) {
        return Objects.requireNonNull(getter).apply(entity);
    }

    void set(Entity entity, @Nullable Object value) {
        Objects.requireNonNull(setter).accept(entity, value);
    }

    /** The values as a list, whether the field has one or several. */
    List<?> values(Entity entity) {
        Object value = get(entity);
        return value == null ? List.of() : many ? (List<?>) value : List.of(value);
    }

    void setValues(Entity entity, List<?> values) {
        set(entity, many ? values : values.isEmpty() ? null : values.get(0));
    }

    Entity newTarget() {
        return Objects.requireNonNull(target, name).get();
    }
}
