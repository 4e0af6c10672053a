package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.EntityType;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ties the fields of a table to the getters and setters of a generated class, so that no reflection is needed. Generated
 * code fills it while the class is initialised; applications have no use for it.
 */
public final class Binding<E extends Entity> {
    final EntityType<E> entityType;

    /** Starts the binding of the table that has this name in the schema. */
    public Binding(String table, Supplier<E> constructor) {
        entityType = new EntityType<>(table, constructor);
    }

    /** A field with one literal. */
    public <V> void value(String name, Class<V> type, Function<E, @Nullable V> getter, BiConsumer<E, V> setter) {
        entityType.addField(name, type, false, null, getter, setter);
    }

    /** A field with several literals. */
    public <V> void values(String name, Class<V> type, Function<E, List<V>> getter, BiConsumer<E, List<V>> setter) {
        entityType.addField(name, type, true, null, getter, setter);
    }

    /** A field with one reference, usually to a row of the target's table. */
    public <T extends Entity> void reference(
            String name, Supplier<T> target, Function<E, @Nullable Ref<T>> getter, BiConsumer<E, Ref<T>> setter) {
        entityType.addField(name, Ref.class, false, target, getter, setter);
    }

    /** A field with one reference, to no table in particular. */
    public void reference(String name, Function<E, @Nullable Ref<Entity>> getter, BiConsumer<E, Ref<Entity>> setter) {
        entityType.addField(name, Ref.class, false, null, getter, setter);
    }

    /** A field with several references, usually to rows of the target's table. */
    public <T extends Entity> void references(
            String name, Supplier<T> target, Function<E, List<Ref<T>>> getter, BiConsumer<E, List<Ref<T>>> setter) {
        entityType.addField(name, Ref.class, true, target, getter, setter);
    }

    /** A field with several references, to no table in particular. */
    public void references(
            String name, Function<E, List<Ref<Entity>>> getter, BiConsumer<E, List<Ref<Entity>>> setter) {
        entityType.addField(name, Ref.class, true, null, getter, setter);
    }

    /** A relation by which at most one row refers to this one. */
    public void inverse(String name, Supplier<? extends Entity> referrer) {
        entityType.addInverse(name, false, referrer);
    }

    /** A relation by which any number of rows refer to this one. */
    public void inverses(String name, Supplier<? extends Entity> referrer) {
        entityType.addInverse(name, true, referrer);
    }
}
