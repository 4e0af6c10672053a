package io.github.rdf2rdb.runtime;

import io.github.rdf2rdb.runtime.internal.entity.Access;
import io.github.rdf2rdb.runtime.internal.entity.EntityState;
import io.github.rdf2rdb.runtime.internal.entity.EntityType;
import io.github.rdf2rdb.runtime.internal.entity.Store;

/** Opens this package's hidden members to the engine. */
final class PackageAccess extends Access {
    @Override
    protected EntityState state(Entity entity) {
        return entity.state;
    }

    @Override
    protected Binding<?> binding(Entity entity) {
        return entity.binding();
    }

    @Override
    protected <E extends Entity> EntityType<E> type(Binding<E> binding) {
        return binding.entityType;
    }

    @Override
    protected <E extends Entity> Dao<E> dao(Store store, Binding<E> binding) {
        return new Dao<>(store, binding) {};
    }
}
