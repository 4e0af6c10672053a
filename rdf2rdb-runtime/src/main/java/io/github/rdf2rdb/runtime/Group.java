package io.github.rdf2rdb.runtime;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.entity.JsonOutput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One result of {@link Query#aggregate}: the values that its rows share, and their aggregates. */
public final class Group<E extends Entity> {
    private final Map<String, @Nullable Object> values;

    Group(Map<String, @Nullable Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /** The value of a field that was grouped by, or of an aggregate. Null where the rows have no value. */
    @SuppressWarnings("unchecked") // The value was read as the type of the same selector.
    public <V> @Nullable V get(Selector<E, V> selector) {
        return (V) get(selector.toString());
    }

    /** The same by name, such as {@code publisher.name} or {@code sum(price)}. */
    public @Nullable Object get(String name) {
        if (!values.containsKey(name)) {
            throw new QueryException("The group has no " + name, 0, NearestNames.to(name, values.keySet(), 3));
        }
        return values.get(name);
    }

    /** Every value by its name: first the fields that were grouped by, then the aggregates. It cannot be changed. */
    public Map<String, @Nullable Object> asMap() {
        return values;
    }

    @JsonValue
    Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        values.forEach((name, value) -> json.put(name, JsonOutput.of(value)));
        return json;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
