package io.github.rdf2rdb.runtime;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.github.rdf2rdb.runtime.internal.entity.Access;
import io.github.rdf2rdb.runtime.internal.entity.EntityDeserializer;
import io.github.rdf2rdb.runtime.internal.entity.EntityState;
import io.github.rdf2rdb.runtime.internal.entity.JsonInput;
import io.github.rdf2rdb.runtime.internal.entity.JsonOutput;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, and the base of every generated POJO. It is plain data: nothing here reaches the database, and it
 * is not thread-safe. Jackson reads and writes it without any set-up.
 */
@JsonDeserialize(using = EntityDeserializer.class)
@JsonAutoDetect(
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE,
        setterVisibility = Visibility.NONE)
public abstract class Entity {
    static {
        Access.provide(new PackageAccess());
    }

    final EntityState state = new EntityState();
    private @Nullable Long id;
    private @Nullable String iri;

    /** For generated code: an object without keys or values. */
    protected Entity() {}

    /** How this class holds the fields of its table. */
    protected abstract Binding<?> binding();

    /** The row's key in its table; null until it is inserted. */
    public final @Nullable Long getId() {
        return id;
    }

    /** Names the row that an update or a delete is for. An insert replaces it. */
    public final void setId(@Nullable Long id) {
        this.id = id;
    }

    /** The resource's IRI, or a label that starts with {@code _:}. An insert makes one up if there is none. */
    public final @Nullable String getIri() {
        return iri;
    }

    /** Chooses the IRI of a new row, or names the row of an object that has no id. A stored IRI cannot change. */
    public final void setIri(@Nullable String iri) {
        this.iri = iri;
    }

    /** The resource's values that fit no field. An update leaves them as they are. */
    public final List<Statement> statements() {
        return state.statements();
    }

    /** Has the next insert or update store these in place of the resource's present {@link #statements}. */
    public final void replaceStatements(List<Statement> statements) {
        state.replaceStatements(statements);
    }

    /** The loaded rows that refer to this one by an inverse relation. */
    protected final <T extends Entity> List<T> inverses(String name, Class<T> type) {
        return EntityState.inverse(this, name).stream().map(type::cast).toList();
    }

    /** The same for a relation by which at most one row can refer to this one. */
    protected final <T extends Entity> @Nullable T inverse(String name, Class<T> type) {
        List<Entity> loaded = EntityState.inverse(this, name);
        return loaded.isEmpty() ? null : type.cast(loaded.get(0));
    }

    @JsonValue
    final @Nullable Object toJson() {
        return JsonOutput.of(this);
    }

    /** How Jackson 3 reads an entity, as it does not see the deserializer above. */
    @JsonAnySetter
    final void fromJson(String key, @Nullable Object value) {
        JsonInput.merge(this, Collections.singletonMap(key, value));
    }

    /** Two entities are equal when their keys, fields and statements are. References count by id and IRI. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Entity entity
                && Objects.equals(id, entity.id)
                && Objects.equals(iri, entity.iri)
                && EntityState.haveSameContent(this, entity);
    }

    /** Depends on the IRI alone, and so changes when an insert makes one up. */
    @Override
    public final int hashCode() {
        return Objects.hashCode(iri);
    }

    /** The keys and the fields that have values, for people to read. */
    @Override
    public final String toString() {
        return getClass().getSimpleName() + "{id=" + id + ", iri=" + iri + EntityState.describe(this) + "}";
    }
}
