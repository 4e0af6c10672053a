package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An entity without a generated class, whose fields are reached by their names in JSON. */
public final class Row extends Entity {
    private final Binding<Row> binding;
    private final @Nullable Object[] values;

    private Row(Binding<Row> binding) {
        this.binding = binding;
        values = new Object[EntityType.of(binding).fields().size()];
    }

    /** @param related makes an empty row of the table that it is given the name of */
    static Binding<Row> bindingOf(Source source, Function<String, Row> related) {
        List<Binding<Row>> self = new ArrayList<>(1);
        self.add(new Binding<>(source.name(), () -> new Row(self.get(0))));
        EntityType<Row> type = EntityType.of(self.get(0));
        for (Member member : source.members()) {
            Source table = member.target();
            Supplier<Row> target = table == null ? null : () -> related.apply(table.name());
            if (member.isInverse()) {
                type.addInverse(member.name(), member.isMany(), Objects.requireNonNull(target));
            } else if (!member.isKey() || member.name().equals(Source.TABLE)) {
                int index = type.fields().size();
                Function<Row, @Nullable Object> getter = row -> row.values[index];
                BiConsumer<Row, @Nullable Object> setter = (row, value) -> row.values[index] = value;
                Class<?> valueClass = member.isReference()
                        ? Ref.class
                        : member.values().format().type().javaType();
                type.addField(member.name(), valueClass, member.isMany(), target, getter, setter);
            }
        }
        return self.get(0);
    }

    @Override
    protected Binding<Row> binding() {
        return binding;
    }

    /** The name of the row's table, or of the view over one table that it was read from. */
    public String table() {
        EntityType<Row> type = EntityType.of(binding);
        return type.find(Source.TABLE) == null ? type.table() : String.valueOf(get(Source.TABLE));
    }

    /**
     * A literal, a {@link Ref}, a list of either, or null. A loaded inverse relation is a list of rows, even if there
     * can be only one.
     */
    public @Nullable Object get(String name) {
        if (name.equals(Table.ID) || name.equals(Table.IRI)) {
            return name.equals(Table.ID) ? getId() : getIri();
        }
        Property property = EntityType.of(this).property(name, "");
        return property.isInverse()
                ? EntityState.inverse(this, name)
                : property.many() ? property.values(this) : property.get(this);
    }

    /** Sets a field. The value's type is checked when the row is written. */
    public void set(String name, @Nullable Object value) {
        Property property = EntityType.of(this).property(name, "");
        if (property.isInverse() || (property.many() && value != null && !(value instanceof List))) {
            throw new InvalidValueException(name, property.isInverse() ? "is an inverse relation" : "takes a list");
        }
        property.set(this, value);
    }
}
