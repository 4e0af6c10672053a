package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Entity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reaches what the public types keep out of their API. {@link Entity} provides it as that class is initialised. */
public abstract class Access {
    private static @Nullable Access provided;

    public static void provide(Access access) {
        provided = access;
    }

    static Access get() {
        return Objects.requireNonNull(provided);
    }

    protected abstract EntityState state(Entity entity);

    protected abstract Binding<?> binding(Entity entity);

    protected abstract <E extends Entity> EntityType<E> type(Binding<E> binding);

    protected abstract <E extends Entity> Dao<E> dao(Store store, Binding<E> binding);
}
