package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The engine's side of a {@link Binding}: how to make an entity and reach its fields. */
public final class EntityType<E extends Entity> {
    private final String table;
    private final Supplier<E> constructor;
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final List<Property> fields = new ArrayList<>();

    public EntityType(String table, Supplier<E> constructor) {
        this.table = table;
        this.constructor = constructor;
    }

    @SuppressWarnings("unchecked") // The engine passes only entities of this type, and values of the field's type.
    public void addField(
            String name,
            Class<?> type,
            boolean many,
            @Nullable Supplier<? extends Entity> target,
            Object getter,
            Object setter) {
        Property field =
                new Property(name, type, many, target, (Function<Entity, @Nullable Object>) getter, (BiConsumer<
                                Entity, @Nullable Object>)
                        setter);
        properties.put(name, field);
        fields.add(field);
    }

    public void addInverse(String name, boolean many, Supplier<? extends Entity> referrer) {
        properties.put(name, new Property(name, Entity.class, many, referrer, null, null));
    }

    static EntityType<?> of(Entity entity) {
        return of(Access.get().binding(entity));
    }

    static <E extends Entity> EntityType<E> of(Binding<E> binding) {
        return Access.get().type(binding);
    }

    String table() {
        return table;
    }

    E create() {
        return constructor.get();
    }

    List<Property> fields() {
        return fields;
    }

    @Nullable
    Property find(String name) {
        return properties.get(name);
    }

    /** The field or inverse relation of that name, or else a failure that suggests others. */
    Property property(String name, String prefix) {
        Property property = properties.get(name);
        if (property == null) {
            List<String> nearest = NearestNames.to(name, properties.keySet(), 3);
            throw new InvalidValueException(
                    prefix + name,
                    table + " has no such field"
                            + (nearest.isEmpty() ? "" : ". Did you mean " + String.join(" or ", nearest) + "?"));
        }
        return property;
    }
}
