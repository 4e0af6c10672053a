package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an {@link Entity} holds besides its keys and fields. */
public abstract class EntityState {
    List<Statement> statements = List.of();
    boolean statementsChanged;

    /** The fields that were read, or null if all were. */
    @Nullable
    Set<String> selected;

    /** The inverse relations that have been loaded. */
    @Nullable
    Map<String, List<Entity>> inverses;

    protected EntityState() {}

    protected abstract Shape<?> shape();

    /** Equal content does not make two new entities the same resource. */
    public static boolean isSameObject(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }

    static EntityState of(Entity entity) {
        return entity;
    }

    protected final List<Statement> storedStatements() {
        return statements;
    }

    protected final void changeStatements(List<Statement> changed) {
        statements = List.copyOf(changed);
        statementsChanged = true;
    }

    protected final List<Entity> loadedInverse(String name) {
        List<Entity> loaded = inverses == null ? null : inverses.get(name);
        if (loaded == null) {
            throw new Rdf2RdbException(
                    shape().table() + "." + name + " is not loaded; ask for it with Query.with or Dao.load");
        }
        return loaded;
    }

    final void setInverse(String name, List<Entity> referrers) {
        if (inverses == null) {
            inverses = new LinkedHashMap<>();
        }
        inverses.put(name, referrers);
    }

    /** Whether a field says anything: it was read, or it has been given a value since. */
    final boolean knows(Property field) {
        return selected == null
                || selected.contains(field.name())
                || !field.values((Entity) this).isEmpty();
    }

    protected final boolean hasSameContent(Entity other) {
        if (!shape().equals(of(other).shape()) || !statements.equals(of(other).statements)) {
            return false;
        }
        for (Property field : shape().fields()) {
            if (!Arrays.deepEquals(
                    field.values((Entity) this).toArray(), field.values(other).toArray())) {
                return false;
            }
        }
        return true;
    }

    protected final String describeContent() {
        StringBuilder text = new StringBuilder();
        for (Property field : shape().fields()) {
            List<?> values = field.values((Entity) this);
            if (!values.isEmpty()) {
                Object shown = field.many() ? values : values.get(0);
                text.append(", ").append(field.name()).append('=').append(ValueText.write(shown));
            }
        }
        return text.toString();
    }
}
