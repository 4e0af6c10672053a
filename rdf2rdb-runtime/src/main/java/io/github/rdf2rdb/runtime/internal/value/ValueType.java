package io.github.rdf2rdb.runtime.internal.value;

import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;

/** The types that a field's literals can have. */
public enum ValueType {
    STRING(String.class),
    LANG_STRING(LangString.class),
    LONG(Long.class),
    DECIMAL(BigDecimal.class),
    DOUBLE(Double.class),
    BOOLEAN(Boolean.class),
    DATE(LocalDate.class),
    OFFSET_DATE_TIME(OffsetDateTime.class),
    LOCAL_DATE_TIME(LocalDateTime.class),
    BYTES(byte[].class);

    private static final ValueType[] ALL = values();

    private final Class<?> javaType;

    ValueType(Class<?> javaType) {
        this.javaType = javaType;
    }

    public static ValueType of(Object value) {
        return ofClass(value.getClass());
    }

    public static ValueType ofClass(Class<?> javaType) {
        for (ValueType type : ALL) {
            if (type.javaType.isAssignableFrom(javaType)) {
                return type;
            }
        }
        throw new Rdf2RdbException("No field holds a " + javaType.getName() + "; convert it to the field's own type");
    }

    public Class<?> javaType() {
        return javaType;
    }

    public boolean isText() {
        return this == STRING || this == LANG_STRING;
    }

    public boolean isNumber() {
        return this == LONG || this == DECIMAL || this == DOUBLE;
    }
}
