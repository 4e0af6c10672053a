package io.github.rdf2rdb.runtime.internal.entity;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.InvalidValueException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has Jackson read generated classes through {@link JsonInput}. */
public final class EntityDeserializer extends JsonDeserializer<Entity> implements ContextualDeserializer {
    private final @Nullable EntityType<?> type;

    public EntityDeserializer() {
        this(null);
    }

    private EntityDeserializer(@Nullable EntityType<?> type) {
        this.type = type;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        Class<?> pojo = context.getContextualType().getRawClass();
        return new EntityDeserializer(EntityType.of((Entity) ClassUtil.createInstance(pojo, true)));
    }

    @Override
    public Entity deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return deserialize(parser, context, Objects.requireNonNull(type).create());
    }

    @Override
    public Entity deserialize(JsonParser parser, DeserializationContext context, Entity entity) throws IOException {
        try {
            boolean lenient = !context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
            JsonInput.fill(entity, JsonInput.readTree(parser), "", lenient);
            return entity;
        } catch (InvalidValueException e) {
            throw JsonMappingException.from(parser, e.getMessage(), e);
        }
    }
}
