package io.github.rdf2rdb.runtime;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.rdf2rdb.runtime.internal.entity.EntityState;
import io.github.rdf2rdb.runtime.internal.entity.JsonOutput;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reference to a resource. One that was read has the resource's IRI, and its id if it is a row of the table that the
 * field usually refers to. To write one, either is enough.
 *
 * @param <T> the class of that table's rows
 */
public final class Ref<T extends Entity> {
    private final @Nullable Long id;
    private final @Nullable String iri;
    private final @Nullable T entity;

    private Ref(@Nullable Long id, @Nullable String iri, @Nullable T entity) {
        this.id = id;
        this.iri = iri;
        this.entity = entity;
    }

    /** Refers to an object. One without an id is inserted along with the row that refers to it. */
    public static <T extends Entity> Ref<T> to(T entity) {
        return new Ref<>(null, null, Objects.requireNonNull(entity, "entity"));
    }

    /** Refers to a row of the field's usual table by its id. */
    public static <T extends Entity> Ref<T> of(long id) {
        return new Ref<>(id, null, null);
    }

    /** Refers to any resource by its IRI or blank node label. */
    public static <T extends Entity> Ref<T> of(String iri) {
        return new Ref<>(null, Objects.requireNonNull(iri, "iri"), null);
    }

    /**
     * Refers to a resource by either key or both. A write checks that the two agree.
     *
     * @throws InvalidValueException if both are null
     */
    @JsonCreator
    public static <T extends Entity> Ref<T> of(
            @JsonProperty("id") @Nullable Long id, @JsonProperty("iri") @Nullable String iri) {
        if (id == null && iri == null) {
            throw new InvalidValueException("", "A reference needs an id or an IRI");
        }
        return new Ref<>(id, iri, null);
    }

    /** The id of the row, or null if the resource is no row of the usual table or only its IRI was given. */
    public @Nullable Long getId() {
        return entity == null ? id : entity.getId();
    }

    /** The IRI or blank node label. It is never null in a reference that was read from the database. */
    public @Nullable String getIri() {
        return entity == null ? iri : entity.getIri();
    }

    /** Whether {@link #get} has the object. */
    public boolean isLoaded() {
        return entity != null;
    }

    /**
     * The object itself. This never queries the database: ask for it with {@link Query#with} or {@link Dao#load}.
     *
     * @throws Rdf2RdbException if it is not {@linkplain #isLoaded loaded}
     */
    public T get() {
        if (entity == null) {
            throw new Rdf2RdbException(this
                    + (id == null
                            ? " is known only by its IRI; look it up with findByIri"
                            : " is not loaded; ask for it with Query.with or Dao.load"));
        }
        return entity;
    }

    @JsonValue
    @Nullable
    Object toJson() {
        return JsonOutput.of(this);
    }

    /** Two references are equal when they have the same id and IRI, whether loaded or not. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Ref<?> ref)) {
            return false;
        }
        return Objects.equals(getId(), ref.getId())
                && Objects.equals(getIri(), ref.getIri())
                && (getId() != null || getIri() != null || EntityState.isSameObject(entity, ref.entity));
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(getId()) + Objects.hashCode(getIri());
    }

    @Override
    public String toString() {
        return getIri() != null ? "<" + getIri() + ">" : getId() != null ? "#" + getId() : "(new)";
    }
}
