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
public final class EntityState {
    List<Statement> statements = List.of();
    boolean statementsChanged;

    /** The fields that were read, or null if all were. */
    @Nullable
    Set<String> selected;

    /** The inverse relations that have been loaded. */
    @Nullable
    Map<String, List<Entity>> inverses;

    /** Equal content does not make two new entities the same resource. */
    public static boolean isSameObject(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }

    static EntityState of(Entity entity) {
        return Access.get().state(entity);
    }

    public List<Statement> statements() {
        return statements;
    }

    public void replaceStatements(List<Statement> changed) {
        statements = List.copyOf(changed);
        statementsChanged = true;
    }

    /** The rows of an inverse relation, which must have been loaded. */
    public static List<Entity> inverse(Entity entity, String name) {
        Map<String, List<Entity>> inverses = of(entity).inverses;
        List<Entity> loaded = inverses == null ? null : inverses.get(name);
        if (loaded == null) {
            throw new Rdf2RdbException(EntityType.of(entity).table() + "." + name
                    + " is not loaded; ask for it with Query.with or Dao.load");
        }
        return loaded;
    }

    void setInverse(String name, List<Entity> referrers) {
        if (inverses == null) {
            inverses = new LinkedHashMap<>();
        }
        inverses.put(name, referrers);
    }

    /** Whether a field says anything: it was read, or it has been given a value since. */
    static boolean knows(Entity entity, Property field) {
        Set<String> selected = of(entity).selected;
        return selected == null
                || selected.contains(field.name())
                || !field.values(entity).isEmpty();
    }

    public static boolean haveSameContent(Entity one, Entity other) {
        EntityType<?> type = EntityType.of(one);
        if (!type.equals(EntityType.of(other)) || !one.statements().equals(other.statements())) {
            return false;
        }
        for (Property field : type.fields()) {
            if (!Arrays.deepEquals(
                    field.values(one).toArray(), field.values(other).toArray())) {
                return false;
            }
        }
        return true;
    }

    /** The fields that have values, each after a comma. */
    public static String describe(Entity entity) {
        StringBuilder text = new StringBuilder();
        for (Property field : EntityType.of(entity).fields()) {
            List<?> values = field.values(entity);
            if (!values.isEmpty()) {
                Object shown = field.many() ? values : values.get(0);
                text.append(", ").append(field.name()).append('=').append(ValueText.write(shown));
            }
        }
        return text.toString();
    }
}
